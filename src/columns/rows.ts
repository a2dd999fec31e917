import { type Batch, gatherBatch } from './batch.js';
import { allocateInts } from './memory.js';
import { fixedVector, type Vector } from './vector.js';

/** 0, 1, 2… */
export function allRows(length: number): Int32Array {
  const rows = new Int32Array(length);
  for (let row = 0; row < length; row++) rows[row] = row;
  return rows;
}

/** The rows whose flag, 0 or 1, is `wanted`. */
export function rowsWhere(flags: Uint8Array, wanted: 0 | 1): Int32Array {
  const rows = new Int32Array(flags.length);
  let count = 0;
  // Writing first and then deciding whether to step on leaves no branch to mispredict.
  for (let row = 0; row < flags.length; row++) {
    rows[count] = row;
    count += flags[row] ^ wanted ^ 1;
  }
  return rows.subarray(0, count);
}

/** Like `gatherBatch` for ascending rows, but free when they are all of the batch. */
export const selectRows = (batch: Batch, rows: Int32Array): Batch =>
  rows.length === batch.length ? batch : gatherBatch(batch, rows);

export const withColumn = ({ length, columns }: Batch, column: Vector): Batch => ({
  length,
  columns: [...columns, column],
});

export function booleanVector(flags: Uint8Array): Vector {
  const words = allocateInts(flags.length);
  words.set(flags);
  return fixedVector('boolean', flags.length, null, words);
}
