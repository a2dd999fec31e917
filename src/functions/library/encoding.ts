import { BYTES, STRING } from '../../types/sql-type.js';
import { excerpt, isSpace, strip } from '../../types/text.js';
import { checkBuiltSize } from '../built-text.js';
import type { Definition } from '../definition.js';
import { fail } from '../failures.js';

const unsigned = (value: bigint, base: number): string => BigInt.asUintN(64, value).toString(base).toUpperCase();

function spelled(bytes: Uint8Array | string, encoding: 'hex' | 'base64'): string {
  checkBuiltSize(Buffer.byteLength(bytes) * (encoding === 'hex' ? 2 : 4 / 3));
  return Buffer.from(bytes).toString(encoding);
}

/** `complete` makes whole bytes of an odd number of digits. */
const fromHex =
  (complete: (digits: string) => string) =>
  (digits: string): Uint8Array | null =>
    /[^\da-f]/i.test(digits) ? null : Buffer.from(digits.length % 2 ? complete(digits) : digits, 'hex');

function fromBase64(text: string): Buffer {
  if (/[^A-Za-z\d+/=\s]/.test(text)) fail(`${excerpt(text)} is not Base64`);
  return Buffer.from(text, 'base64');
}

interface Charset {
  encode(text: string): Uint8Array;
  decode(bytes: Buffer): string;
}

const singleByte = (unknown: RegExp): Charset => ({
  encode: (text) => Buffer.from(text.replace(unknown, '?'), 'latin1'),
  decode: (bytes) => bytes.toString('latin1').replace(unknown, '\ufffd'),
});
const utf16 = (order: 'utf-16le' | 'utf-16be', mark = ''): Charset => ({
  encode: (text) => {
    const bytes = Buffer.from(text && mark + text, 'utf16le');
    return order === 'utf-16be' ? bytes.swap16() : bytes;
  },
  decode: (bytes) => new TextDecoder(mark && bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : order).decode(bytes),
});

const CHARSETS: ReadonlyMap<string, Charset> = new Map([
  ['UTF-8', { encode: (text) => Buffer.from(text), decode: (bytes) => bytes.toString() }],
  ['US-ASCII', singleByte(/\P{ASCII}/gu)],
  ['ISO-8859-1', singleByte(/[\u0100-\u{10ffff}]/gu)],
  ['UTF-16', utf16('utf-16be', '\ufeff')],
  ['UTF-16BE', utf16('utf-16be')],
  ['UTF-16LE', utf16('utf-16le')],
]);

const charsetNamed = (name: string): Charset =>
  CHARSETS.get(name.toUpperCase()) ??
  fail(`Unknown character set ${excerpt(name)}`, `Use ${[...CHARSETS.keys()].join(', ')}`);

function encodeExactly(text: string, name: string): Uint8Array {
  const charset = charsetNamed(name);
  const bytes = charset.encode(text);
  return charset.decode(Buffer.from(bytes)) === text ? bytes : fail(`${excerpt(text)} cannot be written in ${name}`);
}

/** Reads digits up to the first that is none. The number has 64 bits, with a sign only if `to` is negative. */
function convertBase(text: string, from: number, to: number): string | null {
  const digits = strip(text, isSpace);
  if (!digits || [from, Math.abs(to)].some((base) => base < 2 || base > 36)) return null;
  const negative = digits[0] === '-';
  let value = 0n;
  for (const character of digits.slice(Number(negative))) {
    const digit = Number.parseInt(character, from);
    if (Number.isNaN(digit)) break;
    value = value * BigInt(from) + BigInt(digit);
    if (value >> 64n) fail(`${excerpt(text)} does not fit 64 bits`);
  }
  const signed = negative ? -value : value;
  return to > 0 ? unsigned(signed, to) : BigInt.asIntN(64, signed).toString(-to).toUpperCase();
}

const HEX_HELP = 'An integer, a text or bytes in hexadecimal';

export const ENCODING: readonly Definition[] = [
  {
    name: 'HEX',
    help: HEX_HELP,
    params: { value: 'bytes' },
    returns: STRING,
    apply: (value: Uint8Array | string) => spelled(value, 'hex').toUpperCase(),
    flink: { params: { value: 'text' } },
  },
  {
    name: 'HEX',
    help: HEX_HELP,
    params: { value: 'bigint' },
    returns: STRING,
    apply: (value: bigint) => unsigned(value, 16),
  },
  {
    name: 'UNHEX',
    help: 'The bytes that hexadecimal digits spell, or NULL',
    params: { digits: 'text' },
    returns: BYTES,
    givesNull: true,
    flink: { apply: fromHex((digits) => `00${digits.slice(1)}`) },
    spark: { apply: fromHex((digits) => `0${digits}`) },
  },
  {
    name: 'BIN',
    help: 'An integer in binary',
    params: { integer: 'bigint' },
    returns: STRING,
    apply: (value: bigint) => unsigned(value, 2),
  },
  {
    name: 'CONV',
    only: 'spark',
    help: 'Digits in one base written in another',
    params: { digits: 'text', from: 'int', to: 'int' },
    returns: STRING,
    givesNull: true,
    canFail: true,
    apply: convertBase,
  },
  {
    name: 'TO_BASE64',
    only: 'flink',
    instead: 'BASE64(text)',
    help: 'The text in Base64',
    params: { text: 'bytes' },
    returns: STRING,
    apply: (bytes: Uint8Array) => spelled(bytes, 'base64'),
  },
  {
    name: 'FROM_BASE64',
    only: 'flink',
    instead: 'CAST(UNBASE64(text) AS STRING)',
    help: 'The text that Base64 spells',
    params: { text: 'text' },
    returns: STRING,
    canFail: true,
    apply: (text: string) => fromBase64(text).toString(),
  },
  {
    name: 'BASE64',
    only: 'spark',
    instead: 'TO_BASE64(text)',
    help: 'The bytes in Base64, in lines of 76',
    params: { bytes: 'bytes' },
    returns: STRING,
    apply: (bytes: Uint8Array) => spelled(bytes, 'base64').replace(/.{76}(?=.)/g, '$&\r\n'),
  },
  {
    name: 'UNBASE64',
    only: 'spark',
    instead: 'FROM_BASE64(text)',
    help: 'The bytes that Base64 spells',
    params: { text: 'text' },
    returns: BYTES,
    apply: (text: string) => fromBase64(text.replace(/[^A-Za-z\d+/=]/g, '')),
  },
  {
    name: 'ENCODE',
    help: 'The text as bytes of a character set',
    params: { text: 'text', charset: 'text' },
    returns: BYTES,
    canFail: true,
    flink: { apply: (text: string, charset: string) => charsetNamed(charset).encode(text) },
    spark: { apply: encodeExactly },
  },
  {
    name: 'DECODE',
    help: 'The text that bytes of a character set spell',
    params: { bytes: 'bytes', charset: 'text' },
    returns: STRING,
    canFail: true,
    apply: (bytes: Uint8Array, charset: string) => charsetNamed(charset).decode(Buffer.from(bytes)),
  },
];
