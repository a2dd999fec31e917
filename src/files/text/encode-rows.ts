// What the CSV and JSON encoders share: the loop over rows, and the spreading of batches over threads.
import { BATCH_ROWS, type Batch, sliceBatch } from '../../columns/batch.js';
import { usedBytes } from '../../columns/gather.js';
import { allocateBytes } from '../../columns/memory.js';
import { isVariable } from '../../columns/vector.js';
import type { Task, WorkerPool } from '../../runtime/worker-pool.js';
import { writeBytes } from '../cells/ascii.js';
import { type CellWriter, MAX_FIXED_BYTES } from '../cells/cell-writer.js';

export type Batches = Iterable<Batch> | AsyncIterable<Batch>;

export interface ColumnEncoder {
  /** The delimiter or key that comes first. */
  readonly prefix: Uint8Array;
  readonly nulls: Uint8Array | null;
  readonly write: CellWriter;
  /** The most that `write` can write for all rows together. */
  readonly maxBytes: number;
}

/** Rows are encoded here and then copied out, since their size is known only afterwards. */
let scratch = new Uint8Array(0);

export function encodeRows(
  rows: number,
  columns: readonly ColumnEncoder[],
  nullText: Uint8Array,
  rowEnd: Uint8Array,
): Uint8Array {
  let room = rows * rowEnd.length;
  for (const { prefix, maxBytes } of columns) room += maxBytes + rows * (prefix.length + nullText.length);
  if (scratch.length < room) scratch = new Uint8Array(room);
  const size = writeRows(scratch, rows, columns, nullText, rowEnd);
  const bytes = allocateBytes(size);
  bytes.set(scratch.subarray(0, size));
  return bytes;
}

function writeRows(
  out: Uint8Array,
  rows: number,
  columns: readonly ColumnEncoder[],
  nullText: Uint8Array,
  rowEnd: Uint8Array,
): number {
  let at = 0;
  for (let row = 0; row < rows; row++) {
    for (let i = 0; i < columns.length; i++) {
      const { prefix, nulls, write } = columns[i];
      at = writeBytes(out, at, prefix);
      at = nulls !== null && nulls[row] === 1 ? writeBytes(out, at, nullText) : write(row, out, at);
    }
    at = writeBytes(out, at, rowEnd);
  }
  return at;
}

const MAX_SLICE_BYTES = 16 * 1024 * 1024;

/** Cuts a batch until each piece's text is of a bounded size, however wide its rows are. */
function* slicesOf(batch: Batch): Generator<Batch> {
  let size = 0;
  for (const column of batch.columns) size += isVariable(column) ? usedBytes(column) : batch.length * MAX_FIXED_BYTES;
  const pieces = Math.min(batch.length, Math.ceil(Math.max(size / MAX_SLICE_BYTES, batch.length / (2 * BATCH_ROWS))));
  if (pieces <= 1) {
    if (batch.length > 0) yield batch;
    return;
  }
  const step = Math.ceil(batch.length / pieces);
  for (let start = 0; start < batch.length; start += step) {
    yield* slicesOf(sliceBatch(batch, start, Math.min(batch.length, start + step)));
  }
}

/** A result smaller than this is encoded sooner than a worker starts. */
const CELLS_BEFORE_WORKERS = 250_000;

export interface EncodeInput<Format> {
  readonly batch: Batch;
  readonly format: Format;
}

/** Without `workers`, each batch's bytes come out before the next batch is asked for, as a changelog needs. */
export async function* encodeBatches<Format>(
  task: Task<EncodeInput<Format>, Uint8Array>,
  format: Format,
  batches: Batches,
  workers?: WorkerPool,
): AsyncGenerator<Uint8Array> {
  const inputs = (async function* (): AsyncGenerator<EncodeInput<Format>> {
    for await (const whole of batches) for (const batch of slicesOf(whole)) yield { batch, format };
  })();
  let cells = 0;
  for await (const input of inputs) {
    yield task.run(input);
    cells += input.batch.length * input.batch.columns.length;
    if (workers && cells > CELLS_BEFORE_WORKERS) yield* workers.map(task, inputs);
  }
}
