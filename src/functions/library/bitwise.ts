import { bitsOf, type Whole, wrapInteger } from '../../types/integer.js';
import { BIGINT, INT, type SqlType } from '../../types/sql-type.js';
import { type CallSite, type Definition, sameAsFirst } from '../definition.js';

const widest = ({ types: [a, b] }: CallSite): SqlType => (bitsOf(a) < bitsOf(b) ? b : a);

const operator = (name: string, help: string, combine: (a: bigint, b: bigint) => bigint): Definition => ({
  name,
  only: 'spark',
  help,
  params: { a: 'integer', b: 'integer' },
  notation: 'infix',
  returns: widest,
  prepare: (_, result) => (a: Whole, b: Whole) => wrapInteger(combine(BigInt(a), BigInt(b)), result),
});

const shift = (
  name: string,
  help: string,
  move: (value: bigint, places: bigint, bits: number) => bigint,
): Definition => ({
  name,
  only: 'spark',
  help,
  params: { integer: 'integer', places: 'int' },
  returns: ({ types }) => (types[0].kind === 'bigint' ? BIGINT : INT),
  prepare: (_, result) => (value: Whole, places: number) =>
    wrapInteger(move(BigInt(value), BigInt(places & (bitsOf(result) - 1)), bitsOf(result)), result),
});

export const BITWISE: readonly Definition[] = [
  operator('&', 'The bits set in both', (a, b) => a & b),
  operator('|', 'The bits set in either', (a, b) => a | b),
  operator('^', 'The bits set in one only', (a, b) => a ^ b),
  {
    name: '~',
    only: 'spark',
    instead: '-x - 1',
    help: 'Every bit flipped',
    params: { x: 'integer' },
    notation: 'prefix',
    returns: sameAsFirst,
    apply: (x: Whole) => ~x,
  },
  shift('SHIFTLEFT', 'The bits moved left', (value, places) => value << places),
  shift('SHIFTRIGHT', 'The bits moved right, keeping the sign', (value, places) => value >> places),
  shift(
    'SHIFTRIGHTUNSIGNED',
    'The bits moved right, filling with zeros',
    (value, places, bits) => BigInt.asUintN(bits, value) >> places,
  ),
  {
    name: 'BIT_COUNT',
    only: 'spark',
    help: 'How many of its 64 bits are set',
    params: { integer: 'integer' },
    returns: INT,
    apply: (value: Whole) => BigInt.asUintN(64, BigInt(value)).toString(2).replaceAll('0', '').length,
  },
];
