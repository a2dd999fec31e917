import type { Batch } from '../../columns/batch.js';
import { type PackedKeys, packKeys } from '../../columns/keys.js';
import { type Layout, layoutOf, readerOf } from '../../columns/vector.js';
import { compileColumns, compileExpr } from '../../evaluate/compile.js';
import { kept } from '../../functions/aggregates/arrival-log.js';
import type { JoinKey } from '../../plan/join-keys.js';
import type { Column } from '../../plan/nodes.js';
import type { Value } from '../../types/value.js';
import type { Changes } from '../changes.js';
import type { Surroundings } from '../operator.js';
import type { StateSize } from '../state/entries.js';
import { NONE } from '../state/expiry.js';
import type { KeyedState } from '../state/keyed-state.js';
import { copyOfKeys, packRows } from '../state/packing.js';
import { RowBag } from '../state/row-bag.js';
import type { Inequality } from './inequality.js';
import { Lists, type Shelves, SortedShelves } from './shelves.js';

/** A row's cells. `MATCHES` counts the rows of the other input that it has met and that were not retracted since. */
export const MATCHES = 0;
const KEY = 1;
const OLDER = 2;
const NEWER = 3;

/** One input's changes in a step, ready to be looked up. */
export interface Prepared {
  readonly changes: Changes;
  readonly rows: PackedKeys;
  readonly keys: PackedKeys;
  /** 1 where a NULL keeps the row from matching anything, so that it need not be stored. */
  readonly unmatchable: Uint8Array;
  readonly bounds: readonly Value[] | undefined;
}

export interface SideShape {
  readonly schema: readonly Column[];
  readonly keys: readonly JoinKey[];
  readonly inequality: Inequality | undefined;
}

/** The rows that one input of a join has brought so far. */
export class Side {
  readonly rows: RowBag;
  readonly shelves: Shelves;
  readonly layouts: readonly Layout[];
  private readonly losesRows: boolean;
  private readonly computeKeys: (batch: Batch) => Batch;
  private readonly computeBounds: ReturnType<typeof compileExpr> | undefined;

  /** `index` is 0 for the left input and 1 for the right. It is also the cell of `keys` that names this side's shelf. */
  constructor(
    readonly index: 0 | 1,
    private readonly shape: SideShape,
    private readonly keys: KeyedState,
    { clock, retracting }: Surroundings,
  ) {
    const { schema, inequality } = shape;
    this.losesRows = retracting[index] || clock.ttl > 0;
    this.rows = new RowBag(this.losesRows ? 4 : 3, clock, this.losesRows);
    this.shelves = inequality
      ? new SortedShelves(inequality, index)
      : new Lists(this.rows, OLDER, this.losesRows ? NEWER : undefined);
    this.layouts = schema.map(({ type }) => layoutOf(type));
    const exprs = shape.keys.map(({ left, right }) => (index === 0 ? left : right));
    this.computeKeys = compileColumns(exprs, schema);
    this.computeBounds = inequality && compileExpr(inequality.operands[index], schema);
  }

  get measure(): StateSize {
    const size = this.rows.measure;
    return { ...size, bytes: size.bytes + size.rows * this.shelves.bytesPerEntry };
  }

  prepare(changes: Changes): Prepared {
    const keys = this.computeKeys(changes);
    const unmatchable = new Uint8Array(changes.length);
    keys.columns.forEach(({ nulls }, i) => {
      if (!nulls || this.shape.keys[i].nullsMatch) return;
      for (let row = 0; row < nulls.length; row++) unmatchable[row] |= nulls[row];
    });
    const read = this.computeBounds && readerOf(this.computeBounds(changes));
    const bounds = read && Array.from({ length: changes.length }, (_, row) => kept(read(row)));
    bounds?.forEach((bound, row) => {
      if (bound === null || (this.shape.inequality?.ieee && Number.isNaN(bound))) unmatchable[row] = 1;
    });
    return { changes, rows: copyOfKeys(packRows(changes)), keys: copyOfKeys(packKeys(keys)), unmatchable, bounds };
  }

  /** Draws into the cache the newest rows of these keys, as far as they will be read. `NONE` is allowed. */
  prefetch(keys: Int32Array, searched: boolean): void {
    if (this.rows.size === 0 || !(searched || this.losesRows)) return;
    const ids = this.keys.cellsOf(keys, this.index);
    this.rows.prefetch(ids);
    if (searched && !this.shape.inequality) this.rows.prefetch(this.rows.cellsOf(ids, OLDER));
  }

  keyOf(id: number): number {
    return this.rows.get(id, KEY);
  }

  add({ rows, keys, bounds }: Prepared, row: number): number {
    const id = this.rows.add(rows.words, rows.starts[row], 0);
    let key = this.keys.find(keys.words, keys.starts[row]);
    if (key === NONE) key = this.keys.add(keys.words, keys.starts[row], NONE);
    this.rows.set(id, KEY, key);
    this.keys.set(key, this.index, this.shelves.add(this.keys.get(key, this.index), id, bounds ? bounds[row] : null));
    return id;
  }

  /** An entry for a row that matches nothing, which lasts only for the step. */
  addPassing({ rows }: Prepared, row: number): number {
    const id = this.rows.add(rows.words, rows.starts[row], 0);
    this.rows.retire(id);
    return id;
  }

  find({ rows }: Prepared, row: number): number {
    return this.rows.find(rows.words, rows.starts[row]);
  }

  retire(id: number): void {
    this.unshelve(id);
    this.rows.retire(id);
  }

  expire(): void {
    this.rows.expire((id) => {
      this.unshelve(id);
      this.rows.remove(id);
    });
  }

  private unshelve(id: number): void {
    const { keys, index } = this;
    const key = this.keyOf(id);
    keys.set(key, index, this.shelves.remove(keys.get(key, index), id));
    if (keys.get(key, 0) === NONE && keys.get(key, 1) === NONE) keys.remove(key);
  }
}
