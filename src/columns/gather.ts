import { checkLimit, LIMITS } from '../errors/limits.js';
import { allocateBytes, allocateInts, bytesOf, copyBytes } from './memory.js';
import { appendRanges } from './text-ranges.js';
import {
  type FixedVector,
  fixedVector,
  isVariable,
  type VariableVector,
  type Vector,
  variableVector,
  WORDS,
} from './vector.js';

/** The given rows, in the given order. Row −1 gives NULL, which is how an outer join pads. */
export function gatherVector(vector: Vector, rows: Int32Array, pads = rows.includes(-1)): Vector {
  const nulls = vector.nulls || pads ? gatherNulls(vector.nulls, rows) : null;
  if (!isVariable(vector)) {
    return fixedVector(vector.layout, rows.length, nulls, gatherWords(vector.words, WORDS[vector.layout], rows));
  }
  const starts = gatherWords(vector.starts, 1, rows);
  return variableVector(vector.layout, nulls, starts, gatherWords(vector.ends, 1, rows), vector.bytes);
}

function gatherNulls(nulls: Uint8Array | null, rows: Int32Array): Uint8Array {
  const gathered = allocateBytes(rows.length);
  for (let i = 0; i < rows.length; i++) gathered[i] = rows[i] < 0 ? 1 : nulls ? nulls[rows[i]] : 0;
  return gathered;
}

function gatherWords(words: Int32Array, width: number, rows: Int32Array): Int32Array {
  const gathered = allocateInts(rows.length * width);
  if (width === 1) gatherSingles(words, rows, gathered);
  else for (let word = 0; word < width; word += 2) gatherPairs(words, width, word, rows, gathered);
  return gathered;
}

function gatherSingles(words: Int32Array, rows: Int32Array, gathered: Int32Array): void {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (row >= 0) gathered[i] = words[row];
  }
}

function gatherPairs(words: Int32Array, width: number, word: number, rows: Int32Array, gathered: Int32Array): void {
  for (let i = 0, to = word; i < rows.length; i++, to += width) {
    const from = rows[i] * width + word;
    if (from < 0) continue;
    gathered[to] = words[from];
    gathered[to + 1] = words[from + 1];
  }
}

/** A view of rows `start` to `end`; nothing is copied. */
export function sliceVector(vector: Vector, start: number, end: number): Vector {
  const nulls = vector.nulls?.subarray(start, end) ?? null;
  if (isVariable(vector)) {
    const { layout, starts, ends, bytes } = vector;
    return variableVector(layout, nulls, starts.subarray(start, end), ends.subarray(start, end), bytes);
  }
  const width = WORDS[vector.layout];
  return fixedVector(vector.layout, end - start, nulls, vector.words.subarray(start * width, end * width));
}

/** Copies one or more vectors of one layout into a new one, which holds on to none of their memory. */
export function concatVectors(vectors: readonly Vector[]): Vector {
  const length = vectors.reduce((sum, vector) => sum + vector.length, 0);
  const nulls = vectors.some((vector) => vector.nulls) ? allocateBytes(length) : null;
  let row = 0;
  for (const vector of vectors) {
    if (vector.nulls) nulls?.set(vector.nulls, row);
    row += vector.length;
  }
  return isVariable(vectors[0])
    ? concatVariable(vectors as VariableVector[], length, nulls)
    : concatFixed(vectors as FixedVector[], length, nulls);
}

function concatFixed(vectors: readonly FixedVector[], length: number, nulls: Uint8Array | null): Vector {
  const joined = fixedVector(vectors[0].layout, length, nulls);
  let at = 0;
  for (const { words } of vectors) {
    copyBytes(bytesOf(words), 0, words.byteLength, bytesOf(joined.words), at);
    at += words.byteLength;
  }
  return joined;
}

/** As far as 32-bit offsets reach. */
export const MOST_COLUMN_BYTES = LIMITS.batchTextBytes.value;

function concatVariable(vectors: readonly VariableVector[], length: number, nulls: Uint8Array | null): Vector {
  const sizes = vectors.map((vector) => usedBytes(vector));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  checkLimit('batchTextBytes', total);
  const joined = allocateBytes(total);
  const offsets = allocateInts(length + 1);
  let row = 0;
  for (const [i, vector] of vectors.entries()) {
    appendRanges(vector, sizes[i], joined, offsets.subarray(row));
    row += vector.length;
  }
  return variableVector(vectors[0].layout, nulls, offsets.subarray(0, length), offsets.subarray(1), joined);
}

/** The total length of a vector's ranges, or of every `stride`th one. */
export function usedBytes({ starts, ends }: VariableVector, stride = 1): number {
  let total = 0;
  for (let row = 0; row < starts.length; row += stride) total += ends[row] - starts[row];
  return total;
}
