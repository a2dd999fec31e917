import type { Batch } from '../columns/batch.js';
import { checkpoint, type RunContext } from '../runtime/context.js';
import type { Field } from '../types/sql-type.js';
import { appendInMemory, type MemorySegment } from './memory-segment.js';
import type { Arrival, NewTable, Table } from './objects.js';
import { type Chain, joinArrivals, type Segment, segmentsOf } from './segments.js';

/** A table's rows are those in `files`, then those in `memory`. */
export class TableSnapshot implements Table {
  readonly kind = 'table';
  readonly name: string;
  readonly temporary: boolean;
  readonly fields: readonly Field[];
  readonly estimatedRows: number;

  constructor(
    { name, temporary, fields }: NewTable,
    readonly files: Chain = null,
    readonly memory: Chain<MemorySegment> = null,
  ) {
    this.name = name;
    this.temporary = temporary;
    this.fields = fields;
    this.estimatedRows = (files?.rows ?? 0) + (memory?.rows ?? 0);
  }

  withBatch(batch: Batch, sequence: number): TableSnapshot {
    return new TableSnapshot(this, this.files, appendInMemory(this.memory, batch, sequence));
  }

  async *scan(positions: readonly number[], context: RunContext): AsyncGenerator<Batch> {
    for (const segment of this.segments()) {
      await checkpoint(context);
      yield* segment.scan(positions, context);
    }
  }

  async arrivals(): Promise<Arrival[]> {
    const lists: (readonly Arrival[])[] = [];
    for (const segment of this.segments()) lists.push(await segment.arrivals());
    return joinArrivals(lists);
  }

  private segments(): Segment[] {
    return [...segmentsOf(this.files), ...segmentsOf(this.memory)];
  }
}
