import { KEY_SIZE } from './keys.js';
import { grownInts } from './memory.js';

const SMALLEST = 8;

/**
 * The one hash table. It numbers distinct keys (see `keys.ts`) 0, 1, 2… in the order in which they are added.
 * Slots hold the hash beside the number, so a probe touches a key only when it is almost surely the right one.
 */
export class KeyTable {
  size = 0;
  /** Pairs of a hash and a number plus one, under linear probing. At most half are in use. */
  private slots: Int32Array = new Int32Array(2 * SMALLEST);
  private mask = 2 * SMALLEST - 2;
  private keys: Int32Array = new Int32Array(2 * SMALLEST);
  private keysEnd = 0;
  /** Where each number's key starts in `keys`. */
  private starts: Int32Array = new Int32Array(SMALLEST);

  get bytes(): number {
    return this.slots.byteLength + this.keys.byteLength + this.starts.byteLength;
  }

  /** Empties the table, to take up to `count` keys that all lie in `words`. It points at them and copies none. */
  resetOver(words: Int32Array, count: number): void {
    const length = 4 << (32 - Math.clz32(count));
    if (this.slots.length < length) this.slots = new Int32Array(length);
    else this.slots.fill(0, 0, length);
    if (this.starts.length < count) this.starts = new Int32Array(length >> 2);
    this.mask = length - 2;
    this.keys = words;
    this.size = 0;
  }

  /** The number of the key at `words[at]`, or −1. */
  find(words: Int32Array, at: number): number {
    return this.slots[this.slotOf(words, at) + 1] - 1;
  }

  /** The number of the key at `words[at]`. A new key gets the number that `size` had. */
  add(words: Int32Array, at: number): number {
    const slot = this.slotOf(words, at);
    const { slots } = this;
    if (slots[slot + 1] !== 0) return slots[slot + 1] - 1;
    const id = this.size++;
    slots[slot] = words[at];
    slots[slot + 1] = id + 1;
    if (words === this.keys) this.starts[id] = at;
    else this.keepCopy(id, words, at);
    return id;
  }

  private slotOf(words: Int32Array, at: number): number {
    const { slots, mask } = this;
    const hash = words[at];
    let slot = (hash << 1) & mask;
    while (slots[slot + 1] !== 0) {
      if (slots[slot] === hash && sameKey(words, at, this.keys, this.starts[slots[slot + 1] - 1])) break;
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private keepCopy(id: number, words: Int32Array, at: number): void {
    const size = words[at + KEY_SIZE];
    const start = this.keysEnd;
    this.keysEnd += size;
    this.keys = grownInts(this.keys, this.keysEnd);
    this.starts = grownInts(this.starts, id + 1);
    this.starts[id] = start;
    const { keys } = this;
    for (let i = 0; i < size; i++) keys[start + i] = words[at + i];
    if (4 * this.size > this.mask) this.doubleSlots();
  }

  private doubleSlots(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
    this.mask = mask;
  }
}

function sameKey(a: Int32Array, aStart: number, b: Int32Array, bStart: number): boolean {
  const size = a[aStart + KEY_SIZE];
  for (let i = KEY_SIZE; i < size; i++) if (a[aStart + i] !== b[bStart + i]) return false;
  return true;
}
