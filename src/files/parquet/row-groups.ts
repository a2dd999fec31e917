import { type Batch, concatBatches, sliceBatch } from '../../columns/batch.js';
import { bytesUsedBy } from '../../columns/footprint.js';

/** The rows of one row group, cut into pages. */
export interface Group {
  readonly pages: Batch[];
  rows: number;
  bytes: number;
}

const PAGE_ROWS = 32_768;
const PAGE_BYTES = 8 * 1024 * 1024;
/** Batches of fewer rows are joined, since each page costs a header and compresses on its own. */
const FEWEST_PAGE_ROWS = 4096;
const GROUP_ROWS = 4 * PAGE_ROWS;
const GROUP_BYTES = 4 * PAGE_BYTES;

const emptyGroup = (): Group => ({ pages: [], rows: 0, bytes: 0 });

export async function* groupRows(batches: Iterable<Batch> | AsyncIterable<Batch>): AsyncGenerator<Group, void> {
  let group = emptyGroup();
  let small: Batch[] = [];
  let smallRows = 0;
  const endPage = (): void => {
    if (small.length > 0) group.pages.push(small.length === 1 ? small[0] : concatBatches(small));
    small = [];
    smallRows = 0;
  };
  for await (const batch of batches) {
    for (const { piece, bytes } of pageSized(batch)) {
      small.push(piece);
      smallRows += piece.length;
      group.rows += piece.length;
      group.bytes += bytes;
      const isFull = group.rows >= GROUP_ROWS || group.bytes >= GROUP_BYTES;
      if (isFull || smallRows >= FEWEST_PAGE_ROWS || bytes >= PAGE_BYTES / 4) endPage();
      if (!isFull) continue;
      yield group;
      group = emptyGroup();
    }
  }
  endPage();
  if (group.rows > 0) yield group;
}

function* pageSized(batch: Batch): Generator<{ piece: Batch; bytes: number }> {
  const bytes = bytesUsedBy(batch);
  if (batch.length > PAGE_ROWS || (bytes > PAGE_BYTES && batch.length > 1)) {
    const middle = batch.length >> 1;
    yield* pageSized(sliceBatch(batch, 0, middle));
    yield* pageSized(sliceBatch(batch, middle, batch.length));
  } else if (batch.length > 0) {
    yield { piece: batch, bytes };
  }
}
