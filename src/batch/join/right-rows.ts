import { BATCH_ROWS, type Batch, batchOf, concatBatches, gatherBatch } from '../../columns/batch.js';
import { concatVectors, MOST_COLUMN_BYTES } from '../../columns/gather.js';
import { compactBytes } from '../../columns/rebatch.js';
import type { Vector } from '../../columns/vector.js';
import type { Column } from '../../plan/nodes.js';
import { checkpoint } from '../../runtime/context.js';
import type { Execution } from '../execution.js';
import { BatchStore } from '../spill/batch-store.js';

/** Each gather from disk reads the whole side, so even under a tiny limit it fetches this much. */
const LEAST_FETCH_BYTES = 16 * 1024 * 1024;
/** What a pair costs besides its right row. */
const PAIR_BYTES = 32;

/** A join's right side, from which rows are picked by number: from one joined batch, or by a pass over the disk. */
export class RightRows {
  readonly store: BatchStore;
  /** The number of each batch's first row, and then of all rows. */
  readonly firstRows = [0];
  private bytes = 0;
  private joined: Batch | undefined;

  constructor(
    private readonly schema: readonly Column[],
    private readonly execution: Execution,
  ) {
    this.store = new BatchStore(execution.memory);
  }

  add(batch: Batch): void {
    this.store.add(batch);
    this.firstRows.push(this.store.rows);
    this.bytes += compactBytes(batch);
  }

  /** Ends the adding. */
  async seal(): Promise<void> {
    const { store, bytes } = this;
    const { memory, context } = this.execution;
    if (store.count <= 1) {
      this.joined = store.count === 1 ? store.read(0) : this.noRows();
    } else if (bytes <= LEAST_FETCH_BYTES || (!store.spilled && bytes < MOST_COLUMN_BYTES && memory.tryHold(bytes))) {
      const batches = Array.from({ length: store.count }, (_, i) => store.read(i));
      const columns: Vector[] = [];
      for (const i of this.schema.keys()) {
        columns.push(concatVectors(batches.map((batch) => batch.columns[i])));
        await checkpoint(context);
      }
      this.joined = { length: store.rows, columns };
    }
  }

  /** How many bytes of left rows should wait for one gather. */
  get fetchBytes(): number {
    return this.joined ? 0 : Math.max(2 * this.execution.memory.workingBytes, LEAST_FETCH_BYTES);
  }

  /** How many rows one gather should ask for. */
  get fetchRows(): number {
    return this.joined ? BATCH_ROWS : Math.ceil(this.fetchBytes / (this.bytes / this.store.rows + PAIR_BYTES));
  }

  /** The columns at `positions` of the given rows. Row −1 gives NULLs. */
  async gather(rows: Int32Array, positions: readonly number[]): Promise<Batch> {
    const narrow = ({ length, columns }: Batch): Batch => ({ length, columns: positions.map((i) => columns[i]) });
    if (this.joined) return gatherBatch(narrow(this.joined), rows);
    const wanted = ascendingDistinct(rows, this.store.rows);
    const pieces = [narrow(this.noRows())];
    for (let i = 0, from = 0; from < wanted.rows.length; i++) {
      let to = from;
      while (to < wanted.rows.length && wanted.rows[to] < this.firstRows[i + 1]) to++;
      const local = wanted.rows.slice(from, to).map((row) => row - this.firstRows[i]);
      if (to > from) pieces.push(concatBatches([gatherBatch(narrow(this.store.read(i)), local)]));
      from = to;
      await checkpoint(this.execution.context);
    }
    return gatherBatch(concatBatches(pieces), wanted.places);
  }

  private noRows(): Batch {
    return batchOf(
      this.schema.map(({ type }) => type),
      [],
    );
  }
}

/** The distinct rows in ascending order, and the place among them of each of the given ones. */
function ascendingDistinct(given: Int32Array, rowCount: number): { rows: Int32Array; places: Int32Array } {
  const placeOf = new Int32Array(rowCount);
  for (let i = 0; i < given.length; i++) if (given[i] >= 0) placeOf[given[i]] = 1;
  const rows = new Int32Array(given.length);
  let count = 0;
  for (let row = 0; row < rowCount; row++) {
    if (placeOf[row] === 0) continue;
    placeOf[row] = count;
    rows[count++] = row;
  }
  return { rows: rows.subarray(0, count), places: given.map((row) => (row < 0 ? -1 : placeOf[row])) };
}
