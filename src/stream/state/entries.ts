import { KEY_SIZE } from '../../columns/keys.js';
import { grownInts } from '../../columns/memory.js';
import { unpackKeys } from '../../columns/unpack-keys.js';
import type { Layout, Vector } from '../../columns/vector.js';
import { Expiry, NONE, type StateClock } from './expiry.js';

export interface StateSize {
  readonly rows: number;
  readonly bytes: number;
  readonly expired: number;
}

const SMALL = 64;

/**
 * Packed rows, each with a number that stays until it is removed, and `width` integer cells for its owner.
 * All of it lies in a few typed arrays, so the garbage collector has nothing to trace however large it grows.
 */
export class Entries {
  size = 0;
  /** The packed rows. Removed ones leave gaps until the next compaction. */
  words: Int32Array = new Int32Array(SMALL);
  private wordsEnd = 0;
  private liveWords = 0;
  /** For each entry, where its row starts and then its cells. A free entry holds the next free one, encoded below −1. */
  private cells: Int32Array = new Int32Array(SMALL);
  private readonly stride: number;
  private numbered = 0;
  private firstFree = NONE;
  private expiry: Expiry | undefined;
  private expired = 0;

  constructor(
    width: number,
    private readonly clock?: StateClock,
  ) {
    this.stride = width + 1;
    this.expiry = clock?.ttl ? new Expiry(clock) : undefined;
  }

  get measure(): StateSize {
    const perEntry = 4 * this.stride + (this.expiry ? Expiry.BYTES_PER_ENTRY : 0);
    return { rows: this.size, bytes: 4 * this.liveWords + this.size * perEntry, expired: this.expired };
  }

  get(id: number, cell: number): number {
    return this.cells[id * this.stride + 1 + cell];
  }

  set(id: number, cell: number, value: number): void {
    this.cells[id * this.stride + 1 + cell] = value;
  }

  startOf(id: number): number {
    return this.cells[id * this.stride];
  }

  /** Keeps a copy of the packed row at `from[at]`, with every cell set to `initial`. */
  add(from: Int32Array, at: number, initial: number): number {
    const size = from[at + KEY_SIZE];
    if (this.wordsEnd + size > this.words.length) this.makeRoom(size);
    const { words, wordsEnd, stride } = this;
    for (let i = 0; i < size; i++) words[wordsEnd + i] = from[at + i];
    this.wordsEnd += size;
    this.liveWords += size;

    let id = this.firstFree;
    if (id === NONE) {
      id = this.numbered++;
      this.cells = grownInts(this.cells, this.numbered * stride);
    } else {
      this.firstFree = -3 - this.startOf(id);
    }
    const { cells } = this;
    cells[id * stride] = wordsEnd;
    for (let cell = 1; cell < stride; cell++) cells[id * stride + cell] = initial;
    this.size++;
    this.expiry?.add(id);
    return id;
  }

  /** Draws these entries' cells and rows into the cache. `NONE` is allowed. */
  prefetch(ids: Int32Array): void {
    const { cells, stride, words } = this;
    // The masks turn −1 and a free entry's mark into 0 without a branch.
    const read = new Int32Array(ids.length);
    for (let i = 0; i < ids.length; i++) read[i] = cells[(ids[i] & ~(ids[i] >> 31)) * stride];
    for (let i = 0; i < ids.length; i++) read[i] = words[read[i] & ~(read[i] >> 31)];
  }

  /** Starts the entry's time to live again. */
  touch(id: number): void {
    this.expiry?.remove(id);
    this.expiry?.add(id);
  }

  remove(id: number): void {
    this.expiry?.remove(id);
    this.liveWords -= this.words[this.startOf(id) + KEY_SIZE];
    this.cells[id * this.stride] = -3 - this.firstFree;
    this.firstFree = id;
    if (--this.size === 0 && this.numbered > SMALL) this.startAfresh();
    else if (this.words.length > 8 * (this.liveWords + SMALL) + this.numbered) this.compact(0);
  }

  /** `remove` must remove the entry. */
  expire(remove: (id: number) => void): void {
    this.expired += this.expiry?.expire(remove) ?? 0;
  }

  /** The rows of these entries, as columns. `NONE` gives a row of NULLs. */
  unpack(layouts: readonly Layout[], ids: Int32Array, wanted?: readonly boolean[]): Vector[] {
    const starts = new Int32Array(ids.length);
    for (let i = 0; i < ids.length; i++) starts[i] = ids[i] < 0 ? NONE : this.startOf(ids[i]);
    return unpackKeys(layouts, this.words, starts, wanted);
  }

  private makeRoom(size: number): void {
    if (4 * this.liveWords > 3 * this.wordsEnd) this.words = grownInts(this.words, this.wordsEnd + size);
    else this.compact(size);
  }

  /** It visits every number ever given out, so it leaves at least that much room before the next time. */
  private compact(room: number): void {
    const { words: old, cells, stride } = this;
    const words = new Int32Array(Math.max(2 * this.liveWords + room, this.numbered, SMALL));
    let end = 0;
    for (let cell = 0; cell < this.numbered * stride; cell += stride) {
      const start = cells[cell];
      if (start < 0) continue;
      cells[cell] = end;
      for (let i = 0, size = old[start + KEY_SIZE]; i < size; i++) words[end++] = old[start + i];
    }
    this.words = words;
    this.wordsEnd = end;
  }

  private startAfresh(): void {
    this.words = new Int32Array(SMALL);
    this.cells = new Int32Array(SMALL);
    this.wordsEnd = 0;
    this.numbered = 0;
    this.firstFree = NONE;
    this.expiry &&= new Expiry(this.clock as StateClock);
  }
}

export function addSizes(sizes: readonly StateSize[]): StateSize {
  const total = (measure: keyof StateSize): number => sizes.reduce((sum, size) => sum + size[measure], 0);
  return { rows: total('rows'), bytes: total('bytes'), expired: total('expired') };
}
