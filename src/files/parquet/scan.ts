import type { Batch } from '../../columns/batch.js';
import { slicesOf } from '../../columns/rebatch.js';
import { checkpoint, type RunContext } from '../../runtime/context.js';
import type { Footer, RandomAccess, RowGroup } from './footer.js';
import { type EncodedGroup, READ_GROUP } from './read-group.js';

/** For the row groups that are decoded ahead. */
const SHARE_OF_MEMORY = 1 / 4;

/** A guess: eight bytes for a value or a range, and pages that have been compressed to a third. */
const decodedBytes = (cells: number, storedBytes: number): number => 8 * cells + 3 * storedBytes;

export async function* scanParquet(
  file: RandomAccess,
  footer: Footer,
  positions: readonly number[],
  context: RunContext,
): AsyncGenerator<Batch> {
  const sizes = footer.groups.map(({ chunks }) =>
    positions.flatMap((position) => chunks[position]).reduce((sum, chunk) => sum + chunk.length, 0),
  );
  context.progress.expect(sizes.reduce((sum, size) => sum + size, 0));
  const largest = footer.groups.reduce(
    (most, { rows }, i) => Math.max(most, decodedBytes(rows * positions.length, sizes[i])),
    1,
  );
  const mostAhead = Math.floor((context.memoryLimit * SHARE_OF_MEMORY) / largest);
  let index = 0;
  for await (const batch of context.workers.map(READ_GROUP, encodedGroups(file, footer, positions), mostAhead)) {
    context.progress.advance(batch.length, sizes[index++]);
    for (const slice of slicesOf(batch)) {
      await checkpoint(context);
      yield slice;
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
