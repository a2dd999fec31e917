import {
  type FixedVector,
  floatsOf,
  isVariable,
  type VariableVector,
  type Vector,
  WORDS,
} from '../../columns/vector.js';

// A value is read as a series of 32-bit digits, most significant first, which order as signed integers just as
// the values do. So one integer sort serves every type, and no comparison function is ever called.

const SIGN = 1 << 31;

/** Rows `from` to `to` of `rows`, whose digits go to the same places of `digits`. */
export interface Stretch {
  readonly rows: Int32Array;
  readonly digits: Int32Array;
  readonly from: number;
  readonly to: number;
}

export function readNullFlags(nulls: Uint8Array, { rows, digits, from, to }: Stretch): void {
  for (let i = from; i < to; i++) digits[i] = nulls[rows[i]];
}

/** Reads digit number `depth` of rows that are not NULL. */
export function readDigits(vector: Vector, depth: number, stretch: Stretch): void {
  if (isVariable(vector)) readTextDigits(vector, depth, stretch);
  else if (vector.layout === 'float64') readFloatDigits(vector, depth, stretch);
  else readIntegerDigits(vector, depth, stretch);
}

/** Whether a row's value goes on after digit number `depth`. Rows that agree up to there agree on this too. */
export function hasMoreDigits(vector: Vector, depth: number, row: number): boolean {
  if (isVariable(vector)) return vector.ends[row] - vector.starts[row] > TEXT_DIGIT_BYTES * (depth + 1);
  return depth + 1 < WORDS[vector.layout];
}

function readIntegerDigits({ words, layout }: FixedVector, depth: number, { rows, digits, from, to }: Stretch): void {
  const width = WORDS[layout];
  const unsigned = depth === 0 ? 0 : SIGN;
  for (let i = from; i < to; i++) digits[i] = words[(rows[i] + 1) * width - 1 - depth] ^ unsigned;
}

function readFloatDigits(vector: FixedVector, depth: number, { rows, digits, from, to }: Stretch): void {
  const floats = floatsOf(vector);
  const unsigned = depth === 0 ? 0 : SIGN;
  const negated = depth === 0 ? ~SIGN : ~0;
  for (let i = from; i < to; i++) {
    const value = floats[rows[i]];
    const word = vector.words[2 * rows[i] + 1 - depth] ^ unsigned;
    // A negative number's bits grow with its size. Both zeros are 0, and NaN is above everything.
    digits[i] = value > 0 ? word : value < 0 ? word ^ negated : value === 0 ? unsigned : ~SIGN;
  }
}

const TEXT_DIGIT_BYTES = 3;

/** Three bytes, then how many are left, so that a text sorts before the same text with zero bytes added. */
function readTextDigits(
  { starts, ends, bytes }: VariableVector,
  depth: number,
  { rows, digits, from, to }: Stretch,
): void {
  for (let i = from; i < to; i++) {
    const at = starts[rows[i]] + TEXT_DIGIT_BYTES * depth;
    const left = Math.min(ends[rows[i]] - at, TEXT_DIGIT_BYTES + 1);
    let digit = left;
    if (left > 0) digit |= bytes[at] << 24;
    if (left > 1) digit |= bytes[at + 1] << 16;
    if (left > 2) digit |= bytes[at + 2] << 8;
    digits[i] = digit ^ SIGN;
  }
}
