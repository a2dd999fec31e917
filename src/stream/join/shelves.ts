import { compareValues, type PresentValue, type Value } from '../../types/value.js';
import type { Entries } from '../state/entries.js';
import { NONE } from '../state/expiry.js';
import type { IntList } from '../state/int-list.js';
import { OrderedForest } from '../state/ordered-forest.js';
import { type Inequality, satisfies } from './inequality.js';

/**
 * Holds one input's rows, a shelf for each join key. A shelf is named by one of its entries, `NONE` when it is empty;
 * the methods that change a shelf give its new name. A bound is a row's operand of the join's inequality, if it has one.
 */
export interface Shelves {
  readonly bytesPerEntry: number;
  add(shelf: number, id: number, bound: Value): number;
  remove(shelf: number, id: number): number;
  holdsSeveral(shelf: number): boolean;
  /** Lists the rows that may match a row of the other input, but for those that also match one with `otherBound`. */
  collect(shelf: number, bound: Value, otherBound: Value, found: IntList): void;
}

/** Each shelf is a list from its newest row to its oldest, linked through the entries' cells. */
export class Lists implements Shelves {
  readonly bytesPerEntry = 0;

  /** Without the cell `newer`, rows cannot be removed, and adding one touches no other. */
  constructor(
    private readonly entries: Entries,
    private readonly older: number,
    private readonly newer: number | undefined,
  ) {}

  add(shelf: number, id: number): number {
    this.entries.set(id, this.older, shelf);
    if (this.newer !== undefined && shelf !== NONE) this.entries.set(shelf, this.newer, id);
    return id;
  }

  remove(shelf: number, id: number): number {
    const { entries } = this;
    const older = entries.get(id, this.older);
    if (id === shelf) return older;
    const newer = entries.get(id, this.newer as number);
    entries.set(newer, this.older, older);
    if (older !== NONE) entries.set(older, this.newer as number, newer);
    return shelf;
  }

  holdsSeveral(shelf: number): boolean {
    return this.entries.get(shelf, this.older) !== NONE;
  }

  collect(shelf: number, _bound: Value, _otherBound: Value, found: IntList): void {
    const start = found.length;
    for (let id = shelf; id !== NONE; id = this.entries.get(id, this.older)) found.push(id);
    found.reverseFrom(start);
  }
}

const BYTES_PER_BOUND = 24;

/** Each shelf is a tree in the order of the bounds, so that the rows which fail the inequality are never visited. */
export class SortedShelves implements Shelves {
  readonly bytesPerEntry = OrderedForest.BYTES_PER_ENTRY + BYTES_PER_BOUND;
  private readonly bounds: Value[] = [];
  private readonly forest = new OrderedForest(
    (a, b) => (compareValues(this.bounds[a] as PresentValue, this.bounds[b] as PresentValue) || a - b) < 0,
  );

  constructor(
    private readonly inequality: Inequality,
    private readonly side: number,
  ) {}

  add(shelf: number, id: number, bound: Value): number {
    while (this.bounds.length < id) this.bounds.push(null);
    this.bounds[id] = bound;
    return this.forest.insert(shelf, id);
  }

  remove(shelf: number, id: number): number {
    const root = this.forest.remove(shelf, id);
    this.bounds[id] = null;
    return root;
  }

  holdsSeveral(shelf: number): boolean {
    return this.forest.sizeOf(shelf) > 1;
  }

  collect(shelf: number, bound: Value, otherBound: Value, found: IntList): void {
    const { inequality, side, bounds } = this;
    const towardsMatches = side === inequality.greater ? 1 : -1;
    const locate = (id: number): number => {
      const ours = bounds[id] as PresentValue;
      if (!satisfies(inequality, side, ours, bound as PresentValue)) return -towardsMatches;
      return otherBound !== null && satisfies(inequality, side, ours, otherBound) ? towardsMatches : 0;
    };
    this.forest.collect(shelf, locate, found);
  }
}
