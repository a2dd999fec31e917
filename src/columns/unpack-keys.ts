import { KEY_NULLS } from './keys.js';
import { allocateBytes, allocateInts } from './memory.js';
import { fixedVector, isVariableLayout, type Layout, type Vector, variableVector, WORDS } from './vector.js';

/** As in `wasm/pack.ts`. */
const LONG_TEXT = 255;

/** Turns keys back into columns, or into the `wanted` ones. A start of −1 gives a row of NULLs. */
export function unpackKeys(
  layouts: readonly Layout[],
  words: Int32Array,
  starts: Int32Array,
  wanted?: readonly boolean[],
): Vector[] {
  const reader = new CellReader(words, starts, layouts.length);
  const columns: Vector[] = [];
  for (const [column, layout] of layouts.entries()) {
    const nulls = reader.nullsOf(column);
    const isWanted = wanted?.[column] !== false;
    if (isVariableLayout(layout)) {
      const [from, to] = [allocateInts(starts.length), allocateInts(starts.length)];
      const size = reader.findTexts(nulls, from, to);
      if (isWanted) columns.push(variableVector(layout, nulls, from, to, reader.moveTexts(from, to, size)));
    } else {
      const vector = isWanted ? fixedVector(layout, starts.length, nulls) : undefined;
      if (vector) reader.readWords(nulls, WORDS[layout], vector.words);
      reader.skip(nulls, 4 * WORDS[layout]);
      if (vector) columns.push(vector);
    }
  }
  return columns;
}

/** Steps through many keys side by side, a column at a time. */
class CellReader {
  private readonly view: DataView;
  /** For each key, the byte at which its next cell starts. */
  private readonly cursors: Int32Array;

  constructor(
    private readonly words: Int32Array,
    private readonly starts: Int32Array,
    columnCount: number,
  ) {
    this.view = new DataView(words.buffer, words.byteOffset, words.byteLength);
    this.cursors = starts.map((start) => 4 * (start + KEY_NULLS) + ((columnCount + 7) >> 3));
  }

  nullsOf(column: number): Uint8Array | null {
    const { words, starts } = this;
    let nulls: Uint8Array | null = null;
    for (let row = 0; row < starts.length; row++) {
      if (starts[row] >= 0 && (words[starts[row] + KEY_NULLS + (column >> 5)] & (1 << (column & 31))) === 0) continue;
      nulls ??= allocateBytes(starts.length);
      nulls[row] = 1;
    }
    return nulls;
  }

  readWords(nulls: Uint8Array | null, width: number, target: Int32Array): void {
    const { view, cursors } = this;
    for (let row = 0; row < cursors.length; row++) {
      if (nulls?.[row]) continue;
      for (let i = 0; i < width; i++) target[row * width + i] = view.getInt32(cursors[row] + 4 * i, true);
    }
  }

  skip(nulls: Uint8Array | null, bytes: number): void {
    const { cursors } = this;
    for (let row = 0; row < cursors.length; row++) if (!nulls?.[row]) cursors[row] += bytes;
  }

  /** Steps over a text in each key, notes its range, and gives their total length. */
  findTexts(nulls: Uint8Array | null, from: Int32Array, to: Int32Array): number {
    const { view, cursors } = this;
    let size = 0;
    for (let row = 0; row < cursors.length; row++) {
      if (nulls?.[row]) continue;
      const short = view.getUint8(cursors[row]);
      const length = short < LONG_TEXT ? short : view.getInt32(cursors[row] + 1, true);
      from[row] = cursors[row] + (short < LONG_TEXT ? 1 : 5);
      to[row] = from[row] + length;
      cursors[row] = to[row];
      size += length;
    }
    return size;
  }

  /** Copies ranges out of the keys, four bytes at a time, and points them at the copy. */
  moveTexts(from: Int32Array, to: Int32Array, size: number): Uint8Array {
    const { view } = this;
    const bytes = allocateBytes(size);
    const target = new DataView(bytes.buffer);
    for (let row = 0, written = 0; row < from.length; row++) {
      let at = from[row];
      const end = to[row];
      from[row] = written;
      for (; at + 4 <= end; at += 4, written += 4) target.setInt32(written, view.getInt32(at, true), true);
      while (at < end) bytes[written++] = view.getUint8(at++);
      to[row] = written;
    }
    return bytes;
  }
}
