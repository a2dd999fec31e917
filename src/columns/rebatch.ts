import { BATCH_ROWS, type Batch, concatBatches, sliceBatch } from './batch.js';
import { usedBytes } from './gather.js';
import { isVariable } from './vector.js';

/** The most rows that `evenBatches` gives at once, so that 16 bits can count them. */
const MOST_ROWS = 65_535;
const MOST_BYTES = 8 * 1024 * 1024;
const FEW_ROWS = 2048;

/** With fewer cells, a batch is dealt with sooner than a worker could be told to. */
const FEW_CELLS = 16_384;

export const isSmallBatch = ({ length, columns }: Batch): boolean => length * columns.length < FEW_CELLS;

/** The size of a compact copy of a batch. */
export function compactBytes({ length, columns }: Batch): number {
  let bytes = 0;
  for (const column of columns) bytes += isVariable(column) ? 4 * length + usedBytes(column) : column.words.byteLength;
  return bytes;
}

/** A prime, so that it falls in step with few patterns. */
const SAMPLE_STRIDE = 17;

/** Like `compactBytes`, from a sample of the texts. */
function estimatedBytes({ length, columns }: Batch): number {
  let bytes = 0;
  for (const column of columns) {
    bytes += isVariable(column)
      ? 4 * length + SAMPLE_STRIDE * usedBytes(column, SAMPLE_STRIDE)
      : column.words.byteLength;
  }
  return bytes;
}

export function* slicesOf(batch: Batch, rows = BATCH_ROWS): Generator<Batch> {
  if (batch.length <= rows) yield batch;
  else for (let at = 0; at < batch.length; at += rows) yield sliceBatch(batch, at, Math.min(at + rows, batch.length));
}

/** Joins small batches and splits large ones, for operators that have a cost per batch and must bound each. */
export async function* evenBatches(batches: AsyncIterable<Batch>): AsyncIterable<Batch> {
  const small = new BatchPile();
  for await (const batch of batches) {
    const bytes = batch.length < FEW_ROWS ? compactBytes(batch) : estimatedBytes(batch);
    const isSmall = batch.length < FEW_ROWS && bytes < MOST_BYTES / 16;
    if (isSmall) small.add(batch, bytes);
    if (small.rows > 0 && (!isSmall || small.rows >= 4 * FEW_ROWS || small.bytes > MOST_BYTES / 2)) yield small.take();
    if (isSmall) continue;
    const pieces = Math.ceil(Math.max(batch.length / MOST_ROWS, bytes / MOST_BYTES));
    yield* slicesOf(batch, Math.ceil(batch.length / pieces));
  }
  if (small.rows > 0) yield small.take();
}

/** Batches that wait to be joined into one. */
export class BatchPile {
  rows = 0;
  bytes = 0;
  private batches: Batch[] = [];

  add(batch: Batch, bytes = compactBytes(batch)): void {
    this.batches.push(batch);
    this.rows += batch.length;
    this.bytes += bytes;
  }

  /** Empties the pile, which must hold a batch. */
  take(): Batch {
    return joinBatches(this.takeApart());
  }

  takeApart(): Batch[] {
    const { batches } = this;
    this.batches = [];
    this.rows = 0;
    this.bytes = 0;
    return batches;
  }
}

/** Like `concatBatches`, but a single batch is not copied. */
export const joinBatches = (batches: readonly Batch[]): Batch =>
  batches.length === 1 ? batches[0] : concatBatches(batches);
