import { expectThat } from './faults.js';

/** Up to this width, a value lies within the four bytes at its first bit. */
const WIDEST_IN_ONE_LOAD = 25;

/** Decodes Parquet's mix of repeated and bit-packed runs, which holds levels, dictionary indexes and booleans. */
export function decodeHybrid(bytes: Uint8Array, width: number, count: number): Int32Array {
  expectThat(width <= 32, 'a bit width is over 32');
  const values = new Int32Array(count);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let filled = 0, at = 0; filled < count && width > 0; ) {
    let header = 0;
    for (let shift = 0, byte = 128; byte >= 128; shift += 7) {
      byte = view.getUint8(at++);
      header |= (byte & 127) << shift;
    }
    const isPacked = (header & 1) === 1;
    const end = Math.min(count, filled + (header >>> 1) * (isPacked ? 8 : 1));
    if (isPacked) {
      unpackBits(view, at, width, values, filled, end);
      at += (header >>> 1) * width;
    } else {
      let value = 0;
      for (let shift = 0; shift < width; shift += 8) value |= view.getUint8(at++) << shift;
      values.fill(value, filled, end);
    }
    filled = end;
  }
  return values;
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
