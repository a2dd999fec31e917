import { BATCH_ROWS, type Batch, concatBatches } from '../columns/batch.js';
import { compactBytes } from '../columns/rebatch.js';
import { isVariable } from '../columns/vector.js';
import type { RunContext } from '../runtime/context.js';
import type { Arrival } from './objects.js';
import { type Chain, extendChain, joinArrivals, type Segment, type Size, splitForMerge } from './segments.js';

const FULL: Size = { rows: BATCH_ROWS / 4, bytes: 2 * 1024 * 1024 };

/** A batch is copied if it would keep alive this many times the memory that it uses. */
const MOST_WASTE = 1.5;

export class MemorySegment implements Segment {
  readonly rows: number;

  constructor(
    readonly batch: Batch,
    readonly bytes: number,
    private readonly runs: readonly Arrival[],
  ) {
    this.rows = batch.length;
  }

  scan(positions: readonly number[], { progress }: RunContext): Batch[] {
    progress.advance(this.rows, 0);
    return [{ length: this.rows, columns: positions.map((position) => this.batch.columns[position]) }];
  }

  arrivals(): readonly Arrival[] {
    return this.runs;
  }
}

export function appendInMemory(chain: Chain<MemorySegment>, batch: Batch, sequence: number): Chain<MemorySegment> {
  const added = new MemorySegment(batch, compactBytes(batch), [{ sequence, rows: batch.length }]);
  const { kept, merged } = splitForMerge(chain, added, FULL);
  if (merged.length === 0 && bytesHeldBy(batch) <= added.bytes * MOST_WASTE) return extendChain(chain, added);
  const parts = [...merged, added];
  const copy = concatBatches(parts.map((part) => part.batch));
  const bytes = parts.reduce((sum, part) => sum + part.bytes, 0);
  return extendChain(kept, new MemorySegment(copy, bytes, joinArrivals(parts.map((part) => part.arrivals()))));
}

function bytesHeldBy({ columns }: Batch): number {
  const buffers = new Set<ArrayBufferLike>();
  for (const column of columns) {
    const arrays = isVariable(column) ? [column.starts, column.ends, column.bytes] : [column.words];
    for (const array of arrays) buffers.add(array.buffer);
    if (column.nulls) buffers.add(column.nulls.buffer);
  }
  let bytes = 0;
  for (const buffer of buffers) bytes += buffer.byteLength;
  return bytes;
}
