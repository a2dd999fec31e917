import type { Batch } from '../../columns/batch.js';
import { KeyTable } from '../../columns/key-table.js';
import { packKeys } from '../../columns/keys.js';
import { selectRows } from '../../columns/rows.js';
import type { Vector } from '../../columns/vector.js';
import { placeError } from '../../errors/sql-error.js';
import { compileFilter } from '../../evaluate/compile.js';
import type { Aggregate, AggregateCall, Column } from '../../plan/nodes.js';
import { compileColumns } from '../compile-columns.js';
import { tagged } from '../parts/keyed-batches.js';
import type { MemoryAccount } from '../spill/memory-account.js';
import type { GroupStates } from './states.js';
import { statesFor } from './typed-states.js';

/** The running results of all of a node's aggregate calls, for groups numbered from 0. */
export class Totals {
  private readonly calls: readonly CallTotals[];

  constructor({ calls, input }: Aggregate, memory: MemoryAccount) {
    this.calls = calls.map((call) => new CallTotals(call, input.schema, memory));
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

  results(from: number, to: number): Vector[] {
    return this.calls.map((call) => call.results(from, to));
  }

  release(): void {
    for (const call of this.calls) call.release();
  }
}

/** Decides which rows one call sees: those that pass its FILTER, have no NULL argument, and are new if DISTINCT. */
class CallTotals {
  readonly states: GroupStates;
  private readonly argsOf: (batch: Batch) => Batch;
  private readonly passing: ((batch: Batch) => Int32Array) | undefined;
  private readonly seen: KeyTable | undefined;
  private pinned = 0;

  constructor(
    private readonly call: AggregateCall,
    schema: readonly Column[],
    private readonly memory: MemoryAccount,
  ) {
    this.states = statesFor(call);
    this.argsOf = compileColumns(call.args, schema);
    this.passing = call.filter && compileFilter(call.filter, schema);
    this.seen = call.distinct ? new KeyTable() : undefined;
  }

  add(batch: Batch, allGroups: Int32Array): void {
    const rows = this.passing?.(batch);
    const groups = rows ? rows.map((row) => allGroups[row]) : allGroups.slice();
    const args = this.argsOf(rows ? selectRows(batch, rows) : batch);
    if (!this.call.routine.seesNulls) for (const { nulls } of args.columns) if (nulls) skipNulls(groups, nulls);
    if (this.seen) this.skipRepeats(groups, args, this.seen);
    this.placed(() => this.states.add(groups, args.columns));
  }

  results(from: number, to: number): Vector {
    return this.placed(() => this.states.results(from, to));
  }

  release(): void {
    this.pin(0);
  }

  private skipRepeats(groups: Int32Array, args: Batch, seen: KeyTable): void {
    const { words, starts } = packKeys(tagged(args, groups));
    for (let row = 0; row < groups.length; row++) {
      const known = seen.size;
      if (groups[row] >= 0 && seen.add(words, starts[row]) < known) groups[row] = -1;
    }
    this.pin(seen.bytes);
  }

  private pin(bytes: number): void {
    this.memory.pin(bytes - this.pinned, `${this.call.routine.name.toUpperCase()}(DISTINCT …)`, this.call.span);
    this.pinned = bytes;
  }

  private placed<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw placeError(error, this.call.span);
    }
  }
}

function skipNulls(groups: Int32Array, nulls: Uint8Array): void {
  for (let row = 0; row < groups.length; row++) groups[row] |= -nulls[row];
}
