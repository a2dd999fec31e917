import type { Batch } from '../../columns/batch.js';
import { DELETE, INSERT, isRetraction } from '../../columns/batch.js';
import { type Layout, layoutOf, readerOf } from '../../columns/vector.js';
import { compileColumns } from '../../evaluate/compile.js';
import { kept } from '../../functions/aggregates/arrival-log.js';
import type { Limit, SortKey } from '../../plan/nodes.js';
import { compareValues, type Value } from '../../types/value.js';
import { ChangeList, type Changes, sliceChanges, startsUpdate } from '../changes.js';
import { net } from '../net.js';
import type { Delivery, Operator, OperatorState, Surroundings } from '../operator.js';
import type { StateSize } from '../state/entries.js';
import { NONE } from '../state/expiry.js';
import { OrderedForest } from '../state/ordered-forest.js';
import { packRows } from '../state/packing.js';
import { RowBag } from '../state/row-bag.js';

/** LIMIT with no order, over rows that are never retracted: it only counts. */
export class FirstRowsOperator implements Operator {
  private seen = 0;

  constructor(private readonly plan: Limit) {}

  get finished(): boolean {
    return this.seen >= this.plan.offset + this.plan.count;
  }

  step([delivery]: readonly Delivery[]): Changes | undefined {
    if (!delivery) return undefined;
    const { offset, count } = this.plan;
    const from = Math.max(offset - this.seen, 0);
    const to = Math.min(offset + count - this.seen, delivery.changes.length);
    this.seen += delivery.changes.length;
    return from < to ? sliceChanges(delivery.changes, from, to) : undefined;
  }
}

/** An entry's only cell: 1 while its row is in the result. */
const SHOWN = 0;
const BYTES_PER_SORT_VALUE = 24;

/** Keeps its rows in order, so a change costs a logarithm: at most one row crosses each edge of the result. */
export class TopNOperator implements Operator {
  readonly state: OperatorState;
  private readonly rows: RowBag;
  private readonly order = new OrderedForest((a, b) => this.precedes(a, b));
  private root = NONE;
  /** By sort key, then by entry. */
  private readonly values: Value[][];
  /** By entry. Among equals, the row that came first goes first. */
  private readonly arrivals: number[] = [];
  private arrived = 0;
  private readonly computeKeys: (batch: Batch) => Batch;
  private readonly layouts: readonly Layout[];
  private readonly end: number;
  private readonly keepsAll: boolean;
  private readonly output = new ChangeList();

  constructor(
    private readonly plan: Limit,
    private readonly keys: readonly SortKey[],
    { clock, retracting }: Surroundings,
  ) {
    this.keepsAll = retracting[0];
    this.rows = new RowBag(1, clock, this.keepsAll);
    this.values = keys.map(() => []);
    const exprs = keys.map(({ expr }) => expr);
    this.computeKeys = compileColumns(exprs, plan.schema);
    this.layouts = plan.schema.map(({ type }) => layoutOf(type));
    this.end = plan.offset + plan.count;
    const expire = (): void =>
      this.rows.expire((id) => {
        this.unrank(id);
        this.rows.remove(id);
      });
    this.state = { name: keys.length > 0 ? 'TopN' : 'Limit', measure: () => this.measure(), expire };
  }

  step([delivery]: readonly Delivery[]): Changes | undefined {
    if (!delivery) return undefined;
    const { changes } = delivery;
    const readers = this.computeKeys(changes).columns.map(readerOf);
    const { words, starts } = packRows(changes);
    /** An updated row keeps its place among its equals. */
    let inherited: number | undefined;
    for (let row = 0; row < changes.length; row++) {
      const [op, tick] = [changes.ops[row], changes.ticks[row]];
      if (isRetraction(op)) {
        const id = this.rows.find(words, starts[row]);
        if (id === NONE) continue;
        inherited = startsUpdate(changes, row) ? this.arrivals[id] : undefined;
        this.retract(id, op, tick);
      } else {
        const id = this.rows.add(words, starts[row], 0);
        for (let key = 0; key < readers.length; key++) this.values[key][id] = kept(readers[key](row));
        this.arrivals[id] = inherited ?? this.arrived++;
        inherited = undefined;
        this.insert(id, op, tick);
      }
    }
    const result = this.output.drain((ids) => ({ length: ids.length, columns: this.rows.unpack(this.layouts, ids) }));
    this.rows.sweep();
    return net(result);
  }

  private insert(id: number, op: number, tick: number): void {
    const last = this.order.at(this.root, this.end - 1);
    const ranked = this.plan.count > 0 && (last === NONE || this.precedes(id, last));
    if (!ranked && !this.keepsAll) {
      this.rows.retire(id);
      return;
    }
    this.root = this.order.insert(this.root, id);
    if (!ranked) return;
    this.hide(last, DELETE, tick);
    const { offset } = this.plan;
    if (this.order.rankOf(this.root, id) >= offset) this.show(id, op, tick);
    else this.show(this.order.at(this.root, offset), INSERT, tick);
    if (last !== NONE && !this.keepsAll) {
      this.unrank(last);
      this.rows.retire(last);
    }
  }

  private retract(id: number, op: number, tick: number): void {
    const rank = this.order.rankOf(this.root, id);
    this.hide(id, op, tick);
    if (rank < this.plan.offset) this.hide(this.order.at(this.root, this.plan.offset), DELETE, tick);
    this.unrank(id);
    this.rows.retire(id);
    if (rank < this.end && this.plan.count > 0) this.show(this.order.at(this.root, this.end - 1), INSERT, tick);
  }

  // Ranks shift silently when rows expire, so these two go by what was really emitted.
  private show(id: number, op: number, tick: number): void {
    if (id === NONE || this.rows.get(id, SHOWN)) return;
    this.rows.set(id, SHOWN, 1);
    this.output.push(id, op, tick);
  }

  private hide(id: number, op: number, tick: number): void {
    if (id === NONE || !this.rows.get(id, SHOWN)) return;
    this.rows.set(id, SHOWN, 0);
    this.output.push(id, op, tick);
  }

  private unrank(id: number): void {
    this.root = this.order.remove(this.root, id);
    for (const values of this.values) values[id] = null;
  }

  private precedes(a: number, b: number): boolean {
    for (let key = 0; key < this.keys.length; key++) {
      const ours = this.values[key][a];
      const theirs = this.values[key][b];
      if (ours === theirs) continue;
      if (ours === null || theirs === null) return (ours === null) === this.keys[key].nullsFirst;
      const order = compareValues(ours, theirs);
      if (order !== 0) return order > 0 === this.keys[key].descending;
    }
    return this.arrivals[a] < this.arrivals[b];
  }

  private measure(): StateSize {
    const size = this.rows.measure;
    const perEntry = OrderedForest.BYTES_PER_ENTRY + (this.keys.length + 1) * BYTES_PER_SORT_VALUE;
    return { ...size, bytes: size.bytes + size.rows * perEntry };
  }
}
