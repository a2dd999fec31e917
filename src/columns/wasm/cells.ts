// What the kernels that parse text cells share with `files/cells/`.

export const LF: u32 = 0x0a;
export const CR: u32 = 0x0d;
export const SPACE: u32 = 0x20;
export const MINUS: u32 = 0x2d;
export const POINT: u32 = 0x2e;
export const ZERO: u32 = 0x30;
export const COLON: u32 = 0x3a;

/** The end of a cell that is NULL. */
export const NO_VALUE: i32 = -1;

/** Bits of `Seen` in `files/cells/scan.ts`. */
export const SEEN_DIGITS: u32 = 1;
export const SEEN_PAST_INT: u32 = 32;
export const SEEN_PAST_BIGINT: u32 = 64;
export const SEEN_PAST_DOUBLE: u32 = 128;
export const SEEN_CLOCK: u32 = 256;
export const SEEN_ZONE: u32 = 512;
export const SEEN_NO_ZONE: u32 = 1024;
export const SEEN_NULL: u32 = 2048;

/** A column of text cells, and what parsing has made of them so far. */
@unmanaged
export class CellScan {
  text: usize;
  /** Each row's start and end. */
  bounds: usize;
  rows: usize;
  nulls: usize;
  /** Eight bytes a row: a number's digits, or the nanoseconds of a day. */
  amounts: usize;
  /** Four bytes a row: a number's scale, or a date's days. */
  units: usize;
  whole: u32;
  scale: u32;
  seen: u32;
}

/** Copies the cells' bounds to two arrays, and says whether any is NULL. */
export function takeRanges(bounds: usize, rows: usize, starts: usize, nulls: usize): bool {
  const ends = starts + 4 * rows;
  let hasNulls = false;
  for (let row: usize = 0, cell = bounds; row < rows; row++, cell += 8) {
    const end = load<i32>(cell, 4);
    const isNull = end === NO_VALUE;
    store<i32>(starts + 4 * row, select<i32>(0, load<i32>(cell), isNull));
    store<i32>(ends + 4 * row, select<i32>(0, end, isNull));
    store<u8>(nulls + row, u8(isNull));
    hasNulls = select<bool>(true, hasNulls, isNull);
  }
  return hasNulls;
}

export function powerOfTen(exponent: u32): u64 {
  let power: u64 = 1;
  for (let i: u32 = 0; i < exponent; i++) power *= 10;
  return power;
}
