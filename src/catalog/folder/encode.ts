import type { Batch } from '../../columns/batch.js';
import type { Field } from '../../types/sql-type.js';

/** A Parquet file, in pieces. The encoder loads on first use. */
export async function encodeRows(
  fields: readonly Field[],
  batches: readonly Batch[],
  notes?: ReadonlyMap<string, string>,
): Promise<Uint8Array[]> {
  const { encodeParquet } = await import('../../files/parquet/write.js');
  async function* input(): AsyncGenerator<Batch> {
    yield* batches;
  }
  const pieces: Uint8Array[] = [];
  for await (const piece of encodeParquet(fields, input(), { notes })) pieces.push(piece);
  return pieces;
}
