import { distance } from 'fastest-levenshtein';
import { BOOLEAN, INT, STRING } from '../../types/sql-type.js';
import { advance, characterCount } from '../../types/text.js';
import { joinChecked } from '../built-text.js';
import type { Definition } from '../definition.js';
import { fail } from '../failures.js';
import { lastUsed } from '../patterns/last-used.js';

const positionAt = (text: string, index: number): number => (index < 0 ? 0 : characterCount(text.slice(0, index)) + 1);

function locate(part: string, text: string, from = 1): number {
  return part === '' ? 1 : positionAt(text, text.indexOf(part, advance(text, from - 1)));
}

/** A negative start counts from the end, and searches backwards. */
function occurrenceOf(text: string, part: string, from = 1, occurrence = 1): number {
  if (occurrence < 1) fail('The occurrences of INSTR count from 1');
  if (from === 0 || part === '') return Math.abs(Math.sign(from));
  const forwards = from > 0;
  let start = advance(text, forwards ? from - 1 : characterCount(text) + from);
  let found = -1;
  for (let left = occurrence; left > 0; left--, start = found + (forwards ? 1 : -1)) {
    found = start < 0 ? -1 : forwards ? text.indexOf(part, start) : text.lastIndexOf(part, start);
    if (found < 0) break;
  }
  return positionAt(text, found);
}

const LOCATE: Definition = {
  name: 'LOCATE',
  help: 'Where the part first stands in the text, counted from 1; 0 if nowhere',
  params: { part: 'text', text: 'text', 'from?': 'int' },
  returns: INT,
  flink: { apply: locate },
  spark: {
    seesNulls: true,
    apply: (part: string | null, text: string | null, from: number | null = 1) => {
      if (from !== null && (part === null || text === null)) return null;
      return from !== null && from > 0 ? locate(part as string, text as string, from) : 0;
    },
  },
};

const test = (name: string, help: string, apply: (text: string, part: string) => boolean): Definition => ({
  name,
  help,
  params: { text: 'text', part: 'text' },
  returns: BOOLEAN,
  apply,
});

function translator(): (text: string, from: string, to: string) => string {
  const tableFor = lastUsed((from: string) =>
    lastUsed((to: string) => {
      const targets = [...to];
      return new Map([...from].map((character, i) => [character, targets[i] ?? ''] as const).reverse());
    }),
  );
  return (text, from, to) => {
    const table = tableFor(from)(to);
    return text.replace(/./gsu, (character) => table.get(character) ?? character);
  };
}

const SOUNDEX_CODES = '01230127022455012623017202';
const codeOf = (letter: string): string => SOUNDEX_CODES[letter.charCodeAt(0) - 65] ?? '0';

function soundex(text: string): string {
  if (!/^[a-z]/i.test(text)) return text;
  const letters = text.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  const codes = codeOf(letters) + letters.slice(1).replace(/./gs, codeOf).replaceAll('7', '');
  return `${letters[0]}${codes
    .replace(/(.)\1+/g, '$1')
    .slice(1)
    .replaceAll('0', '')}000`.slice(0, 4);
}

/** The library counts UTF-16 units, so each character is first given a unit of its own. */
function editDistance(a: string, b: string): number {
  const units = new Map<string, string>();
  const unitOf = (character: string): string => {
    if (!units.has(character)) units.set(character, String.fromCharCode(units.size));
    return units.get(character) as string;
  };
  return distance(a.replace(/./gsu, unitOf), b.replace(/./gsu, unitOf));
}

export const TEXT_SEARCH: readonly Definition[] = [
  LOCATE,
  { ...LOCATE, name: 'POSITION', help: 'As LOCATE; written POSITION(part IN text)' },
  {
    name: 'INSTR',
    help: 'Where the part stands in the text, counted from 1; 0 if nowhere',
    params: { text: 'text', part: 'text', 'from?': 'int', 'occurrence?': 'int' },
    returns: INT,
    canFail: true,
    apply: occurrenceOf,
  },
  test('STARTSWITH', 'Whether the text starts with the part', (text, part) => text.startsWith(part)),
  test('ENDSWITH', 'Whether the text ends with the part', (text, part) => text.endsWith(part)),
  {
    ...test('CONTAINS', 'Whether the text holds the part', (text, part) => text.includes(part)),
    only: 'spark',
    instead: 'POSITION(part IN text) > 0',
  },
  {
    name: 'REPLACE',
    help: 'The text with every copy of a part replaced',
    params: { text: 'text', part: 'text', replacement: 'text' },
    returns: STRING,
    flink: {
      apply: (text: string, part: string, replacement: string) =>
        joinChecked(part ? text.split(part) : ['', ...text, ''], replacement),
    },
    spark: {
      params: { text: 'text', part: 'text', 'replacement?': 'text' },
      apply: (text: string, part: string, replacement = '') =>
        part ? joinChecked(text.split(part), replacement) : text,
    },
  },
  {
    name: 'TRANSLATE',
    aliases: { flink: ['TRANSLATE3'] },
    help: 'The text with each character of one list replaced by its match in another',
    params: { text: 'text', from: 'text', to: 'text' },
    returns: STRING,
    prepare: translator,
    flink: {
      seesNulls: true,
      prepare: () => {
        const translate = translator();
        return (text: string | null, from: string | null, to: string | null) =>
          text && translate(text, from ?? '', to ?? '');
      },
    },
  },
  {
    name: 'FIND_IN_SET',
    only: 'spark',
    help: 'The position of an item in a list with commas; 0 if it is absent',
    params: { item: 'text', list: 'text' },
    returns: INT,
    apply: (item: string, list: string) => list.split(',').indexOf(item) + 1,
  },
  {
    name: 'LEVENSHTEIN',
    only: 'spark',
    help: 'The number of edits from a to b',
    params: { a: 'text', b: 'text' },
    returns: INT,
    apply: editDistance,
  },
  {
    name: 'SOUNDEX',
    only: 'spark',
    help: 'The Soundex code of a name',
    params: { text: 'text' },
    returns: STRING,
    apply: soundex,
  },
];
