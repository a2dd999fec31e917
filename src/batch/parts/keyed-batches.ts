import type { Batch } from '../../columns/batch.js';
import { evenBatches } from '../../columns/rebatch.js';
import { withColumn } from '../../columns/rows.js';
import { type FixedVector, fixedVector } from '../../columns/vector.js';
import type { RunContext } from '../../runtime/context.js';
import type { Batches } from '../execution.js';
import { type KeyRun, PACK_RUN } from './key-run.js';

export interface KeyedBatch {
  readonly batch: Batch;
  readonly keys: Batch;
  readonly run: KeyRun;
}

/** Packs each batch's keys, on all threads. Without `keysOf`, the whole row is the key. */
export async function* keyedBatches(
  batches: Batches,
  { workers }: RunContext,
  keysOf: (batch: Batch) => Batch = (batch) => batch,
): AsyncGenerator<KeyedBatch> {
  const underWay: Omit<KeyedBatch, 'run'>[] = [];
  async function* allKeys(): Batches {
    for await (const batch of evenBatches(batches)) {
      const keys = keysOf(batch);
      underWay.push({ batch, keys });
      yield keys;
    }
  }
  for await (const run of workers.map(PACK_RUN, allKeys())) yield { ...(underWay.shift() as KeyedBatch), run };
}

/** Adds a number for each row as a last column, so that it is stored, spilled and sliced with the row. */
export const tagged = (batch: Batch, tags: Int32Array): Batch =>
  withColumn(batch, fixedVector('int32', batch.length, null, tags));

export function untagged({ length, columns }: Batch): { batch: Batch; tags: Int32Array } {
  return { batch: { length, columns: columns.slice(0, -1) }, tags: (columns.at(-1) as FixedVector).words };
}

/** For each row, the label of its entry. Entry −1 has label −1. */
export function labelsOfRows(entryOf: Int32Array, labels: Int32Array): Int32Array {
  const found = new Int32Array(entryOf.length);
  for (let row = 0; row < entryOf.length; row++) found[row] = entryOf[row] < 0 ? -1 : labels[entryOf[row]];
  return found;
}
