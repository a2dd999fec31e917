import { allocateBytes } from '../columns/memory.js';
import { type FixedVector, fixedVector, type Vector } from '../columns/vector.js';

/** One truth value a row, ordered so that AND is the least, OR the greatest and NOT the mirror image. */
export type Truths = Uint8Array;

export const NO = 0;
export const MAYBE = 1;
export const YES = 2;

export function truthsOf(vector: Vector): Truths {
  const { words, nulls, length } = vector as FixedVector;
  const truths = new Uint8Array(length);
  for (let row = 0; row < length; row++) truths[row] = words[row] ? YES : NO;
  return markNulls(truths, nulls, MAYBE);
}

export function booleanVectorOf(truths: Truths): Vector {
  const nulls = truths.includes(MAYBE) ? allocateBytes(truths.length) : null;
  const vector = fixedVector('boolean', truths.length, nulls);
  const { words } = vector;
  for (let row = 0; row < truths.length; row++) words[row] = truths[row] >> 1;
  if (nulls) for (let row = 0; row < truths.length; row++) nulls[row] = truths[row] & 1;
  return vector;
}

export function markNulls(truths: Truths, nulls: Uint8Array | null, truth: number): Truths {
  if (nulls) for (let row = 0; row < truths.length; row++) if (nulls[row]) truths[row] = truth;
  return truths;
}

export function negate(truths: Truths): Truths {
  for (let row = 0; row < truths.length; row++) truths[row] = YES - truths[row];
  return truths;
}
