import type { VariableVector, Vector } from '../../columns/vector.js';
import { isApproximate, isInteger, type SqlType, scaleOf } from '../../types/sql-type.js';
import { allocateFloats, approximateVector, divideHalfUp, exactVector, numbersOf } from './numbers.js';

export type CastKernel = (vector: Vector) => Vector | undefined;

/** Powers of ten up to this one are exact as doubles. */
const MOST_EXACT_POWER = 22;
const MOST_EXACT_DIGITS = 15;

export function numberCastKernel(from: SqlType, to: SqlType): CastKernel | undefined {
  const gained = scaleOf(to) - scaleOf(from);
  if (Math.abs(gained) > MOST_EXACT_POWER || (isApproximate(from) && to.kind === 'decimal')) return undefined;
  const divisor = 10 ** Math.max(-gained, 0);
  return (vector) => {
    const numbers = numbersOf(vector, 10 ** Math.max(gained, 0));
    if (!numbers) return undefined;
    if (isApproximate(to)) {
      const out = allocateFloats(vector.length);
      for (let row = 0; row < out.length; row++) out[row] = numbers[row] / divisor;
      return approximateVector(out, to, vector.nulls);
    }
    if (gained >= 0 && !isApproximate(from)) return exactVector(numbers, to, vector.nulls);
    const cuts = isInteger(to);
    const out = new Float64Array(vector.length);
    for (let row = 0; row < out.length; row++) {
      out[row] = cuts ? Math.trunc(numbers[row] / divisor) : divideHalfUp(numbers[row], divisor);
    }
    return exactVector(out, to, vector.nulls);
  };
}

const [MINUS, POINT, ZERO] = Buffer.from('-.0');

/** Reads short numbers such as `-12` and `3.5`, which every dialect reads alike, into an integer or a decimal. */
export function textToExactKernel(to: SqlType): CastKernel {
  const scale = scaleOf(to);
  return (vector) => {
    const { starts, ends, bytes, nulls, length } = vector as VariableVector;
    const numbers = new Float64Array(length);
    for (let row = 0; row < length; row++) {
      if (!nulls?.[row]) numbers[row] = readUnscaled(bytes, starts[row], ends[row], scale);
    }
    return exactVector(numbers, to, nulls);
  };
}

/** NaN for any other spelling, and for a number that needs rounding. */
function readUnscaled(bytes: Uint8Array, start: number, end: number, scale: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  if (first >= end || end - first > MOST_EXACT_DIGITS) return Number.NaN;
  let value = 0;
  let missing = scale;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) value = value * 10 + digit;
    else if (bytes[at] === POINT && missing === scale && at + 1 < end) missing -= end - at - 1;
    else return Number.NaN;
  }
  if (missing < 0) return Number.NaN;
  for (; missing > 0; missing--) value *= 10;
  return first > start ? -value : value;
}
