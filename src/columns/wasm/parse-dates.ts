// biome-ignore-all lint/style/useImportType: AssemblyScript has no type imports.
import {
  CellScan,
  COLON,
  MINUS,
  POINT,
  powerOfTen,
  SEEN_CLOCK,
  SEEN_NO_ZONE,
  SEEN_NULL,
  SEEN_ZONE,
  SPACE,
  ZERO,
} from './cells';

const LETTER_T: u32 = 0x54;
const LETTER_Z: u32 = 0x5a;
/** Larger than any field, and small enough to add. */
const NO_PAIR: u32 = 1_000_000;

/** Takes `2025-03-14`, with or without `12:30:00.123Z` after it. Stops at any other row, and gives that row. */
export function scanIsoDates(address: usize, from: usize): usize {
  const scan = changetype<CellScan>(address);
  let row = from;
  for (let cell = scan.bounds + from * 8; row < scan.rows; row++, cell += 8) {
    const start = load<i32>(cell);
    const length = load<i32>(cell, 4) - start;
    store<u8>(scan.nulls + row, u8(length <= 0));
    if (length <= 0) scan.seen |= SEEN_NULL;
    else if (length < 10 || !scanDate(scan, row, scan.text + start)) break;
    else if (length > 10) {
      if (!scanClock(scan, row, scan.text + start + 10, scan.text + start + length)) break;
    } else {
      store<f64>(scan.amounts + 8 * row, 0);
      scan.seen |= SEEN_NO_ZONE;
    }
  }
  return row;
}

function byteAt(at: usize): u32 {
  return load<u8>(at);
}

function pairAt(at: usize): u32 {
  const tens = byteAt(at) - ZERO;
  const ones = byteAt(at + 1) - ZERO;
  return select<u32>(tens * 10 + ones, NO_PAIR, max(tens, ones) <= 9);
}

function scanDate(scan: CellScan, row: usize, at: usize): bool {
  const year = pairAt(at) * 100 + pairAt(at + 2);
  const month = pairAt(at + 5);
  const day = pairAt(at + 8);
  // Two bits a month give its days past 28. A leap day is left to the general parser.
  const monthLength = 28 + ((0x3bbeecc >> (2 * month)) & 3);
  if (
    byteAt(at + 4) !== MINUS ||
    byteAt(at + 7) !== MINUS ||
    year - 1 > 9998 ||
    month - 1 > 11 ||
    day - 1 >= u32(monthLength)
  )
    return false;
  // As `daysFromCivil` counts, from March.
  const years = year - u32(month <= 2);
  const dayOfYear = (153 * select<u32>(month + 9, month - 3, month <= 2) + 2) / 5 + day - 1;
  store<i32>(scan.units + 4 * row, i32(years * 365 + years / 4 - years / 100 + years / 400 + dayOfYear) - 719_468);
  return true;
}

function scanClock(scan: CellScan, row: usize, at: usize, end: usize): bool {
  const hasZone = byteAt(end - 1) === LETTER_Z;
  const last = end - usize(hasZone);
  if (last < at + 9 || (byteAt(at) !== SPACE && byteAt(at) !== LETTER_T)) return false;
  const hour = pairAt(at + 1);
  const minute = pairAt(at + 4);
  const second = pairAt(at + 7);
  if (byteAt(at + 3) !== COLON || byteAt(at + 6) !== COLON || hour > 23 || minute > 59 || second > 59) return false;
  let nanos: u64 = 0;
  if (last > at + 9) {
    const digits = u32(last - at - 10);
    if (byteAt(at + 9) !== POINT || digits - 1 > 8) return false;
    for (let digit = at + 10; digit < last; digit++) {
      if (byteAt(digit) - ZERO > 9) return false;
      nanos = nanos * 10 + (byteAt(digit) - ZERO);
    }
    nanos *= powerOfTen(9 - digits);
    scan.scale = max(scan.scale, digits);
  }
  store<f64>(scan.amounts + 8 * row, f64(hour * 3600 + minute * 60 + second) * 1e9 + f64(i64(nanos)));
  scan.seen |= SEEN_CLOCK | (hasZone ? SEEN_ZONE : SEEN_NO_ZONE);
  return true;
}
