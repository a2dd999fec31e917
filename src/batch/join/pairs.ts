import { Scratch } from '../../columns/memory.js';

/** Left and right row numbers, side by side. */
export interface Pairs {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/** The right rows of each label, as lists in their input order. −1 ends a list. */
export class Candidates {
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly leftScratch = new Scratch();
  private readonly rightScratch = new Scratch();

  constructor(labelCount: number, rightLabels: readonly Int32Array[]) {
    const rowCount = rightLabels.reduce((sum, labels) => sum + labels.length, 0);
    const first = new Int32Array(labelCount).fill(-1);
    const next = new Int32Array(rowCount);
    let row = rowCount;
    for (const labels of rightLabels.toReversed()) {
      for (let i = labels.length - 1; i >= 0; i--) {
        next[--row] = first[labels[i]];
        first[labels[i]] = row;
      }
    }
    this.first = first;
    this.next = next;
  }

  get bytes(): number {
    return this.first.byteLength + this.next.byteLength;
  }

  /** For each left row, its first candidate. */
  cursorsFor(labels: Int32Array): Int32Array {
    const cursors = new Int32Array(labels.length);
    for (let row = 0; row < labels.length; row++) cursors[row] = labels[row] < 0 ? -1 : this.first[labels[row]];
    return cursors;
  }

  /**
   * Pairs `rows` in turn with up to `each` of their candidates, until there are `most` pairs, and moves their
   * cursors on. The pairs are good until the next call.
   */
  take(cursors: Int32Array, rows: Int32Array, each: number, most: number): Pairs {
    const { next } = this;
    const room = Math.min(most, rows.length * next.length);
    const left = this.leftScratch.take(room);
    const right = this.rightScratch.take(room);
    let count = 0;
    for (let i = 0; i < rows.length && count < most; i++) {
      const row = rows[i];
      let cursor = cursors[row];
      for (const end = Math.min(count + each, most); cursor >= 0 && count < end; cursor = next[cursor]) {
        left[count] = row;
        right[count++] = cursor;
      }
      cursors[row] = cursor;
    }
    return { left: left.subarray(0, count), right: right.subarray(0, count) };
  }
}

/** Adds a pair with right row −1, in its place, for each left row from `from` to `to` that has no match. */
export function padUnmatched(pairs: Pairs, matched: Uint8Array, from: number, to: number): Pairs {
  const left = new Int32Array(pairs.left.length + to - from);
  const right = new Int32Array(left.length);
  let count = 0;
  for (let row = from, i = 0; row < to || i < pairs.left.length; row++) {
    if (!matched[row]) {
      left[count] = row;
      right[count++] = -1;
    }
    for (; i < pairs.left.length && pairs.left[i] === row; i++) {
      left[count] = row;
      right[count++] = pairs.right[i];
    }
  }
  return { left: left.subarray(0, count), right: right.subarray(0, count) };
}
