import { type Batch, type ChangeBatch, DELETE } from '../columns/batch.js';

export async function collectBatches<Item extends Batch>(
  batches: Iterable<Item> | AsyncIterable<Item>,
): Promise<Item[]> {
  const collected: Item[] = [];
  for await (const batch of batches) collected.push(batch);
  return collected;
}

export const asDeletes = (batch: Batch): ChangeBatch => ({ ...batch, ops: new Uint8Array(batch.length).fill(DELETE) });
