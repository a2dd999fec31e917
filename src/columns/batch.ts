import type { SqlType } from '../types/sql-type.js';
import type { Value } from '../types/value.js';
import { vectorOf } from './build.js';
import { concatVectors, gatherVector, sliceVector } from './gather.js';
import { layoutOf, readerOf, type Vector } from './vector.js';

/** The size that producers aim for. Consumers take batches of any size, empty ones included. */
export const BATCH_ROWS = 32_768;

/** Rows as columns. `length` stands apart because COUNT(*) and EXISTS read batches with no column. */
export interface Batch {
  readonly length: number;
  readonly columns: readonly Vector[];
}

export const CHANGE_LABELS = ['+I', '-U', '+U', '-D'] as const;
export const INSERT = 0;
export const UPDATE_BEFORE = 1;
export const UPDATE_AFTER = 2;
export const DELETE = 3;

export const isRetraction = (op: number): boolean => (op & 1) === 1;

/** A piece of a changelog. Without `ops` every row is an insert. */
export interface ChangeBatch extends Batch {
  /** For each row, an index into `CHANGE_LABELS`. */
  readonly ops?: Uint8Array;
}

export function gatherBatch(batch: Batch, rows: Int32Array): Batch {
  const pads = rows.includes(-1);
  return { length: rows.length, columns: batch.columns.map((column) => gatherVector(column, rows, pads)) };
}

export function sliceBatch(batch: Batch, start: number, end: number): Batch {
  return { length: end - start, columns: batch.columns.map((column) => sliceVector(column, start, end)) };
}

/** Copies one or more batches into a new, compact one. */
export function concatBatches(batches: readonly Batch[]): Batch {
  return {
    length: batches.reduce((sum, batch) => sum + batch.length, 0),
    columns: batches[0].columns.map((_, i) => concatVectors(batches.map((batch) => batch.columns[i]))),
  };
}

export function batchOf(types: readonly SqlType[], rows: readonly (readonly Value[])[]): Batch {
  const cellsOf = (column: number): Value[] => rows.map((row) => row[column]);
  return { length: rows.length, columns: types.map((type, i) => vectorOf(layoutOf(type), cellsOf(i))) };
}

export function rowsOf(batch: Batch): Value[][] {
  const readers = batch.columns.map(readerOf);
  return Array.from({ length: batch.length }, (_, row) => readers.map((read) => read(row)));
}
