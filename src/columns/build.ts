import type { Value } from '../types/value.js';
import { gatherVector } from './gather.js';
import { allocateBytes, allocateInts } from './memory.js';
import {
  type FixedVector,
  fixedVector,
  floatsOf,
  isVariableLayout,
  type Layout,
  longsOf,
  type VariableLayout,
  type Vector,
  variableVector,
} from './vector.js';

/** Packs cells into a vector, for code off the hot path. */
export function vectorOf(layout: Layout, values: readonly Value[]): Vector {
  const nulls = values.includes(null) ? allocateBytes(values.length) : null;
  if (nulls) for (let row = 0; row < values.length; row++) nulls[row] = values[row] === null ? 1 : 0;
  if (isVariableLayout(layout)) return packVariable(layout, values as (string | Uint8Array | null)[], nulls);
  const vector = fixedVector(layout, values.length, nulls);
  fillFixed(vector, values);
  return vector;
}

export function constantVector(layout: Layout, value: Value, length: number): Vector {
  return gatherVector(vectorOf(layout, [value]), new Int32Array(length));
}

function fillFixed(vector: FixedVector, values: readonly Value[]): void {
  if (vector.layout === 'int64') {
    const longs = longsOf(vector);
    for (let row = 0; row < values.length; row++) longs[row] = (values[row] ?? 0n) as bigint;
  } else if (vector.layout === 'int128') {
    const halves = longsOf(vector);
    for (let row = 0; row < values.length; row++) {
      const value = (values[row] ?? 0n) as bigint;
      halves[2 * row] = value;
      halves[2 * row + 1] = value >> 64n;
    }
  } else {
    const numbers = vector.layout === 'float64' ? floatsOf(vector) : vector.words;
    for (let row = 0; row < values.length; row++) numbers[row] = Number(values[row]);
  }
}

function packVariable(
  layout: VariableLayout,
  values: readonly (string | Uint8Array | null)[],
  nulls: Uint8Array | null,
): Vector {
  let size = 0;
  for (const value of values) size += value === null ? 0 : Buffer.byteLength(value);
  const bytes = allocateBytes(size);
  const buffer = Buffer.from(bytes.buffer);
  const offsets = allocateInts(values.length + 1);
  for (let row = 0, at = 0; row < values.length; row++) {
    const value = values[row];
    if (typeof value === 'string') {
      at += buffer.write(value, at);
    } else if (value) {
      bytes.set(value, at);
      at += value.length;
    }
    offsets[row + 1] = at;
  }
  return variableVector(layout, nulls, offsets.subarray(0, values.length), offsets.subarray(1), bytes);
}
