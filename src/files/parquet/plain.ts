import type { SchemaElement } from 'hyparquet';
import { usedBytes } from '../../columns/gather.js';
import {
  type FixedVector,
  floatsOf,
  isVariable,
  longsOf,
  readerOf,
  type VariableVector,
  type Vector,
  WORDS,
} from '../../columns/vector.js';
import { SqlError } from '../../errors/sql-error.js';
import { floorDivide, NANOS_PER_DAY } from '../../types/calendar.js';
import { JULIAN_DAY_OF_1970 } from './conversions.js';
import { bytesOf } from './views.js';

/** Up to this length, a loop copies bytes faster than `set` on a new view. */
const SHORT_RANGE = 48;

/** A vector with no NULLs in the PLAIN encoding of its column. */
export function encodePlain(vector: Vector, element: SchemaElement): Uint8Array {
  if (isVariable(vector)) return lengthPrefixed(vector);
  const annotation = element.logical_type;
  switch (element.type) {
    case 'BOOLEAN':
      return packedBits(vector.words);
    case 'FLOAT':
      return bytesOf(new Float32Array(floatsOf(vector)));
    case 'INT96':
      return int96(vector);
    case 'FIXED_LEN_BYTE_ARRAY':
      return bigEndian(vector, element.type_length as number);
    default:
      if (annotation?.type === 'TIME' && annotation.unit === 'MICROS') {
        return bytesOf(longsOf(vector).map((nanos) => nanos / 1000n));
      }
      return narrowed(vector, element.type === 'INT32' ? 1 : 2, element.name);
  }
}

/** Whether every value that is not NULL fits in its lowest `kept` words. */
export function fitsWords({ words, layout, length, nulls }: FixedVector, kept: number): boolean {
  const width = WORDS[layout];
  for (let row = 0; row < length; row++) {
    const sign = words[row * width + kept - 1] >> 31;
    for (let word = kept; word < width; word++) if (words[row * width + word] !== sign && !nulls?.[row]) return false;
  }
  return true;
}

function narrowed(vector: FixedVector, kept: number, columnName: string): Uint8Array {
  const { words, layout, length } = vector;
  const width = WORDS[layout];
  if (width === kept) return bytesOf(words);
  if (!fitsWords(vector, kept)) {
    const hint =
      layout === 'int128' ? 'Nanoseconds reach from 1677 to 2262. Cast the column to TIMESTAMP(6).' : undefined;
    throw new SqlError('data', `A value of column '${columnName}' is out of range for Parquet`, { hint });
  }
  const output = new Int32Array(length * kept);
  for (let row = 0; row < length; row++) {
    for (let word = 0; word < kept; word++) output[row * kept + word] = words[row * width + word];
  }
  return bytesOf(output);
}

function lengthPrefixed(vector: VariableVector): Uint8Array {
  const { starts, ends, bytes, length } = vector;
  const output = new Uint8Array(4 * length + usedBytes(vector));
  const view = new DataView(output.buffer);
  for (let row = 0, at = 0; row < length; row++) {
    const start = starts[row];
    const size = ends[row] - start;
    view.setInt32(at, size, true);
    at += 4;
    if (size > SHORT_RANGE) output.set(bytes.subarray(start, start + size), at);
    else for (let i = 0; i < size; i++) output[at + i] = bytes[start + i];
    at += size;
  }
  return output;
}

function packedBits(flags: Int32Array): Uint8Array {
  const output = new Uint8Array(Math.ceil(flags.length / 8));
  for (let i = 0; i < flags.length; i++) if (flags[i] !== 0) output[i >> 3] |= 1 << (i & 7);
  return output;
}

function bigEndian({ words, length }: FixedVector, width: number): Uint8Array {
  const input = bytesOf(words);
  const output = new Uint8Array(length * width);
  for (let row = 0; row < length; row++) {
    for (let i = 0; i < width; i++) output[row * width + i] = input[row * 16 + width - 1 - i];
  }
  return output;
}

function int96(vector: FixedVector): Uint8Array {
  const nanosAt = readerOf(vector);
  const output = Buffer.alloc(12 * vector.length);
  for (let row = 0; row < vector.length; row++) {
    const nanos = nanosAt(row) as bigint;
    const days = floorDivide(nanos, NANOS_PER_DAY);
    output.writeBigInt64LE(nanos - days * NANOS_PER_DAY, 12 * row);
    output.writeInt32LE(Number(days) + JULIAN_DAY_OF_1970, 12 * row + 8);
  }
  return output;
}
