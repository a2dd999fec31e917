import type { Batch } from '../../columns/batch.js';
import { selectRows } from '../../columns/rows.js';
import { readerOf } from '../../columns/vector.js';
import { placeError, SqlError } from '../../errors/sql-error.js';
import { grouped } from '../../errors/wording.js';
import { compileColumns, compileFilter } from '../../evaluate/compile.js';
import { keyOfArgs } from '../../functions/aggregates/arrival-log.js';
import type { Accumulator } from '../../functions/routine.js';
import { TRUE } from '../../plan/exprs.js';
import type { AggregateCall, Column } from '../../plan/nodes.js';
import type { Value } from '../../types/value.js';

/** A row's arguments, or nothing if the call passes over the row. */
export type ArgumentReader = (row: number) => Value[] | undefined;

/** Safely below what V8 allows a `Map`. */
const MOST_MAP_ENTRIES = 16_000_000;

/** Lets through only the first copy of each value to come, and the last to go. */
class DistinctAccumulator implements Accumulator {
  private readonly copies = new Map<unknown, number>();

  constructor(private readonly inner: Accumulator) {}

  get keptValues(): number {
    return this.copies.size + (this.inner.keptValues ?? 0);
  }

  add(args: readonly Value[]): void {
    const key = keyOfArgs(args);
    const copies = this.copies.get(key) ?? 0;
    if (copies === 0 && this.copies.size === MOST_MAP_ENTRIES) {
      throw new SqlError(
        'limit',
        `A group in a stream is past the limit of ${grouped(MOST_MAP_ENTRIES)} distinct values`,
        {
          hint: 'Aggregate over a SELECT DISTINCT instead.',
        },
      );
    }
    this.copies.set(key, copies + 1);
    if (copies === 0) this.inner.add(args);
  }

  retract(args: readonly Value[]): void {
    const key = keyOfArgs(args);
    const copies = this.copies.get(key) ?? 0;
    if (copies > 1) this.copies.set(key, copies - 1);
    else if (this.copies.delete(key)) this.inner.retract(args);
  }

  result(): Value {
    return this.inner.result();
  }
}

/** One aggregate call, with an accumulator for each group. */
export class RunningCall {
  /** How many values its accumulators hold on to between them. */
  keptValues = 0;
  private readonly accumulators: (Accumulator | undefined)[] = [];
  private readonly passing: (batch: Batch) => Int32Array;
  private readonly computeArgs: (batch: Batch) => Batch;

  constructor(
    private readonly call: AggregateCall,
    schema: readonly Column[],
    private readonly retractable: boolean,
  ) {
    this.passing = compileFilter(call.filter ?? TRUE, schema);
    this.computeArgs = compileColumns(call.args, schema);
  }

  readerFor(batch: Batch): ArgumentReader {
    const rows = this.passing(batch);
    const readers = this.computeArgs(selectRows(batch, rows)).columns.map(readerOf);
    const places = new Int32Array(batch.length).fill(-1);
    for (let i = 0; i < rows.length; i++) places[rows[i]] = i;
    const { seesNulls } = this.call.routine;
    return (row) => {
      if (places[row] < 0) return undefined;
      const args = readers.map((read) => read(places[row]));
      return seesNulls || !args.includes(null) ? args : undefined;
    };
  }

  open(group: number): void {
    const accumulator = this.call.routine.createAccumulator(this.retractable);
    this.accumulators[group] = this.call.distinct ? new DistinctAccumulator(accumulator) : accumulator;
  }

  close(group: number): void {
    this.keptValues -= this.accumulators[group]?.keptValues ?? 0;
    this.accumulators[group] = undefined;
  }

  change(group: number, before: Value[] | undefined, after: Value[] | undefined): void {
    const accumulator = this.accumulators[group] as Accumulator;
    this.keptValues -= accumulator.keptValues ?? 0;
    try {
      if (before && after && accumulator.replace) {
        accumulator.replace(before, after);
      } else {
        if (before) accumulator.retract(before);
        if (after) accumulator.add(after);
      }
    } catch (error) {
      throw placeError(error, this.call.span);
    }
    this.keptValues += accumulator.keptValues ?? 0;
  }

  result(group: number): Value {
    try {
      return (this.accumulators[group] as Accumulator).result();
    } catch (error) {
      throw placeError(error, this.call.span);
    }
  }
}
