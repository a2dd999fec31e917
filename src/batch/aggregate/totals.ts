import type { Batch } from '../../columns/batch.js';
import { dropWhere, flagKept, rowsWhere, selectRows } from '../../columns/rows.js';
import type { Vector } from '../../columns/vector.js';
import { placeError } from '../../errors/sql-error.js';
import { compileColumns, compileFilter } from '../../evaluate/compile.js';
import type { Aggregate, AggregateCall, Column } from '../../plan/nodes.js';
import { checkpoint } from '../../runtime/context.js';
import type { Resources } from '../execution.js';
import { PACK_RUN } from '../parts/key-run.js';
import { tagged, untagged } from '../parts/keyed-batches.js';
import { DISTINCT, Survivors } from '../parts/survivors.js';
import type { GroupStates } from './states.js';
import { statesFor } from './typed-states.js';

/** The running results of all of a node's aggregate calls, for groups numbered from 0. */
export class Totals {
  private readonly calls: readonly CallTotals[];
  private readonly resources: Resources;

  constructor({ calls, input }: Aggregate, { context, memory }: Resources) {
    this.resources = { context, memory: memory.child() };
    this.calls = calls.map((call) => new CallTotals(call, input.schema, this.resources));
  }

  get bytesPerGroup(): number {
    return this.calls.reduce((sum, { states }) => sum + states.bytesPerGroup, 0);
  }

  grow(groupCount: number): void {
    for (const { states } of this.calls) states.grow(groupCount);
  }

  /** Adds each row to its group. Group −1 skips the row. */
  add(batch: Batch, groups: Int32Array): void {
    for (const call of this.calls) call.add(batch, groups);
  }

  /** Comes between the last `add` and the first `results`. */
  async finish(): Promise<void> {
    for (const call of this.calls) await call.finish();
    this.resources.memory.close();
  }

  results(from: number, to: number): Vector[] {
    return this.calls.map((call) => call.results(from, to));
  }
}

/** Decides which rows one call sees: those that pass its FILTER, have no NULL argument, and are new if DISTINCT. */
class CallTotals {
  readonly states: GroupStates;
  private readonly argsOf: (batch: Batch) => Batch;
  private readonly passing: ((batch: Batch) => Int32Array) | undefined;
  /** For DISTINCT: the arguments, tagged with their groups. */
  private readonly distinct: Survivors | undefined;

  constructor(
    private readonly call: AggregateCall,
    schema: readonly Column[],
    private readonly resources: Resources,
  ) {
    this.states = statesFor(call, resources.context.memoryLimit);
    this.argsOf = compileColumns(call.args, schema);
    this.passing = call.filter && compileFilter(call.filter, schema);
    this.distinct = call.distinct ? new Survivors(DISTINCT, resources) : undefined;
  }

  add(batch: Batch, allGroups: Int32Array): void {
    const rows = this.passing?.(batch);
    const groups = rows ? rows.map((row) => allGroups[row]) : allGroups.slice();
    const args = this.argsOf(rows ? selectRows(batch, rows) : batch);
    if (!this.call.routine.seesNulls) for (const { nulls } of args.columns) if (nulls) dropWhere(nulls, groups);
    if (this.distinct) {
      const keys = selectRows(tagged(args, groups), rowsWhere(flagKept(groups), 1));
      this.distinct.add(0, keys, PACK_RUN.run(keys));
    } else {
      this.placed(() => this.states.add(groups, args.columns));
    }
  }

  async finish(): Promise<void> {
    for await (const rows of this.distinct?.rows() ?? []) {
      const { batch, tags } = untagged(rows);
      this.placed(() => this.states.add(tags, batch.columns));
      await checkpoint(this.resources.context);
    }
  }

  results(from: number, to: number): Vector {
    return this.placed(() => this.states.results(from, to));
  }

  private placed<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw placeError(error, this.call.span);
    }
  }
}
