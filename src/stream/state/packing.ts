import type { Batch } from '../../columns/batch.js';
import { type PackedKeys, packKeys } from '../../columns/keys.js';
import { fixedVector, floatsOf, type Vector } from '../../columns/vector.js';

/** Packs rows that must come back as they were, so that unlike in a key −0 stays apart from 0. */
export const packRows = (batch: Batch): PackedKeys => packKeys(floatsAsBits(batch));

export const floatsAsBits = ({ length, columns }: Batch): Batch => ({ length, columns: columns.map(asBits) });

function asBits(vector: Vector): Vector {
  if (vector.layout !== 'float64') return vector;
  const copy = fixedVector('int64', vector.length, vector.nulls);
  const [from, to] = [floatsOf(vector), floatsOf(copy)];
  for (let row = 0; row < from.length; row++) to[row] = Number.isNaN(from[row]) ? Number.NaN : from[row];
  return copy;
}

/** Takes packed keys out of the scratch memory that the next packing overwrites. */
export function copyOfKeys({ length, words, starts }: PackedKeys): PackedKeys {
  return { length, words: words.slice(0, starts[length]), starts: starts.slice(0, length + 1) };
}
