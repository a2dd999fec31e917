import { BOOLEAN, BYTES, INT, lengthOf, STRING, sized } from '../../types/sql-type.js';
import { characterCount, sliceCharacters } from '../../types/text.js';
import { checkBuiltSize, joinChecked } from '../built-text.js';
import { type Definition, sameAsFirst } from '../definition.js';
import { asciiCaseKernel, characterCountKernel, concatKernel } from '../kernels/text.js';

const TEXT_ONLY = { text: 'text' } as const;

function repeat(text: string, times: number): string {
  checkBuiltSize(Buffer.byteLength(text) * times);
  return text.repeat(Math.max(times, 0));
}

function padding(name: string, side: string, attach: (text: string, filler: string) => string): Definition {
  const pad = (text: string, length: number, filler = ' '): string => {
    const missing = length - characterCount(text);
    if (missing <= 0 || filler === '') return sliceCharacters(text, 0, Math.max(length, 0));
    return attach(text, sliceCharacters(repeat(filler, Math.ceil(missing / characterCount(filler))), 0, missing));
  };
  return {
    name,
    help: `The text cut to a length, or filled to it on the ${side}`,
    params: { text: 'text', length: 'int', filler: 'text' },
    returns: STRING,
    canFail: true,
    flink: {
      givesNull: true,
      apply: (text: string, length: number, filler: string) =>
        length < 0 || filler === '' ? null : pad(text, length, filler),
    },
    spark: { params: { text: 'text', length: 'int', 'filler?': 'text' }, apply: pad },
  };
}

const CONCAT: Definition = {
  name: 'CONCAT',
  help: 'The texts joined; also written a || b',
  params: { text: 'text', '...text': 'text' },
  returns: STRING,
  apply: (...texts: string[]) => joinChecked(texts),
  kernel: concatKernel,
  spark: { params: { '...text': 'text' } },
};

const CONCAT_BYTES: Definition = {
  ...CONCAT,
  only: 'spark',
  returns: BYTES,
  apply: (...parts: Uint8Array[]) => {
    checkBuiltSize(parts.reduce((sum, part) => sum + part.length, 0));
    return Buffer.concat(parts);
  },
  spark: { params: { bytes: 'bytes', '...bytes': 'bytes' } },
};

const capitalize = (word: string): string =>
  sliceCharacters(word, 0, 1).toUpperCase() + sliceCharacters(word, 1).toLowerCase();

const spelledAs = (name: string, help: string, spelling: RegExp): Definition => ({
  name,
  only: 'flink',
  instead: 'RLIKE and a regular expression',
  help,
  params: TEXT_ONLY,
  returns: BOOLEAN,
  seesNulls: true,
  apply: (text: string | null) => spelling.test(text ?? ''),
});

const byteLength = (name: string, help: string, factor: number): Definition => ({
  name,
  only: 'spark',
  help,
  params: { text: 'bytes' },
  returns: INT,
  apply: (bytes: Uint8Array) => bytes.length * factor,
});

const LENGTH_NAMES = ['CHARACTER_LENGTH', 'LENGTH', 'LEN'];

export const TEXT: readonly Definition[] = [
  {
    name: 'UPPER',
    aliases: { spark: ['UCASE'] },
    help: 'The text in capitals',
    params: TEXT_ONLY,
    returns: sameAsFirst,
    apply: (text: string) => text.toUpperCase(),
    kernel: asciiCaseKernel('a', 'z'),
  },
  {
    name: 'LOWER',
    aliases: { spark: ['LCASE'] },
    help: 'The text in small letters',
    params: TEXT_ONLY,
    returns: sameAsFirst,
    apply: (text: string) => text.toLowerCase(),
    kernel: asciiCaseKernel('A', 'Z'),
  },
  {
    name: 'INITCAP',
    help: 'Each word with a capital first',
    params: TEXT_ONLY,
    returns: sameAsFirst,
    flink: { apply: (text: string) => text.replace(/[a-zA-Z0-9]+/g, capitalize) },
    spark: { apply: (text: string) => text.replace(/[^ ]+/g, capitalize) },
  },
  {
    name: 'CHAR_LENGTH',
    aliases: { flink: ['CHARACTER_LENGTH'], spark: LENGTH_NAMES },
    help: 'The number of characters',
    params: TEXT_ONLY,
    returns: INT,
    apply: characterCount,
    kernel: characterCountKernel,
  },
  { ...byteLength('CHAR_LENGTH', 'The number of bytes', 1), aliases: { spark: LENGTH_NAMES } },
  byteLength('OCTET_LENGTH', 'The number of bytes in UTF-8', 1),
  byteLength('BIT_LENGTH', 'The number of bits in UTF-8', 8),
  CONCAT,
  CONCAT_BYTES,
  {
    ...CONCAT,
    name: '||',
    notation: 'infix',
    returns: ({ types: [a, b] }) =>
      sized(a.kind === 'char' && b.kind === 'char' ? 'char' : 'varchar', lengthOf(a) + lengthOf(b)),
  },
  { ...CONCAT_BYTES, name: '||', notation: 'infix' },
  {
    name: 'CONCAT_WS',
    help: 'The texts that are not NULL, joined by a separator',
    params: { separator: 'text', '...text': 'text' },
    returns: STRING,
    seesNulls: true,
    apply: (separator: string | null, ...texts: (string | null)[]) =>
      separator === null
        ? null
        : joinChecked(
            texts.filter((text) => text !== null),
            separator,
          ),
  },
  {
    name: 'REPEAT',
    help: 'The text so many times',
    params: { text: 'text', times: 'int' },
    returns: STRING,
    canFail: true,
    apply: repeat,
  },
  {
    name: 'SPACE',
    only: 'spark',
    instead: "REPEAT(' ', n)",
    help: 'So many spaces',
    params: { n: 'int' },
    returns: STRING,
    canFail: true,
    apply: (n: number) => repeat(' ', n),
  },
  padding('LPAD', 'left', (text, filler) => filler + text),
  padding('RPAD', 'right', (text, filler) => text + filler),
  {
    name: 'REVERSE',
    help: 'The characters in reverse order',
    params: TEXT_ONLY,
    returns: STRING,
    apply: (text: string) => [...text].reverse().join(''),
  },
  {
    name: 'ASCII',
    help: 'The code of the first character; in Flink, its first byte with a sign',
    params: TEXT_ONLY,
    returns: INT,
    flink: { apply: (text: string) => (Buffer.from(text.slice(0, 2))[0] << 24) >> 24 },
    spark: { apply: (text: string) => text.codePointAt(0) ?? 0 },
  },
  {
    name: 'CHR',
    aliases: { spark: ['CHAR'] },
    help: 'The character with a code, modulo 256',
    params: { code: 'bigint' },
    returns: STRING,
    apply: (code: bigint) => (code < 0n ? '' : String.fromCharCode(Number(code % 256n))),
  },
  spelledAs('IS_DIGIT', 'Whether the text is all digits', /^\p{Nd}+$/u),
  spelledAs('IS_ALPHA', 'Whether the text is all letters', /^\p{L}+$/u),
  spelledAs('IS_DECIMAL', 'Whether the text is a number', /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/),
];
