import { isUtf8 } from 'node:buffer';
import { vectorOf } from '../../columns/build.js';
import {
  type FixedLayout,
  type FixedVector,
  fixedVector,
  floatsOf,
  isVariable,
  type Layout,
  longsOf,
  type VariableVector,
  type Vector,
  variableVector,
  WORDS,
} from '../../columns/vector.js';
import { NANOS_PER_DAY } from '../../types/calendar.js';
import { formatDecimal } from '../../types/format.js';
import type { Value } from '../../types/value.js';
import { expectThat } from './faults.js';
import { viewOf } from './views.js';

// Each function takes a page's values as `decodeValues` gives them, so there are no NULLs among them.

export const JULIAN_DAY_OF_1970 = 2_440_588;

/** Integers in another width. Byte ranges are big-endian two's complement, which is how decimals are stored. */
export function toIntegers(raw: Vector, layout: FixedLayout, unsigned = false): FixedVector {
  if (isVariable(raw)) return fromBigEndian(raw, layout);
  if (raw.layout === layout) return raw;
  const vector = fixedVector(layout, raw.length);
  const { words } = vector;
  const from = WORDS[raw.layout];
  const to = WORDS[layout];
  for (let row = 0; row < raw.length; row++) {
    const sign = unsigned ? 0 : raw.words[row * from + from - 1] >> 31;
    for (let word = 0; word < to; word++) words[row * to + word] = word < from ? raw.words[row * from + word] : sign;
  }
  return vector;
}

function fromBigEndian({ starts, ends, bytes, length }: VariableVector, layout: FixedLayout): FixedVector {
  const vector = fixedVector(layout, length);
  const width = 4 * WORDS[layout];
  const output = new Uint8Array(vector.words.buffer);
  for (let row = 0; row < length; row++) {
    const start = starts[row];
    const end = ends[row];
    const sign = start < end && bytes[start] >= 128 ? 255 : 0;
    for (let i = 0; i < width; i++) output[row * width + i] = end - i > start ? bytes[end - i - 1] : sign;
    for (let i = start; i < end - width; i++) expectThat(bytes[i] === sign, 'a decimal is too large for its type');
  }
  return vector;
}

export function multiplied(raw: Vector, factor: bigint): FixedVector {
  const vector = toIntegers(raw, 'int64');
  const longs = longsOf(vector);
  for (let row = 0; row < longs.length; row++) {
    const product = longs[row] * factor;
    longs[row] = product;
    expectThat(longs[row] === product, 'a time is out of range');
  }
  return vector;
}

export function toDoubles(raw: Vector): FixedVector {
  const { layout, length, words } = raw as FixedVector;
  if (layout === 'int64') return fixedVector('float64', length, null, words);
  const vector = fixedVector('float64', length);
  floatsOf(vector).set(new Float32Array(words.buffer, words.byteOffset, length));
  return vector;
}

export function toText(raw: Vector): VariableVector {
  const { starts, ends, bytes, length } = raw as VariableVector;
  // One call nearly always settles it, since the lengths between short values are ASCII too.
  if (length > 0 && !isUtf8(bytes.subarray(starts[0], ends[length - 1]))) {
    for (let row = 0; row < length; row++)
      expectThat(isUtf8(bytes.subarray(starts[row], ends[row])), 'text is not UTF-8');
  }
  return variableVector('text', null, starts, ends, bytes);
}

/** For the rare types, which are not worth a loop of their own. */
export function cellByCell(raw: Vector, layout: Layout, convert: (cell: Buffer) => Value): Vector {
  const { starts, ends, bytes, length } = raw as VariableVector;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return vectorOf(
    layout,
    Array.from({ length }, (_, row) => convert(buffer.subarray(starts[row], ends[row]))),
  );
}

/** INT96 is the nanoseconds of the day, then the Julian day. */
export function fromInt96(raw: Vector, layout: 'int64' | 'int128'): FixedVector {
  const { starts, bytes, length } = raw as VariableVector;
  const view = viewOf(bytes);
  const vector = fixedVector(layout, length);
  const longs = longsOf(vector);
  for (let row = 0; row < length; row++) {
    const nanosOfDay = view.getBigInt64(starts[row], true);
    const days = BigInt(view.getInt32(starts[row] + 8, true) - JULIAN_DAY_OF_1970);
    if (layout === 'int64') {
      longs[row] = days * (NANOS_PER_DAY / 1000n) + nanosOfDay / 1000n;
    } else {
      const nanos = days * NANOS_PER_DAY + nanosOfDay;
      longs[2 * row] = nanos;
      longs[2 * row + 1] = nanos >> 64n;
    }
  }
  return vector;
}

export function halfFloat(cell: Buffer): number {
  const bits = cell.readUInt16LE();
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const sign = bits >> 15 ? -1 : 1;
  if (exponent === 31) return fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25));
}

export const uuidText = (cell: Buffer): string =>
  cell.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

/** ISO 8601, since no SQL interval type holds both months and days. */
export function intervalText(cell: Buffer): string {
  return `P${cell.readInt32LE(0)}M${cell.readInt32LE(4)}DT${cell.readUInt32LE(8) / 1000}S`;
}

export function wideDecimalText(cell: Buffer, scale: number): string {
  return formatDecimal(BigInt.asIntN(8 * cell.length, BigInt(`0x0${cell.toString('hex')}`)), scale);
}
