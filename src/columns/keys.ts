import type { Batch } from './batch.js';
import { finishHash, HASH_SEED, mixWord } from './hash.js';
import { Scratch } from './memory.js';
import { type FixedVector, floatsOf, isVariable, type VariableVector, WORDS } from './vector.js';

/**
 * A key is a row packed into 32-bit words: its hash, its size in words, a bit for each NULL, the fixed-width
 * values and the lengths of the texts, then the texts, padded with zeros. NULL, NaN and zero each have one
 * form, so two rows are "not distinct" exactly when their keys have the same words. That is the only row equality.
 */
export interface PackedKeys {
  readonly length: number;
  readonly words: Int32Array;
  /** Where each row's key starts in `words`, and then where the last one ends. */
  readonly starts: Int32Array;
}

/** The word of a key that holds its size. The hash is word 0. */
export const KEY_SIZE = 1;
const KEY_NULLS = 2;

/** Columns are packed a block of rows at a time, so that the block's keys stay in the first-level cache. */
const BLOCK_ROWS = 256;
const hashes = new Int32Array(BLOCK_ROWS);
/** For each row of the block, where its next text goes. */
const tails = new Int32Array(BLOCK_ROWS);

const wordScratch = new Scratch();
const startScratch = new Scratch();

/** The result lives in scratch memory, and is good until the next call. */
export function packKeys({ length, columns }: Batch): PackedKeys {
  const maskWords = (columns.length + 31) >> 5;
  let headWords = KEY_NULLS + maskWords;
  const fields = columns.map((column) => {
    const field = headWords;
    headWords += isVariable(column) ? 1 : WORDS[column.layout];
    return field;
  });
  const starts = placeKeys(columns.filter(isVariable), length, headWords);
  const keys = { length, words: wordScratch.take(starts[length]), starts };
  const views = columns.map((column) => (isVariable(column) ? viewOf(column.bytes) : null));
  for (let from = 0; from < length; from += BLOCK_ROWS) {
    const to = Math.min(from + BLOCK_ROWS, length);
    openBlock(keys, from, to, maskWords, headWords);
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i];
      if (isVariable(column)) packText(column, views[i] as DataView, keys, from, to, fields[i]);
      else if (column.layout === 'float64') packFloats(column, keys, from, to, fields[i]);
      else packWords(column, keys, from, to, fields[i]);
      if (column.nulls) packNulls(column.nulls, keys, from, to, i);
    }
    closeBlock(keys, from, to);
  }
  return keys;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function placeKeys(texts: readonly VariableVector[], length: number, headWords: number): Int32Array {
  const starts = startScratch.take(length + 1).fill(headWords, 0, length + 1);
  for (const text of texts) addTextWords(text, starts);
  starts[0] = 0;
  for (let row = 0; row < length; row++) starts[row + 1] += starts[row];
  return starts;
}

function addTextWords({ starts, ends, nulls }: VariableVector, sizes: Int32Array): void {
  for (let row = 0; row < starts.length; row++) {
    if (nulls === null || nulls[row] === 0) sizes[row + 1] += (ends[row] - starts[row] + 3) >> 2;
  }
}

function openBlock({ words, starts }: PackedKeys, from: number, to: number, maskWords: number, head: number): void {
  for (let row = from; row < to; row++) {
    const at = starts[row];
    for (let i = 0; i < maskWords; i++) words[at + KEY_NULLS + i] = 0;
    hashes[row - from] = HASH_SEED;
    tails[row - from] = at + head;
  }
}

function closeBlock({ words, starts }: PackedKeys, from: number, to: number): void {
  for (let row = from; row < to; row++) {
    const at = starts[row];
    words[at] = finishHash(hashes[row - from]);
    words[at + KEY_SIZE] = starts[row + 1] - at;
  }
}

function packNulls(nulls: Uint8Array, { words, starts }: PackedKeys, from: number, to: number, column: number): void {
  for (let row = from; row < to; row++) {
    if (nulls[row] === 0) continue;
    words[starts[row] + KEY_NULLS + (column >> 5)] |= 1 << (column & 31);
    hashes[row - from] = mixWord(hashes[row - from], HASH_SEED);
  }
}

function packWords(column: FixedVector, { words, starts }: PackedKeys, from: number, to: number, field: number): void {
  const { words: values, nulls } = column;
  const width = WORDS[column.layout];
  for (let i = 0; i < width; i++) {
    for (let row = from; row < to; row++) {
      const word = nulls !== null && nulls[row] !== 0 ? 0 : values[row * width + i];
      words[starts[row] + field + i] = word;
      hashes[row - from] = mixWord(hashes[row - from], word);
    }
  }
}

const NAN_HIGH_WORD = 0x7ff80000;

function packFloats(column: FixedVector, { words, starts }: PackedKeys, from: number, to: number, field: number): void {
  const { words: halves, nulls } = column;
  const floats = floatsOf(column);
  for (let row = from; row < to; row++) {
    const value = nulls !== null && nulls[row] !== 0 ? 0 : floats[row];
    const ordinary = value < 0 || value > 0;
    const low = ordinary ? halves[2 * row] : 0;
    const high = ordinary ? halves[2 * row + 1] : value === 0 ? 0 : NAN_HIGH_WORD;
    words[starts[row] + field] = low;
    words[starts[row] + field + 1] = high;
    hashes[row - from] = mixWord(mixWord(hashes[row - from], low), high);
  }
}

/** Reads four bytes at a time through a DataView, which V8 compiles to one unaligned load. */
function packText(
  text: VariableVector,
  view: DataView,
  keys: PackedKeys,
  from: number,
  to: number,
  field: number,
): void {
  const { starts, ends, nulls, bytes } = text;
  const { words, starts: keyStarts } = keys;
  const lastWordAt = bytes.length - 4;
  for (let row = from; row < to; row++) {
    let at = starts[row];
    const end = nulls !== null && nulls[row] !== 0 ? at : ends[row];
    words[keyStarts[row] + field] = end - at;
    let hash = mixWord(hashes[row - from], end - at);
    let tail = tails[row - from];
    for (; at + 4 < end; at += 4) {
      const word = view.getInt32(at, true);
      words[tail++] = word;
      hash = mixWord(hash, word);
    }
    if (at < end) {
      const whole = at <= lastWordAt ? view.getInt32(at, true) : lastBytes(bytes, at);
      const word = whole & (-1 >>> (32 - 8 * (end - at)));
      words[tail++] = word;
      hash = mixWord(hash, word);
    }
    hashes[row - from] = hash;
    tails[row - from] = tail;
  }
}

function lastBytes(bytes: Uint8Array, at: number): number {
  let word = 0;
  for (let i = bytes.length - 1; i >= at; i--) word = (word << 8) | bytes[i];
  return word;
}
