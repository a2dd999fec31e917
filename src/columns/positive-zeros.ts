import type { Batch } from './batch.js';
import { fixedVector, floatsOf, type Vector } from './vector.js';

/** A row that stands for all its equals shows −0 as 0, whichever came first. */
export function withPositiveZeros({ length, columns }: Batch): Batch {
  return { length, columns: columns.map(positiveZeros) };
}

function positiveZeros(vector: Vector): Vector {
  if (vector.layout !== 'float64') return vector;
  const result = fixedVector('float64', vector.length, vector.nulls);
  const [from, to] = [floatsOf(vector), floatsOf(result)];
  for (let row = 0; row < from.length; row++) to[row] = from[row] === 0 ? 0 : from[row];
  return result;
}
