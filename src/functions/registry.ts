import { DIALECT_NAMES, type DialectName } from '../types/dialect-name.js';
import { listAggregates } from './aggregates/registry.js';
import type { Definition } from './definition.js';
import { BITWISE } from './library/bitwise.js';
import { CLOCK } from './library/clock.js';
import { CONDITIONAL } from './library/conditional.js';
import { DATE_ARITHMETIC } from './library/date-arithmetic.js';
import { DATE_FIELDS } from './library/date-fields.js';
import { DATE_TEXT } from './library/date-text.js';
import { ENCODING } from './library/encoding.js';
import { EPOCH } from './library/epoch.js';
import { HASH } from './library/hash.js';
import { MATH } from './library/math.js';
import { PRINTING } from './library/printing.js';
import { RANDOM } from './library/random.js';
import { REGEXP } from './library/regexp.js';
import { ROUNDING } from './library/rounding.js';
import { TEXT } from './library/text.js';
import { TEXT_SEARCH } from './library/text-search.js';
import { TEXT_SLICES } from './library/text-slices.js';
import { URLS } from './library/url.js';

const FAMILIES: Readonly<Record<string, readonly Definition[]>> = {
  'Conditions and casts': CONDITIONAL,
  Numbers: [...ROUNDING, ...MATH, ...BITWISE, ...RANDOM],
  Text: [...TEXT, ...TEXT_SLICES, ...TEXT_SEARCH, ...PRINTING],
  'Regular expressions': REGEXP,
  'Encodings and hashes': [...ENCODING, ...URLS, ...HASH],
  'Dates and times': [...CLOCK, ...DATE_FIELDS, ...DATE_ARITHMETIC, ...DATE_TEXT, ...EPOCH],
};

/** A definition as one dialect sees it under one of its names. */
export interface Overload extends Definition {
  /** Whether the dialect's engine has it under that name. */
  readonly native: boolean;
}

function namesIn({ name, only, aliases }: Definition, dialect: DialectName): string[] {
  return [...((only ?? dialect) === dialect ? [name] : []), ...(aliases?.[dialect] ?? [])];
}

const DEFINITIONS = Object.values(FAMILIES).flat();
const INDEXES = new Map<DialectName, Map<string, Overload[]>>();

/** The dialect's own engine's forms come first. */
function indexFor(dialect: DialectName): Map<string, Overload[]> {
  const index = new Map<string, Overload[]>();
  for (const engine of [dialect, ...DIALECT_NAMES.filter((other) => other !== dialect)]) {
    for (const definition of DEFINITIONS) {
      const overload = { ...definition, ...definition[engine], native: engine === dialect };
      for (const name of namesIn(definition, engine)) index.set(name, [...(index.get(name) ?? []), overload]);
    }
  }
  return index;
}

/** The forms of a scalar function. `name` is in capitals. */
export function findFunction(name: string, dialect: DialectName): readonly Overload[] {
  if (!INDEXES.has(dialect)) INDEXES.set(dialect, indexFor(dialect));
  return INDEXES.get(dialect)?.get(name) ?? [];
}

export function signatureOf(name: string, { params }: Definition): string {
  const shown = Object.keys(params).map((param) => param.replace(/^(.*)\?$/, '[$1]').replace(/^\.\.\.(.*)$/, '$1…'));
  return `${name}(${shown.join(', ')})`;
}

interface FunctionEntry {
  readonly name: string;
  readonly signature: string;
  readonly help: string;
  readonly family: string;
}

/** Every function of the dialect's engine that setsql has, aggregates included, by name. */
export function listFunctions(dialect: DialectName): FunctionEntry[] {
  const entries = new Map<string, FunctionEntry>();
  for (const [family, definitions] of Object.entries(FAMILIES)) {
    for (const definition of definitions) {
      for (const name of namesIn(definition, dialect).filter((name) => /^\w+$/.test(name) && !entries.has(name))) {
        const signature = signatureOf(name, { ...definition, ...definition[dialect] });
        entries.set(name, { name, signature, help: definition.help, family });
      }
    }
  }
  const aggregates = listAggregates(dialect).map((entry) => ({ ...entry, family: 'Aggregates' }));
  return [...entries.values(), ...aggregates].sort((a, b) => (a.name < b.name ? -1 : 1));
}
