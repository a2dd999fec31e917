import { BYTES, lengthOf, STRING, sized } from '../../types/sql-type.js';
import { characterCount, isSpace, type Side, sliceCharacters, strip } from '../../types/text.js';
import { joinChecked, withinFirst } from '../built-text.js';
import type { Behaviour, Definition } from '../definition.js';
import { fail } from '../failures.js';
import { substringKernel, trimSpacesKernel } from '../kernels/text.js';

const ALL = Number.POSITIVE_INFINITY;

/** Position 0 is 1, and a negative one counts from the end. The answer counts from 0 and may be negative. */
const offsetOf = (position: number, size: () => number): number =>
  position < 0 ? size() + position : Math.max(position - 1, 0);

function sparkSubstring(text: string, position: number, length = ALL): string {
  const start = offsetOf(position, () => characterCount(text));
  return sliceCharacters(text, start, Math.max(start + length, 0));
}

function flinkSubstring(text: string, position: number, length = ALL): string | null {
  if (length < 0) return null;
  return position < 0 && -position > characterCount(text) ? '' : sparkSubstring(text, position, length);
}

function trimming(side: Side): Behaviour {
  return {
    params: { text: 'text', 'characters?': 'text' },
    returns: withinFirst,
    kernel: trimSpacesKernel(side),
    apply: (text: string, characters?: string) =>
      strip(text, characters === undefined ? isSpace : (code) => characters.includes(String.fromCodePoint(code)), side),
  };
}

/** Spark's LTRIM, RTRIM and TRIM take the characters first. */
function charactersFirst(name: string, side: Side): Definition[] {
  const { apply, ...rest } = trimming(side);
  const help = `Without ${side === 'both' ? 'leading and trailing' : side} spaces, or the given characters`;
  const textOnly = { params: { text: 'text' } } as const;
  return [
    { name, help, ...rest, apply, spark: textOnly, flink: side === 'both' ? textOnly : {} },
    {
      name,
      help,
      ...rest,
      only: 'spark',
      params: { characters: 'text', text: 'text' },
      returns: STRING,
      apply: (characters: never, text: never) => apply?.(text, characters) ?? null,
    },
  ];
}

/** The forms of `TRIM(side characters FROM text)`, by the side's word. */
const KEYWORD_TRIMS = (['leading', 'trailing', 'both'] as const).map(
  (side): Definition => ({ name: `TRIM ${side.toUpperCase()}`, help: 'TRIM with FROM', ...trimming(side) }),
);

function flinkOverlay(text: string, insert: string, position: number, length = characterCount(insert)): string {
  if (position <= 0 || position > characterCount(text)) return text;
  return joinChecked([
    sliceCharacters(text, 0, position - 1),
    insert,
    length > 0 ? sliceCharacters(text, position - 1 + length) : '',
  ]);
}

function sparkOverlay(text: string, insert: string, position: number, length = -1): string {
  const resumes = position + (length < 0 ? characterCount(insert) : length);
  return joinChecked([sparkSubstring(text, 1, position - 1), insert, sparkSubstring(text, resumes)]);
}

function splitPart(text: string, separator: string, position: number): string {
  if (position === 0) fail('The parts of SPLIT_PART count from 1, or from -1 at the end');
  return (separator ? text.split(separator) : [text]).at(position > 0 ? position - 1 : position) ?? '';
}

function upToSeparator(text: string, separator: string, count: number): string {
  if (!separator) return '';
  const parts = text.split(separator);
  return (count < 0 ? parts.slice(count) : parts.slice(0, count)).join(separator);
}

const TEXT_AND_LENGTH = { text: 'text', length: 'int' } as const;

export const TEXT_SLICES: readonly Definition[] = [
  {
    name: 'SUBSTRING',
    aliases: { flink: ['SUBSTR'], spark: ['SUBSTR'] },
    help: 'The characters from a position, counted from 1; also written with FROM and FOR',
    params: { text: 'text', position: 'int', 'length?': 'int' },
    returns: withinFirst,
    kernel: substringKernel,
    flink: { givesNull: true, apply: flinkSubstring },
    spark: { apply: sparkSubstring },
  },
  {
    name: 'SUBSTRING',
    only: 'spark',
    aliases: { spark: ['SUBSTR'] },
    help: 'The bytes from a position',
    params: { bytes: 'bytes', position: 'int', 'length?': 'int' },
    returns: BYTES,
    apply: (bytes: Uint8Array, position: number, length = ALL) => {
      const start = offsetOf(position, () => bytes.length);
      return bytes.subarray(Math.max(start, 0), Math.max(start + length, 0));
    },
  },
  {
    name: 'LEFT',
    help: 'The first characters',
    params: TEXT_AND_LENGTH,
    returns: withinFirst,
    apply: (text: string, length: number) => sparkSubstring(text, 1, length),
  },
  {
    name: 'RIGHT',
    help: 'The last characters',
    params: TEXT_AND_LENGTH,
    returns: withinFirst,
    apply: (text: string, length: number) => (length > 0 ? sparkSubstring(text, -length) : ''),
  },
  ...charactersFirst('TRIM', 'both'),
  ...charactersFirst('LTRIM', 'leading'),
  ...charactersFirst('RTRIM', 'trailing'),
  ...KEYWORD_TRIMS,
  {
    name: 'BTRIM',
    help: 'Without leading and trailing spaces, or the given characters',
    ...trimming('both'),
    returns: STRING,
  },
  {
    name: 'OVERLAY',
    help: 'OVERLAY(text PLACING insert FROM position [FOR length]) writes over part of the text',
    params: { text: 'text', insert: 'text', position: 'int', 'length?': 'int' },
    returns: ({ types }) => sized('varchar', lengthOf(types[0]) + lengthOf(types[1])),
    flink: { apply: flinkOverlay },
    spark: { apply: sparkOverlay },
  },
  {
    name: 'SPLIT_INDEX',
    only: 'flink',
    instead: 'SPLIT_PART(text, separator, index + 1)',
    help: 'One of the parts between separators, counted from 0',
    params: { text: 'text', separator: 'text', index: 'int' },
    returns: STRING,
    givesNull: true,
    apply: (text: string, separator: string, index: number) =>
      text ? (text.split(separator || /\s/)[index] ?? null) : null,
  },
  {
    name: 'SPLIT_PART',
    only: 'spark',
    instead: 'SPLIT_INDEX(text, separator, position - 1)',
    help: 'One of the parts between separators, counted from 1',
    params: { text: 'text', separator: 'text', position: 'int' },
    returns: STRING,
    canFail: true,
    apply: splitPart,
  },
  {
    name: 'SUBSTRING_INDEX',
    only: 'spark',
    help: 'The text before so many separators, or after them if the count is negative',
    params: { text: 'text', separator: 'text', count: 'int' },
    returns: STRING,
    apply: upToSeparator,
  },
];
