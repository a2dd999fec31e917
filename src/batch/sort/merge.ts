import { type Batch, concatBatches, sliceBatch } from '../../columns/batch.js';
import { readerOf } from '../../columns/vector.js';
import { compareValues, type Value } from '../../types/value.js';
import type { BatchStore } from '../spill/batch-store.js';
import type { SortColumn } from './order.js';

/**
 * Cuts sorted runs into steps: pieces that, stably sorted together, are the next rows of the result. A step ends at
 * the least of the runs' last loaded rows, since nothing that is still to be loaded can come before that.
 */
export function* mergeSteps(runs: readonly BatchStore[], by: readonly SortColumn[]): Generator<Batch[]> {
  let cursors = runs.map((run) => new RunCursor(run, by));
  while (cursors.length > 0) {
    const least = cursors.reduce((best, { last }, i) => (compareKeys(last, cursors[best].last, by) < 0 ? i : best), 0);
    const bound = cursors[least].last;
    yield cursors.flatMap((cursor, i) => cursor.takeUpTo(bound, i <= least) ?? []);
    cursors = cursors.filter(({ rows }) => rows.length > 0);
  }
}

class RunCursor {
  /** The rows that are loaded and not yet merged, and the keys at their two ends. */
  rows: Batch;
  last: readonly Value[] = [];
  private first: readonly Value[] = [];
  private nextBlock = 1;

  constructor(
    private readonly blocks: BatchStore,
    private readonly by: readonly SortColumn[],
  ) {
    this.rows = blocks.take(0);
    this.readEnds();
  }

  takeUpTo(bound: readonly Value[], inclusive: boolean): Batch | undefined {
    const { rows, blocks, by } = this;
    const fits = (key: readonly Value[]): boolean => compareKeys(key, bound, by) < (inclusive ? 1 : 0);
    if (!fits(this.first)) return undefined;
    const keyAt = keyReader(rows, by);
    let count = 1;
    for (let high = rows.length; count < high; ) {
      const middle = (count + high) >>> 1;
      if (fits(keyAt(middle))) count = middle + 1;
      else high = middle;
    }
    this.rows = sliceBatch(rows, count, rows.length);
    // Loading as soon as half a block is left lets every step make headway in every run.
    if (this.nextBlock < blocks.count && this.rows.length < blocks.rows / blocks.count / 2) {
      this.rows = concatBatches([this.rows, blocks.take(this.nextBlock++)]);
    }
    if (this.rows.length > 0) this.readEnds();
    return sliceBatch(rows, 0, count);
  }

  private readEnds(): void {
    const keyAt = keyReader(this.rows, this.by);
    this.first = keyAt(0);
    this.last = keyAt(this.rows.length - 1);
  }
}

function keyReader({ columns }: Batch, by: readonly SortColumn[]): (row: number) => Value[] {
  const readers = by.map(({ position }) => readerOf(columns[position]));
  return (row) => readers.map((read) => read(row));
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
