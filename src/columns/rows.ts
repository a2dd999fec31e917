import { type Batch, gatherBatch } from './batch.js';
import { allocateInts } from './memory.js';
import { fixedVector, type Vector } from './vector.js';

/** 0, 1, 2… */
export function allRows(length: number): Int32Array {
  const rows = new Int32Array(length);
  for (let row = 0; row < length; row++) rows[row] = row;
  return rows;
}

/**
 * The rows that `fill` writes and counts, out of `length`. The loop is a function of its own because Node 20
 * compiles a hot loop before the code after it has run, and then throws that work away on every call.
 */
export function collectRows(length: number, fill: (rows: Int32Array) => number): Int32Array {
  const rows = new Int32Array(length);
  return rows.subarray(0, fill(rows));
}

/** The rows whose flag, 0 or 1, is `wanted`. */
export function rowsWhere(flags: Uint8Array, wanted: 0 | 1): Int32Array {
  return collectRows(flags.length, (rows) => {
    let count = 0;
    // Writing first and then deciding whether to step on leaves no branch to mispredict.
    for (let row = 0; row < flags.length; row++) {
      rows[count] = row;
      count += flags[row] ^ wanted ^ 1;
    }
    return count;
  });
}

/** Sets a row's number to −1 where its flag is 1. */
export function dropWhere(flags: Uint8Array, numbers: Int32Array): void {
  for (let row = 0; row < numbers.length; row++) numbers[row] |= -flags[row];
}

/** Flags the rows whose number is not −1. */
export function flagKept(numbers: Int32Array): Uint8Array {
  const flags = new Uint8Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) flags[row] = ~numbers[row] >>> 31;
  return flags;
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
