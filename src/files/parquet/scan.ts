import type { Batch } from '../../columns/batch.js';
import { slicesOf } from '../../columns/rebatch.js';
import { checkpoint, type RunContext } from '../../runtime/context.js';
import type { Footer, RandomAccess, RowGroup } from './footer.js';
import { type EncodedGroup, READ_GROUP } from './read-group.js';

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
  let index = 0;
  for await (const batch of context.workers.map(READ_GROUP, encodedGroups(file, footer, positions))) {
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
