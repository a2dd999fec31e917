// Exact numbers are worked on as doubles, which hold every integer below 2^53. A column with a greater value,
// or one whose result would not fit its type, makes a kernel give up, and the routine then goes row by row.
import { allocate, allocateBytes } from '../../columns/memory.js';
import { type FixedVector, fixedVector, floatsOf, layoutOf, type Vector, WORDS } from '../../columns/vector.js';
import { bitsOf } from '../../types/integer.js';
import type { SqlType } from '../../types/sql-type.js';

const WORD = 2 ** 32;
const SAFE = Number.MAX_SAFE_INTEGER;

/** Marks the rows in which any of the vectors is NULL. */
export function unionOfNulls(vectors: readonly Vector[]): Uint8Array | null {
  const masks = vectors.flatMap(({ nulls }) => (nulls ? [nulls] : []));
  if (masks.length < 2) return masks[0] ?? null;
  const union = allocateBytes(masks[0].length);
  for (const mask of masks) for (let row = 0; row < union.length; row++) union[row] |= mask[row];
  return union;
}

export const allocateFloats = (length: number): Float64Array => new Float64Array(allocate(length * 8));

/** The stored values; for an exact type, times `factor`. Only those of a float are the vector's own memory. */
export function numbersOf(vector: Vector, factor = 1): Float64Array | undefined {
  const { words, layout, length, nulls } = vector as FixedVector;
  if (layout === 'float64') return floatsOf(vector as FixedVector);
  const numbers = new Float64Array(length);
  const width = WORDS[layout];
  for (let row = 0, at = 0; row < length; row++, at += width) {
    if (nulls?.[row]) continue;
    const high = width === 1 ? 0 : words[at + 1];
    if (width === 4 && (words[at + 2] !== high >> 31 || words[at + 3] !== high >> 31)) return undefined;
    const value = (width === 1 ? words[at] : high * WORD + (words[at] >>> 0)) * factor;
    if (value > SAFE || value < -SAFE) return undefined;
    numbers[row] = value;
  }
  return numbers;
}

/** Stores whole numbers as the values of an exact type, unscaled for a decimal. */
export function exactVector(numbers: Float64Array, type: SqlType, nulls: Uint8Array | null): Vector | undefined {
  const most = Math.min(SAFE, (type.kind === 'decimal' ? 10 ** type.precision : 2 ** (bitsOf(type) - 1)) - 1);
  const vector = fixedVector(layoutOf(type) as FixedVector['layout'], numbers.length, nulls);
  const { words } = vector;
  const width = WORDS[vector.layout];
  for (let row = 0, at = 0; row < numbers.length; row++, at += width) {
    const value = numbers[row];
    if (!(Math.abs(value) <= most)) {
      if (nulls?.[row]) continue;
      return undefined;
    }
    const high = Math.floor(value / WORD);
    words[at] = value - high * WORD;
    if (width > 1) words[at + 1] = high;
    if (width === 4) words[at + 2] = words[at + 3] = high >> 31;
  }
  return vector;
}

/** Takes `numbers` over, and rounds them for a FLOAT. */
export function approximateVector(numbers: Float64Array, type: SqlType, nulls: Uint8Array | null): Vector {
  if (type.kind === 'float') for (let row = 0; row < numbers.length; row++) numbers[row] = Math.fround(numbers[row]);
  return fixedVector('float64', numbers.length, nulls, new Int32Array(numbers.buffer));
}

export function divideHalfUp(dividend: number, divisor: number): number {
  const quotient = Math.trunc(dividend / divisor);
  const roundsOut = 2 * Math.abs(dividend - quotient * divisor) >= Math.abs(divisor);
  return roundsOut ? quotient + Math.sign(dividend) * Math.sign(divisor) : quotient;
}

/** Maps the stored values of an exact column to those of an exact type. */
export function mapExact(vector: Vector, change: (value: number) => number, type: SqlType): Vector | undefined {
  const numbers = numbersOf(vector);
  if (!numbers) return undefined;
  for (let row = 0; row < numbers.length; row++) numbers[row] = change(numbers[row]);
  return exactVector(numbers, type, vector.nulls);
}
