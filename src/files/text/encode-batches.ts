// Spreads the encoding of batches over threads.
import { BATCH_ROWS, type Batch, sliceBatch } from '../../columns/batch.js';
import { usedBytes } from '../../columns/gather.js';
import { isVariable } from '../../columns/vector.js';
import type { Task, WorkerPool } from '../../runtime/worker-pool.js';
import { encodeRows, MAX_FIXED_BYTES, type RowFormat } from './encode-rows.js';

export type Batches = Iterable<Batch> | AsyncIterable<Batch>;

interface EncodeInput {
  readonly batch: Batch;
  readonly format: RowFormat;
}

export const ENCODE_ROWS: Task<EncodeInput, Uint8Array> = {
  name: 'encodeRows',
  run: ({ batch, format }) => encodeRows(batch, format),
};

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

/** Without `workers`, each batch's bytes come out before the next batch is asked for, as a changelog needs. */
export async function* encodeBatches(
  batches: Batches,
  format: RowFormat,
  workers?: WorkerPool,
): AsyncGenerator<Uint8Array> {
  const inputs = (async function* (): AsyncGenerator<EncodeInput> {
    for await (const whole of batches) for (const batch of slicesOf(whole)) yield { batch, format };
  })();
  let cells = 0;
  for await (const input of inputs) {
    yield ENCODE_ROWS.run(input);
    cells += input.batch.length * input.batch.columns.length;
    if (workers && cells > CELLS_BEFORE_WORKERS) yield* workers.map(ENCODE_ROWS, inputs);
  }
}
