import { grownInts } from '../../columns/memory.js';

export const NONE = -1;

/** Shared by all the state of one dataflow. `now` stands still for the length of a step. */
export interface StateClock {
  /** In milliseconds. Zero keeps state for ever. */
  readonly ttl: number;
  now: number;
}

/** Lists entries from the least to the most recently written, so that finding the expired costs nothing per live one. */
export class Expiry {
  static readonly BYTES_PER_ENTRY = 16;
  private times = new Float64Array(8);
  /** For each entry, the one before it and the one after it. */
  private links: Int32Array = new Int32Array(16);
  private oldest = NONE;
  private newest = NONE;

  constructor(private readonly clock: StateClock) {}

  add(id: number): void {
    if (id >= this.times.length) {
      const times = new Float64Array(2 * this.times.length);
      times.set(this.times);
      this.times = times;
      this.links = grownInts(this.links, 2 * times.length);
    }
    this.times[id] = this.clock.now;
    this.links[2 * id] = this.newest;
    this.links[2 * id + 1] = NONE;
    if (this.newest === NONE) this.oldest = id;
    else this.links[2 * this.newest + 1] = id;
    this.newest = id;
  }

  remove(id: number): void {
    const { links } = this;
    const before = links[2 * id];
    const after = links[2 * id + 1];
    if (before === NONE) this.oldest = after;
    else links[2 * before + 1] = after;
    if (after === NONE) this.newest = before;
    else links[2 * after] = before;
  }

  /** Calls `remove`, which must take the entry off this list, for each expired one. Gives their number. */
  expire(remove: (id: number) => void): number {
    const { now, ttl } = this.clock;
    // A clock that is set back takes the later writes with it, which keeps the list in order.
    for (let id = this.newest; id !== NONE && this.times[id] > now; id = this.links[2 * id]) this.times[id] = now;
    let count = 0;
    for (; this.oldest !== NONE && this.times[this.oldest] + ttl <= now; count++) remove(this.oldest);
    return count;
  }
}
