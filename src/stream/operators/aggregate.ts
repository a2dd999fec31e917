import {
  type Batch,
  batchOf,
  DELETE,
  gatherBatch,
  INSERT,
  isRetraction,
  UPDATE_AFTER,
  UPDATE_BEFORE,
} from '../../columns/batch.js';
import { type PackedKeys, packKeys, sameKey } from '../../columns/keys.js';
import { withPositiveZeros } from '../../columns/positive-zeros.js';
import { compileColumns } from '../../evaluate/compile.js';
import type { Aggregate } from '../../plan/nodes.js';
import { type Value, valueKey } from '../../types/value.js';
import { ChangeList, type Changes, REWRITTEN, startsUpdate } from '../changes.js';
import type { Delivery, Operator, OperatorState, Surroundings } from '../operator.js';
import type { StateSize } from '../state/entries.js';
import { NONE } from '../state/expiry.js';
import { IntList } from '../state/int-list.js';
import { KeyedState } from '../state/keyed-state.js';
import { type ArgumentReader, RunningCall } from './aggregate-call.js';
import { repeatabilityCheck } from './row-by-row.js';

/** A group's cells: its number of rows, and one more than an input row with its key if the tick has touched it. */
const ROWS = 0;
const TOUCHED_BY = 1;

/** Accumulators are objects, so their sizes are estimates. */
const BYTES_PER_ACCUMULATOR = 96;
const BYTES_PER_KEPT_VALUE = 64;

const NO_KEYS: Batch = { length: 1, columns: [] };

const sameValues = (a: readonly Value[], b: readonly Value[]): boolean =>
  a.every((value, i) => Object.is(valueKey(value), valueKey(b[i])));

/** Emits, for each group that an input change touches, its old row and its new one. */
export class AggregateOperator implements Operator {
  readonly state: OperatorState;
  private readonly groups: KeyedState;
  private readonly calls: readonly RunningCall[];
  /** For each group, the results last emitted. */
  private readonly emitted: (readonly Value[] | undefined)[] = [];
  private readonly computeKeys: (batch: Batch) => Batch;
  private readonly check: (changes: Changes) => void;
  private readonly touched = new IntList();
  private readonly output = new ChangeList();
  private results: (readonly Value[])[] = [];
  private started = false;

  constructor(
    private readonly plan: Aggregate,
    private readonly surroundings: Surroundings,
  ) {
    this.groups = new KeyedState(2, surroundings.clock);
    this.calls = plan.calls.map((call) => new RunningCall(call, plan.input.schema, surroundings.retracting[0]));
    this.computeKeys = compileColumns(plan.keys, plan.input.schema);
    this.check = repeatabilityCheck(plan);
    const expire = (): void => this.groups.expire((group) => this.close(group));
    this.state = { name: 'GroupAggregate', measure: () => this.measure(), expire };
  }

  step([delivery]: readonly Delivery[]): Changes | undefined {
    // The one row of a total is there before any input. It comes with the first change, so COUNT(*) starts at 1.
    if (!this.started && this.plan.keys.length === 0) this.markTouched(this.open(packKeys(NO_KEYS), 0), 0);
    this.started = true;
    const keys = delivery ? this.computeKeys(delivery.changes) : NO_KEYS;
    if (delivery) this.absorb(delivery.changes, keys);
    else this.endTick(0);
    if (this.results.length === 0) return undefined;

    const types = this.plan.calls.map(({ routine }) => routine.type);
    const { length, columns } = batchOf(types, this.results);
    this.results = [];
    return this.output.drain((rows) => ({
      length,
      columns: [...withPositiveZeros(gatherBatch(keys, rows)).columns, ...columns],
    }));
  }

  private absorb(changes: Changes, keys: Batch): void {
    this.check(changes);
    const readers = this.calls.map((call) => call.readerFor(changes));
    const packed = packKeys(keys);
    const { words, starts } = packed;
    this.groups.expect(packed);
    let tick = 0;
    for (let row = 0; row < changes.length; row++) {
      if (changes.ticks[row] !== tick) this.endTick(tick);
      tick = changes.ticks[row];
      const group = this.groups.find(words, starts[row]);
      if (!isRetraction(changes.ops[row])) {
        this.change(group === NONE ? this.open(packed, row) : group, readers, NONE, row);
      } else if (group !== NONE && this.groups.get(group, ROWS) > 0) {
        const inPlace = startsUpdate(changes, row) && sameKey(words, starts[row], words, starts[row + 1]);
        this.change(group, readers, row, inPlace ? ++row : NONE);
      }
    }
    this.endTick(tick);
  }

  private change(group: number, readers: readonly ArgumentReader[], before: number, after: number): void {
    const growth = Number(after !== NONE) - Number(before !== NONE);
    this.groups.set(group, ROWS, this.groups.get(group, ROWS) + growth);
    this.markTouched(group, Math.max(before, after));
    for (let i = 0; i < readers.length; i++) {
      const read = readers[i];
      this.calls[i].change(group, before === NONE ? undefined : read(before), after === NONE ? undefined : read(after));
    }
  }

  private markTouched(group: number, row: number): void {
    if (this.groups.get(group, TOUCHED_BY) === 0) this.touched.push(group);
    this.groups.set(group, TOUCHED_BY, row + 1);
  }

  private endTick(tick: number): void {
    const { groups, touched } = this;
    for (let i = 0; i < touched.length; i++) {
      const group = touched.items[i];
      const row = groups.get(group, TOUCHED_BY) - 1;
      groups.set(group, TOUCHED_BY, 0);
      groups.touch(group);
      const before = this.emitted[group];
      if (groups.get(group, ROWS) === 0 && this.plan.keys.length > 0) {
        if (before) this.emit(row, before, DELETE, tick);
        this.close(group);
        continue;
      }
      const after = this.calls.map((call) => call.result(group));
      this.emitted[group] = after;
      if (!before) {
        this.emit(row, after, INSERT, tick);
      } else if (!sameValues(before, after)) {
        this.emit(row, before, UPDATE_BEFORE, tick);
        this.emit(row, after, UPDATE_AFTER, tick);
      } else if (this.surroundings.reportsRewrites) {
        this.emit(row, after, REWRITTEN, tick);
      }
    }
    touched.length = 0;
  }

  private emit(row: number, results: readonly Value[], op: number, tick: number): void {
    this.output.push(row, op, tick);
    this.results.push(results);
  }

  private open({ words, starts }: PackedKeys, row: number): number {
    const group = this.groups.add(words, starts[row], 0);
    for (const call of this.calls) call.open(group);
    this.emitted[group] = undefined;
    return group;
  }

  private close(group: number): void {
    for (const call of this.calls) call.close(group);
    this.emitted[group] = undefined;
    this.groups.remove(group);
  }

  private measure(): StateSize {
    const size = this.groups.measure;
    const accumulators = size.rows * this.calls.length * BYTES_PER_ACCUMULATOR;
    const values = this.calls.reduce((sum, call) => sum + call.keptValues, 0) * BYTES_PER_KEPT_VALUE;
    return { ...size, bytes: size.bytes + accumulators + values };
  }
}
