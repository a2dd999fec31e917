import { type Batch, concatBatches, gatherBatch, sliceBatch } from '../../columns/batch.js';
import { slicesOf } from '../../columns/rebatch.js';
import { readerOf } from '../../columns/vector.js';
import type { RunContext } from '../../runtime/context.js';
import { compareValues, type Value } from '../../types/value.js';
import type { Batches } from '../execution.js';
import type { BatchStore } from '../spill/batch-store.js';
import { type SortColumn, sortedRows } from './order.js';

/** A sorted run that is being read. */
interface Cursor {
  readonly blocks: BatchStore;
  nextBlock: number;
  /** The rows that are loaded and not yet merged. Never empty. */
  rows: Batch;
}

/**
 * Merges sorted runs, earlier runs first among equals. Each round finds the least of the last loaded rows:
 * nothing still on disk can come before it, so all the rows up to it are sorted together and given out.
 */
export async function* mergeRuns(runs: readonly BatchStore[], by: readonly SortColumn[], context: RunContext): Batches {
  let cursors = runs.map((blocks): Cursor => ({ blocks, nextBlock: 1, rows: blocks.take(0) }));
  while (cursors.length > 0) {
    const lasts = cursors.map(({ rows }) => keyReader(rows, by)(rows.length - 1));
    const least = lasts.reduce((best, last, i) => (compareKeys(last, lasts[best], by) < 0 ? i : best), 0);
    const ready = cursors.map((cursor, i) => {
      const { rows } = cursor;
      const count = countBefore(rows, lasts[least], i <= least, by);
      cursor.rows = sliceBatch(rows, count, rows.length);
      return sliceBatch(rows, 0, count);
    });
    const joined = concatBatches(ready);
    yield* slicesOf(gatherBatch(joined, await sortedRows(joined, by, Infinity, context)));
    cursors = cursors.filter(refill);
  }
}

/** Loads a block once half of the last is used, so that every round makes headway in every run. */
function refill(cursor: Cursor): boolean {
  const { blocks, rows } = cursor;
  if (cursor.nextBlock < blocks.count && rows.length < blocks.rows / blocks.count / 2) {
    cursor.rows = concatBatches([rows, blocks.take(cursor.nextBlock++)]);
  }
  return cursor.rows.length > 0;
}

function keyReader({ columns }: Batch, by: readonly SortColumn[]): (row: number) => Value[] {
  const readers = by.map(({ position }) => readerOf(columns[position]));
  return (row) => readers.map((read) => read(row));
}

function countBefore(rows: Batch, bound: readonly Value[], inclusive: boolean, by: readonly SortColumn[]): number {
  const keyAt = keyReader(rows, by);
  let low = 0;
  for (let high = rows.length; low < high; ) {
    const middle = (low + high) >>> 1;
    const order = compareKeys(keyAt(middle), bound, by);
    if (order < 0 || (order === 0 && inclusive)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function compareKeys(ours: readonly Value[], theirs: readonly Value[], by: readonly SortColumn[]): number {
  for (const [i, { descending, nullsFirst }] of by.entries()) {
    const [a, b] = [ours[i], theirs[i]];
    const order =
      a === null || b === null
        ? (Number(a === null) - Number(b === null)) * (nullsFirst ? -1 : 1)
        : compareValues(a, b) * (descending ? -1 : 1);
    if (order !== 0) return order;
  }
  return 0;
}
