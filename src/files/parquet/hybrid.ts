import { readVarInt } from 'hyparquet/src/thrift.js';
import { expectThat } from './faults.js';
import { viewOf } from './views.js';

/** Up to this width, a value lies within the four bytes at its first bit. */
const WIDEST_IN_ONE_LOAD = 25;

/** Decodes Parquet's mix of repeated and bit-packed runs, which holds levels, dictionary indexes and booleans. */
export function decodeHybrid(bytes: Uint8Array, width: number, values: Int32Array): Int32Array {
  expectThat(width <= 32, 'a bit width is over 32');
  if (width === 0) return values.fill(0);
  const count = values.length;
  const view = viewOf(bytes);
  const reader = { view, offset: 0 };
  for (let filled = 0; filled < count; ) {
    const header = readVarInt(reader);
    const isPacked = (header & 1) === 1;
    const end = Math.min(count, filled + (header >>> 1) * (isPacked ? 8 : 1));
    if (isPacked) {
      unpackBits(view, reader.offset, width, values, filled, end);
      reader.offset += (header >>> 1) * width;
    } else {
      let value = 0;
      for (let shift = 0; shift < width; shift += 8) value |= view.getUint8(reader.offset++) << shift;
      values.fill(value, filled, end);
    }
    filled = end;
  }
  return values;
}

/** Whether the runs start with `count` copies of a one-byte value, as the levels of a page with no NULL mostly do. */
export function isOneRun(bytes: Uint8Array, value: number, count: number): boolean {
  const reader = { view: viewOf(bytes), offset: 0 };
  return count === 0 || (readVarInt(reader) === 2 * count && bytes[reader.offset] === value && value < 256);
}

/** Fills `values` from `start` to `end` with the numbers of `width` bits each that begin at byte `at`. */
export function unpackBits(
  view: DataView,
  at: number,
  width: number,
  values: Int32Array,
  start: number,
  end: number,
): void {
  const mask = (2 ** width - 1) | 0;
  const lastLoad = width <= WIDEST_IN_ONE_LOAD ? view.byteLength - 4 : -1;
  let byte = at;
  let bit = 0;
  for (let i = start; i < end; i++) {
    if (byte <= lastLoad) {
      values[i] = (view.getInt32(byte, true) >>> bit) & mask;
    } else {
      let value = view.getUint8(byte) >>> bit;
      for (let have = 8 - bit, next = byte + 1; have < width; have += 8) value |= view.getUint8(next++) << have;
      values[i] = value & mask;
    }
    byte += (bit + width) >>> 3;
    bit = (bit + width) & 7;
  }
}
