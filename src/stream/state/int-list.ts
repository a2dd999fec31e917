import { grownInts } from '../../columns/memory.js';

const FIRST_CAPACITY = 16;
/** A list that once held a burst gives that memory back. */
const MOST_KEPT = 1 << 16;

/** A growing list of integers whose memory is used again from step to step. */
export class IntList {
  length = 0;
  items: Int32Array = new Int32Array(FIRST_CAPACITY);

  push(item: number): void {
    if (this.length === this.items.length) this.items = grownInts(this.items, this.length + 1);
    this.items[this.length++] = item;
  }

  reverseFrom(start: number): void {
    const { items } = this;
    for (let low = start, high = this.length - 1; low < high; low++, high--) {
      const item = items[low];
      items[low] = items[high];
      items[high] = item;
    }
  }

  /** Empties the list. The items it gives back are good until the next push. */
  drain(): Int32Array {
    const items = this.items.subarray(0, this.length);
    if (this.items.length > MOST_KEPT) this.items = new Int32Array(FIRST_CAPACITY);
    this.length = 0;
    return items;
  }
}
