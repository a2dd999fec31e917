import type { SqlType } from '../types/sql-type.js';
import type { Value } from '../types/value.js';
import { allocateInts } from './memory.js';

export type FixedLayout = 'boolean' | 'int32' | 'int64' | 'int128' | 'float64';
export type VariableLayout = 'text' | 'bytes';
export type Layout = FixedLayout | VariableLayout;

/**
 * Fixed-width values as little-endian 32-bit words, so that one loop hashes, compares and copies them all
 * and no `bigint` is made on the way.
 */
export interface FixedVector {
  readonly layout: FixedLayout;
  readonly length: number;
  /** 1 where the row is NULL; such a row's value is arbitrary. Absent when no row is NULL. */
  readonly nulls: Uint8Array | null;
  /** `WORDS[layout]` words a row, starting on an 8-byte boundary if there are several. */
  readonly words: Int32Array;
}

/**
 * Each row is a range of `bytes`, UTF-8 for text. Ranges may overlap and leave gaps, so a reader can point
 * into a file's own bytes and a filter copies no text. A NULL row's range is arbitrary, but within `bytes`.
 */
export interface VariableVector {
  readonly layout: VariableLayout;
  readonly length: number;
  readonly nulls: Uint8Array | null;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly bytes: Uint8Array;
}

/** An immutable column. Plain data with no SQL type: the plan knows that. */
export type Vector = FixedVector | VariableVector;

export const WORDS: Readonly<Record<FixedLayout, number>> = { boolean: 1, int32: 1, int64: 2, int128: 4, float64: 2 };

export const isVariableLayout = (layout: Layout): layout is VariableLayout => layout === 'text' || layout === 'bytes';
export const isVariable = (vector: Vector): vector is VariableVector => isVariableLayout(vector.layout);

export function layoutOf(type: SqlType): Layout {
  switch (type.kind) {
    case 'boolean':
      return 'boolean';
    case 'null':
    case 'tinyint':
    case 'smallint':
    case 'int':
    case 'date':
    case 'monthInterval':
      return 'int32';
    case 'bigint':
    case 'time':
    case 'dayInterval':
      return 'int64';
    case 'decimal':
      return type.precision <= 18 ? 'int64' : 'int128';
    case 'timestamp':
      return type.precision <= 6 ? 'int64' : 'int128';
    case 'float':
    case 'double':
      return 'float64';
    case 'char':
    case 'varchar':
      return 'text';
    case 'binary':
    case 'varbinary':
      return 'bytes';
  }
}

// Every vector is made by one of these two, so that V8 sees two shapes and no more.
export function fixedVector(
  layout: FixedLayout,
  length: number,
  nulls: Uint8Array | null = null,
  words: Int32Array = allocateInts(length * WORDS[layout]),
): FixedVector {
  return { layout, length, nulls, words };
}

export function variableVector(
  layout: VariableLayout,
  nulls: Uint8Array | null,
  starts: Int32Array,
  ends: Int32Array,
  bytes: Uint8Array,
): VariableVector {
  return { layout, length: starts.length, nulls, starts, ends, bytes };
}

export const floatsOf = ({ words }: FixedVector): Float64Array =>
  new Float64Array(words.buffer, words.byteOffset, words.length >> 1);

/** One element a row for `int64`; low half, then high half, for `int128`. */
export const longsOf = ({ words }: FixedVector): BigInt64Array =>
  new BigInt64Array(words.buffer, words.byteOffset, words.length >> 1);

/** Reads a vector cell by cell, for code off the hot path. */
export function readerOf(vector: Vector): (row: number) => Value {
  const read = presentReaderOf(vector);
  const { nulls } = vector;
  return nulls ? (row) => (nulls[row] ? null : read(row)) : read;
}

function presentReaderOf(vector: Vector): (row: number) => Value {
  if (isVariable(vector)) {
    const { starts, ends, bytes } = vector;
    if (vector.layout === 'bytes') return (row) => bytes.subarray(starts[row], ends[row]);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return (row) => buffer.toString('utf8', starts[row], ends[row]);
  }
  const { words, layout } = vector;
  if (layout === 'boolean') return (row) => words[row] !== 0;
  if (layout === 'int32') return (row) => words[row];
  if (layout === 'int128') {
    const halves = longsOf(vector);
    return (row) => (halves[2 * row + 1] << 64n) | BigInt.asUintN(64, halves[2 * row]);
  }
  const values = layout === 'int64' ? longsOf(vector) : floatsOf(vector);
  return (row) => values[row];
}

export const valueAt = (vector: Vector, row: number): Value => readerOf(vector)(row);
