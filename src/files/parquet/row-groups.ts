import type { Batch } from '../../columns/batch.js';
import { compactBytes, evenBatches } from '../../columns/rebatch.js';

/** The rows of one row group, a batch for each page. */
export interface Group {
  readonly pages: Batch[];
  rows: number;
  bytes: number;
}

const GROUP_ROWS = 120_000;
const GROUP_BYTES = 32 * 1024 * 1024;

export async function* groupRows(batches: AsyncIterable<Batch>): AsyncGenerator<Group, void> {
  let group: Group = { pages: [], rows: 0, bytes: 0 };
  for await (const page of evenBatches(batches)) {
    group.pages.push(page);
    group.rows += page.length;
    group.bytes += compactBytes(page);
    if (group.rows < GROUP_ROWS && group.bytes < GROUP_BYTES) continue;
    yield group;
    group = { pages: [], rows: 0, bytes: 0 };
  }
  if (group.rows > 0) yield group;
}
