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

/** Each shelf is a ring in the order of arrival, linked through two of the entries' cells. */
export class Rings implements Shelves {
  readonly bytesPerEntry = 0;

  constructor(
    private readonly entries: Entries,
    private readonly next: number,
    private readonly previous: number,
  ) {}

  add(shelf: number, id: number): number {
    const first = shelf === NONE ? id : shelf;
    this.link(shelf === NONE ? id : this.entries.get(shelf, this.previous), id);
    this.link(id, first);
    return first;
  }

  remove(shelf: number, id: number): number {
    const after = this.entries.get(id, this.next);
    if (after === id) return NONE;
    this.link(this.entries.get(id, this.previous), after);
    return shelf === id ? after : shelf;
  }

  holdsSeveral(shelf: number): boolean {
    return this.entries.get(shelf, this.next) !== shelf;
  }

  collect(shelf: number, _bound: Value, _otherBound: Value, found: IntList): void {
    if (shelf === NONE) return;
    let id = shelf;
    do {
      found.push(id);
      id = this.entries.get(id, this.next);
    } while (id !== shelf);
  }

  private link(before: number, after: number): void {
    this.entries.set(before, this.next, after);
    this.entries.set(after, this.previous, before);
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
