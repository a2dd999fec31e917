// Numbers to digits, with no string on the way. Each function writes at `at` and returns the next position.
import { formatFloat } from '../../types/format.js';
import { MINUS, POINT, writeAscii, ZERO } from './ascii.js';

const WORD = 2 ** 32;
const MILLION = 1_000_000;

function countDigits(value: number): number {
  if (value < 100_000) return value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : value < 10_000 ? 4 : 5;
  return value < 10_000_000 ? (value < MILLION ? 6 : 7) : value < 100_000_000 ? 8 : value < 1_000_000_000 ? 9 : 10;
}

/** Exactly `width` digits of a value below 2³¹. */
export function writePadded(out: Uint8Array, at: number, value: number, width: number): number {
  let rest = value | 0;
  for (let i = at + width - 1; i >= at; i--) {
    const tens = (rest / 10) | 0;
    out[i] = ZERO + rest - tens * 10;
    rest = tens;
  }
  return at + width;
}

export function writeInt32(out: Uint8Array, at: number, value: number): number {
  if (value >= 0) return writePadded(out, at, value, countDigits(value));
  out[at] = MINUS;
  return writeWhole(out, at + 1, -value, 1);
}

/** At least `width` digits of a whole number below 2⁵³. */
function writeWhole(out: Uint8Array, at: number, value: number, width: number): number {
  if (value < 1e9) return writePadded(out, at, value, Math.max(width, countDigits(value)));
  const high = Math.floor(value / 1e9);
  const middle = writePadded(out, at, high, Math.max(width - 9, countDigits(high)));
  return writePadded(out, middle, value - high * 1e9, 9);
}

const limbs = new Uint32Array(4);
const groups = new Int32Array(7);

/** At least `width` digits of the magnitude of any two's-complement integer, by long division. */
function writeWide(out: Uint8Array, at: number, words: Int32Array, first: number, size: number, width: number): number {
  const negative = words[first + size - 1] < 0;
  for (let i = 0, carry = 1; i < size; i++) {
    limbs[i] = negative ? ~words[first + i] + carry : words[first + i];
    if (limbs[i] !== 0) carry = 0;
  }
  let count = 0;
  for (let top = size - 1; top >= 0; ) {
    let rest = 0;
    for (let i = top; i >= 0; i--) {
      const part = rest * WORD + limbs[i];
      limbs[i] = part / MILLION;
      rest = part - limbs[i] * MILLION;
    }
    groups[count++] = rest;
    while (top >= 0 && limbs[top] === 0) top--;
  }
  let end = writeWhole(out, at, groups[--count], width - 6 * count);
  while (count > 0) end = writePadded(out, end, groups[--count], 6);
  return end;
}

function insertPoint(out: Uint8Array, end: number, scale: number): number {
  for (let i = end; i > end - scale; i--) out[i] = out[i - 1];
  out[end - scale] = POINT;
  return end + 1;
}

/** The integer in the `size` words from `first`, with its last `scale` digits behind a point. */
export function writeDecimal(
  out: Uint8Array,
  at: number,
  words: Int32Array,
  first: number,
  size: number,
  scale: number,
): number {
  const high = words[first + 1];
  const sign = high >> 31;
  const fitsDouble = high >> 20 === sign && (size === 2 || (words[first + 2] === sign && words[first + 3] === sign));
  let start = at;
  if (words[first + size - 1] < 0) out[start++] = MINUS;
  const end = fitsDouble
    ? writeWhole(out, start, Math.abs(high * WORD + (words[first] >>> 0)), scale + 1)
    : writeWide(out, start, words, first, size, scale + 1);
  return scale === 0 ? end : insertPoint(out, end, scale);
}

export function writeDouble(out: Uint8Array, at: number, value: number): number {
  const size = Math.abs(value);
  const scaled = Math.round(size * 1e8);
  // At most 15 digits that read back as the value are its shortest spelling, once their last zeros are gone.
  if (!(size >= 1e-3 && size < 1e7 && scaled / 1e8 === size)) return writeAscii(out, at, formatFloat(value, 'double'));
  let start = at;
  if (value < 0) out[start++] = MINUS;
  let end = insertPoint(out, writeWhole(out, start, scaled, 9), 8);
  while (out[end - 1] === ZERO && out[end - 2] !== POINT) end--;
  return end;
}
