import type { Batch } from '../columns/batch.js';
import { checkpoint, type RunContext } from '../runtime/context.js';
import type { Field } from '../types/sql-type.js';
import type { Arrival, NewTable, Table } from './objects.js';
import { type Chain, joinArrivals, segmentsOf } from './segments.js';

export class TableSnapshot implements Table {
  readonly kind = 'table';
  readonly name: string;
  readonly temporary: boolean;
  readonly fields: readonly Field[];
  readonly estimatedRows: number;

  constructor(
    { name, temporary, fields }: NewTable,
    readonly chain: Chain,
  ) {
    this.name = name;
    this.temporary = temporary;
    this.fields = fields;
    this.estimatedRows = chain?.rows ?? 0;
  }

  async *scan(positions: readonly number[], context: RunContext): AsyncGenerator<Batch> {
    for (const segment of segmentsOf(this.chain)) {
      await checkpoint(context);
      yield* segment.scan(positions, context);
    }
  }

  async arrivals(): Promise<Arrival[]> {
    const lists: (readonly Arrival[])[] = [];
    for (const segment of segmentsOf(this.chain)) lists.push(await segment.arrivals());
    return joinArrivals(lists);
  }
}
