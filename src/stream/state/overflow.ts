import { KEY_SIZE } from '../../columns/keys.js';
import { grownInts } from '../../columns/memory.js';

const SMALL = 64;

/** Before each row lies the number of its entry, or this once it is removed. */
const REMOVED = -1;

/** The packed rows that are too long for their entries' records, end to end. */
export class Overflow {
  words: Int32Array = new Int32Array(SMALL);
  liveWords = 0;
  private end = 0;

  /** `moved` hears where an entry's row starts after a compaction. */
  constructor(private readonly moved: (id: number, start: number) => void) {}

  /** Gives the start of the copy. */
  add(id: number, from: Int32Array, at: number): number {
    const size = from[at + KEY_SIZE];
    const start = this.end + 1;
    this.words = grownInts(this.words, start + size);
    const { words } = this;
    words[start - 1] = id;
    for (let i = 0; i < size; i++) words[start + i] = from[at + i];
    this.end = start + size;
    this.liveWords += size + 1;
    return start;
  }

  remove(start: number): void {
    this.words[start - 1] = REMOVED;
    this.liveWords -= this.words[start + KEY_SIZE] + 1;
    if (this.end > 2 * this.liveWords + SMALL) this.compact();
  }

  private compact(): void {
    const old = this.words;
    const words = new Int32Array(2 * this.liveWords + SMALL);
    let end = 0;
    for (let at = 0, next = 0; at < this.end; at = next) {
      next = at + 1 + old[at + 1 + KEY_SIZE];
      if (old[at] === REMOVED) continue;
      this.moved(old[at], end + 1);
      for (let i = at; i < next; i++) words[end++] = old[i];
    }
    this.words = words;
    this.end = end;
  }
}
