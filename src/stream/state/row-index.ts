import type { PackedKeys } from '../../columns/keys.js';
import type { Entries } from './entries.js';
import { NONE } from './expiry.js';

const FEWEST_SLOTS = 8;
const FEWEST_WORTH_PREFETCHING = 16_384;

/** Finds an entry by its packed row. Unlike a batch's `KeyTable` it lasts, forgets rows and shrinks. */
export class RowIndex {
  /** Pairs of a hash and an entry's number plus one. */
  private slots = new Int32Array(2 * FEWEST_SLOTS);
  private mask = 2 * FEWEST_SLOTS - 2;
  private size = 0;

  constructor(private readonly entries: Entries) {}

  /** On average three slots go with each row. */
  get bytes(): number {
    return 24 * this.size;
  }

  /** The entry with the row at `words[at]`, or `NONE`. */
  find(words: Int32Array, at: number): number {
    const { slots, mask, entries } = this;
    const hash = words[at];
    for (let slot = (hash << 1) & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const id = slots[slot + 1] - 1;
      if (slots[slot] === hash && entries.holds(id, words, at)) return id;
    }
    return NONE;
  }

  /**
   * Draws into the cache what finding these keys will read, and gives each one's likely entry. A lookup is two
   * cache misses in a row; here each level is read in a loop without branches, so that the misses overlap.
   */
  prefetch({ length, words, starts }: PackedKeys): Int32Array {
    const { slots, mask, entries } = this;
    const ids = new Int32Array(this.size < FEWEST_WORTH_PREFETCHING ? 0 : length);
    for (let row = 0; row < ids.length; row++) ids[row] = slots[((words[starts[row]] << 1) & mask) + 1] - 1;
    entries.prefetch(ids);
    return ids;
  }

  /** No other entry in the index may have the same row. */
  add(id: number): void {
    this.place(this.entries.hashOf(id), id + 1);
    if (4 * ++this.size > this.mask) this.resize(2 * this.slots.length);
  }

  /** Lets another entry with the same row stand for it. */
  replace(id: number, successor: number): void {
    this.slots[this.slotOf(id) + 1] = successor + 1;
  }

  /** Moves later slots of the run back into the gap, so that no tombstones pile up under a TTL. */
  remove(id: number): void {
    const { slots, mask } = this;
    let gap = this.slotOf(id);
    for (let slot = (gap + 2) & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const fromHome = (slot - (slots[slot] << 1)) & mask;
      if (fromHome < ((slot - gap) & mask)) continue;
      slots[gap] = slots[slot];
      slots[gap + 1] = slots[slot + 1];
      gap = slot;
    }
    slots[gap + 1] = 0;
    if (32 * --this.size < mask && slots.length > 2 * FEWEST_SLOTS) this.resize(slots.length / 2);
  }

  private slotOf(id: number): number {
    let slot = (this.entries.hashOf(id) << 1) & this.mask;
    while (this.slots[slot + 1] !== id + 1) slot = (slot + 2) & this.mask;
    return slot;
  }

  private place(hash: number, content: number): void {
    const { slots, mask } = this;
    let slot = (hash << 1) & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = hash;
    slots[slot + 1] = content;
  }

  private resize(length: number): void {
    const old = this.slots;
    this.slots = new Int32Array(length);
    this.mask = length - 2;
    for (let slot = 0; slot < old.length; slot += 2) if (old[slot + 1] !== 0) this.place(old[slot], old[slot + 1]);
  }
}
