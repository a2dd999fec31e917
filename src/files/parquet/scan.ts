import { BATCH_ROWS, type Batch, sliceBatch } from '../../columns/batch.js';
import { checkpoint, type RunContext } from '../../runtime/context.js';
import { WorkerPool } from '../../runtime/worker-pool.js';
import type { Footer, RandomAccess, RowGroup } from './footer.js';
import { type EncodedGroup, READ_GROUP } from './read-group.js';

/** Less than this is decoded sooner than a worker starts. */
const PARALLEL_FROM_BYTES = 2 * 1024 * 1024;

export async function* scanParquet(
  file: RandomAccess,
  footer: Footer,
  positions: readonly number[],
  context: RunContext,
): AsyncGenerator<Batch> {
  const sizes = footer.groups.map(({ chunks }) =>
    positions.flatMap((position) => chunks[position]).reduce((sum, chunk) => sum + chunk.length, 0),
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  context.progress.expect(total);
  const workers = total < PARALLEL_FROM_BYTES ? new WorkerPool(1) : context.workers;
  let index = 0;
  for await (const batch of workers.map(READ_GROUP, encodedGroups(file, footer, positions))) {
    context.progress.advance(batch.length, sizes[index++]);
    for (let start = 0; start < batch.length; start += BATCH_ROWS) {
      await checkpoint(context);
      yield sliceBatch(batch, start, Math.min(batch.length, start + BATCH_ROWS));
    }
  }
}

/** Every column of a small file, decoded on this thread. */
export function readParquetNow(file: RandomAccess, footer: Footer): Batch[] {
  return Array.from(encodedGroups(file, footer, [...footer.columns.keys()]), READ_GROUP.run);
}

function* encodedGroups(file: RandomAccess, footer: Footer, positions: readonly number[]): Generator<EncodedGroup> {
  const chunksOf = (group: RowGroup, column: number): EncodedGroup['columns'][number]['chunks'] =>
    group.chunks[column].map(({ position, length, codec, slots }) => ({
      bytes: file.read(position, length),
      codec,
      slots,
    }));
  for (const group of footer.groups) {
    const columns = positions.map((column) => ({ ...footer.columns[column], chunks: chunksOf(group, column) }));
    yield { fileName: file.name, rows: group.rows, columns };
  }
}
