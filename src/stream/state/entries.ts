import { KEY_SIZE, sameKey } from '../../columns/keys.js';
import { grownInts, Scratch } from '../../columns/memory.js';
import { unpackKeys } from '../../columns/unpack-keys.js';
import type { Layout, Vector } from '../../columns/vector.js';
import { Expiry, NONE, type StateClock } from './expiry.js';
import { Overflow } from './overflow.js';

export interface StateSize {
  readonly rows: number;
  readonly bytes: number;
  readonly expired: number;
}

const SMALL = 64;
/** In a record's first word: its row is in the record itself. */
const INLINE = 0;
const MOST_INLINE_WORDS = 16;
/** A record's room for a row is set by the first row, with this much to spare for longer texts. */
const SPARE_WORDS = 2;

const gathered = new Scratch();

/**
 * Packed rows, each with a number that stays until it is removed, and `width` integer cells for its owner.
 * All of it lies in a few typed arrays, so the garbage collector has nothing to trace however large it grows.
 *
 * An entry is a record of a fixed size: where its row is, its cells, and the row itself if it fits. Large state is
 * bound by cache misses, and this way an entry costs one. A free record's first word is the next free one.
 */
export class Entries {
  size = 0;
  private records: Int32Array = new Int32Array(SMALL);
  private stride: number;
  private numbered = 0;
  private firstFree = NONE;
  private readonly overflow = new Overflow((id, start) => {
    this.records[id * this.stride] = start;
  });
  private expiry: Expiry | undefined;
  private expired = 0;

  constructor(
    private readonly width: number,
    private readonly clock?: StateClock,
  ) {
    this.stride = width + 1;
    this.expiry = clock?.ttl ? new Expiry(clock) : undefined;
  }

  get measure(): StateSize {
    const perEntry = 4 * this.stride + (this.expiry ? Expiry.BYTES_PER_ENTRY : 0);
    return { rows: this.size, bytes: 4 * this.overflow.liveWords + this.size * perEntry, expired: this.expired };
  }

  get(id: number, cell: number): number {
    return this.records[id * this.stride + 1 + cell];
  }

  /** `NONE` gives `NONE`. */
  cellsOf(ids: Int32Array, cell: number): Int32Array {
    const cells = new Int32Array(ids.length);
    for (let i = 0; i < ids.length; i++) cells[i] = ids[i] === NONE ? NONE : this.get(ids[i], cell);
    return cells;
  }

  set(id: number, cell: number, value: number): void {
    this.records[id * this.stride + 1 + cell] = value;
  }

  /** Whether the entry's row is the one at `words[at]`. */
  holds(id: number, words: Int32Array, at: number): boolean {
    return sameKey(words, at, this.arrayOf(id), this.startOf(id));
  }

  hashOf(id: number): number {
    return this.arrayOf(id)[this.startOf(id)];
  }

  /** Keeps a copy of the packed row at `from[at]`, with every cell set to `initial`. */
  add(from: Int32Array, at: number, initial: number): number {
    const size = from[at + KEY_SIZE];
    const head = this.width + 1;
    if (this.numbered === 0) this.stride = head + (size > MOST_INLINE_WORDS ? 0 : size + SPARE_WORDS);
    const id = this.takeNumber();
    const { records, stride } = this;
    const record = id * stride;
    for (let cell = 1; cell < head; cell++) records[record + cell] = initial;
    if (head + size <= stride) {
      records[record] = INLINE;
      for (let i = 0; i < size; i++) records[record + head + i] = from[at + i];
    } else {
      records[record] = this.overflow.add(id, from, at);
    }
    this.size++;
    this.expiry?.add(id);
    return id;
  }

  /** Draws these entries' records into the cache: both ends, since one may span two lines. `NONE` is allowed. */
  prefetch(ids: Int32Array): void {
    const { records, stride } = this;
    const read = gathered.take(ids.length);
    for (let i = 0; i < ids.length; i++) {
      // The mask turns −1 into 0 without a branch.
      const record = (ids[i] & ~(ids[i] >> 31)) * stride;
      read[i] = records[record] ^ records[record + stride - 1];
    }
  }

  /** Starts the entry's time to live again. */
  touch(id: number): void {
    this.expiry?.remove(id);
    this.expiry?.add(id);
  }

  remove(id: number): void {
    const record = id * this.stride;
    this.expiry?.remove(id);
    if (this.records[record] !== INLINE) this.overflow.remove(this.records[record]);
    this.records[record] = this.firstFree;
    this.firstFree = id;
    if (--this.size === 0 && this.numbered > SMALL) this.startAfresh();
  }

  /** `remove` must remove the entry. */
  expire(remove: (id: number) => void): void {
    this.expired += this.expiry?.expire(remove) ?? 0;
  }

  /** The rows of these entries, as columns. `NONE` gives a row of NULLs. */
  unpack(layouts: readonly Layout[], ids: Int32Array, wanted?: readonly boolean[]): Vector[] {
    if (this.overflow.liveWords === 0) {
      return unpackKeys(
        layouts,
        this.records,
        ids.map((id) => (id === NONE ? NONE : this.startOf(id))),
        wanted,
      );
    }
    const sizeOf = (id: number): number => (id === NONE ? 0 : this.arrayOf(id)[this.startOf(id) + KEY_SIZE]);
    const words = gathered.take(ids.reduce((sum, id) => sum + sizeOf(id), 0));
    const starts = new Int32Array(ids.length).fill(NONE);
    for (let i = 0, end = 0; i < ids.length; i++) {
      if (ids[i] === NONE) continue;
      starts[i] = end;
      const from = this.arrayOf(ids[i]);
      for (let at = this.startOf(ids[i]), last = at + from[at + KEY_SIZE]; at < last; at++) words[end++] = from[at];
    }
    return unpackKeys(layouts, words, starts, wanted);
  }

  private arrayOf(id: number): Int32Array {
    return this.records[id * this.stride] === INLINE ? this.records : this.overflow.words;
  }

  private startOf(id: number): number {
    return this.records[id * this.stride] || id * this.stride + this.width + 1;
  }

  private takeNumber(): number {
    const id = this.firstFree;
    if (id !== NONE) {
      this.firstFree = this.records[id * this.stride];
      return id;
    }
    this.records = grownInts(this.records, (this.numbered + 1) * this.stride);
    return this.numbered++;
  }

  private startAfresh(): void {
    this.records = new Int32Array(SMALL);
    this.numbered = 0;
    this.firstFree = NONE;
    this.expiry &&= new Expiry(this.clock as StateClock);
  }
}

export function addSizes(sizes: readonly StateSize[]): StateSize {
  const total = (measure: keyof StateSize): number => sizes.reduce((sum, size) => sum + size[measure], 0);
  return { rows: total('rows'), bytes: total('bytes'), expired: total('expired') };
}
