// Type inference, second half: from a column's shape to its type. When in doubt, text, which loses nothing.
import {
  BIGINT,
  BOOLEAN,
  DATE,
  DOUBLE,
  decimal,
  INT,
  isBinary,
  isDated,
  isNumeric,
  MAX_DECIMAL_PRECISION,
  type SqlType,
  time,
  timestamp,
} from '../../types/sql-type.js';
import { ISO_DATE } from './date-pattern.js';
import { AS_TEXT, type Reading } from './reading.js';
import { type Extent, Seen } from './scan.js';
import { TIME_OF_DAY } from './scan-times.js';
import { BOOLEAN_WORDS, type InferenceRules, type Shape, USUAL_DATE_PATTERNS } from './shape.js';
import type { BinaryNotation } from './spelling.js';

interface Inference extends Reading {
  /** Why the column stays text, and the option that would settle it. */
  readonly doubt?: string;
}

const inDoubt = (doubt: string): Inference => ({ ...AS_TEXT, doubt });
const isMark = (notation: string): boolean => notation === '.' || notation === ',';

/** With `doubtsPoints`, `1.234` may as well be a whole number. */
export function inferReading(shape: Shape, rules: InferenceRules, doubtsPoints = false): Inference {
  if (!shape) return AS_TEXT;
  const patterns = datePatternsOf(shape);
  if (patterns.length > 1 && patterns.every((pattern) => USUAL_DATE_PATTERNS.includes(pattern))) {
    return inDoubt(
      `its dates fit both ${patterns.join(' and ')}; date_format => '${patterns[0]}' or '${patterns[1]}' settles it`,
    );
  }
  const notation = patterns[0] ?? TIME_OF_DAY;
  const temporal = shape.get(notation);
  if (temporal) return temporalReading(notation, temporal, rules);
  return shape.has(BOOLEAN_WORDS)
    ? { type: BOOLEAN, notation: BOOLEAN_WORDS }
    : numberReading(shape, rules, doubtsPoints);
}

const datePatternsOf = (shape: NonNullable<Shape>): string[] =>
  [...shape.keys()].filter((notation) => !isMark(notation) && notation !== BOOLEAN_WORDS && notation !== TIME_OF_DAY);

function temporalReading(notation: string, { scale, seen }: Extent, rules: InferenceRules): Reading {
  if (notation === TIME_OF_DAY) return rules.isSpark ? AS_TEXT : { type: time(scale), notation };
  if (!(seen & Seen.clock)) return { type: DATE, notation };
  if (rules.isSpark) return { type: { ...timestamp(6), zoned: true }, notation };
  if (!(seen & Seen.zone)) return { type: timestamp(scale), notation };
  return seen & Seen.noZone ? AS_TEXT : { type: { ...timestamp(scale), zoned: true }, notation };
}

/** Semicolons come with points between thousands, unless the file's columns show that its points are decimal marks. */
export function mayGroupWithPoints(shapes: readonly Shape[], { expectsCommas }: InferenceRules): boolean {
  const provesMark = (mark: string, other: string): boolean =>
    shapes.some((shape) => !shape?.has(other) && (shape?.get(mark)?.scale ?? 0) > 0);
  return expectsCommas && (provesMark(',', '.') || !provesMark('.', ','));
}

function numberReading(shape: NonNullable<Shape>, rules: InferenceRules, doubtsPoints: boolean): Inference {
  const settle = "decimal_separator => ',' or '.' settles it";
  // Thousands separators with no fraction anywhere may as well be a list, or an IP address.
  const fitting = [...shape].filter(
    ([mark, { scale, seen }]) => isMark(mark) && (rules.decimalMark || scale > 0 || !(seen & Seen.groups)),
  );
  if (fitting.length === 0) return AS_TEXT;
  const [notation, extent] = fitting[0];
  if (!rules.decimalMark) {
    const mayBeThousands = shape.size > fitting.length;
    if (fitting.length > 1 && extent.scale > 0)
      return inDoubt(`either its points or its commas may be decimal marks; ${settle}`);
    if (notation === ',' && !rules.expectsCommas) return inDoubt(`its commas may not be decimal marks; ${settle}`);
    if (mayBeThousands && notation === '.' && doubtsPoints)
      return inDoubt(`its points may separate thousands; ${settle}`);
  }
  const type = numberType(extent, rules);
  return type ? { type, notation, allowsGroups: true } : AS_TEXT;
}

function numberType({ whole, scale, seen }: Extent, { isSpark, narrowsIntegers }: InferenceRules): SqlType | undefined {
  if (!(seen & Seen.digits)) return undefined;
  const isFloating = seen & (Seen.exponent | Seen.nonFinite) || (seen & Seen.bareExponent && scale > 0);
  if (isSpark && (isFloating || scale > 0 || seen & Seen.bareExponent)) return DOUBLE;
  if (isFloating) return seen & Seen.pastDouble ? undefined : DOUBLE;
  if (seen & Seen.bareExponent || whole + scale > MAX_DECIMAL_PRECISION) return undefined;
  if (scale > 0 || seen & Seen.pastBigint) return decimal(whole + scale, scale);
  return narrowsIntegers && !(seen & Seen.pastInt) ? INT : BIGINT;
}

export interface Notations {
  readonly decimalMark?: string;
  readonly date?: string;
  readonly timestamp?: string;
  readonly binary: BinaryNotation;
}

/** The reading of a column whose type was given. `inferred` tells how the file spells such values. */
export function declaredReading(type: SqlType, notations: Notations, inferred: Reading = AS_TEXT): Reading {
  if (isBinary(type)) return { type, notation: notations.binary };
  if (isNumeric(type)) {
    return isNumeric(inferred.type)
      ? { ...inferred, type }
      : { type, notation: notations.decimalMark ?? '.', allowsGroups: notations.decimalMark !== undefined };
  }
  if (type.kind === 'time') return { type, notation: TIME_OF_DAY };
  if (type.kind === 'boolean') return { type, notation: BOOLEAN_WORDS };
  if (type.kind !== 'date' && type.kind !== 'timestamp') return { ...AS_TEXT, type };
  return { type, notation: isDated(inferred.type) ? inferred.notation : (notations[type.kind] ?? ISO_DATE) };
}
