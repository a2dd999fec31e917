// biome-ignore-all lint/style/useImportType: AssemblyScript has no type imports.
// Plain numbers from text. Each kernel stops at the first row that it cannot do, and gives that row.
import {
  CellScan,
  MINUS,
  powerOfTen,
  SEEN_DIGITS,
  SEEN_NULL,
  SEEN_PAST_BIGINT,
  SEEN_PAST_DOUBLE,
  SEEN_PAST_INT,
  SPACE,
  ZERO,
} from './cells';

/** Any number of this many digits fits 64 bits. */
const SHORT_DIGITS: u32 = 18;
/** Added to the scale of a number with more digits, which is read again when it is packed. */
const LONG: i32 = 1 << 16;
const MOST_DIGITS: usize = 40;

/** Takes digits with at most a minus sign and a decimal mark, and no needless zero before them. */
export function scanNumbers(address: usize, from: usize, mark: u32): usize {
  const scan = changetype<CellScan>(address);
  const text = scan.text;
  let row = from;
  for (let cell = scan.bounds + from * 8; row < scan.rows; row++, cell += 8) {
    let start = load<i32>(cell);
    let end = load<i32>(cell, 4);
    while (start < end && u32(load<u8>(text + start)) === SPACE) start++;
    while (start < end && u32(load<u8>(text + end - 1)) === SPACE) end--;
    store<u8>(scan.nulls + row, u8(start >= end));
    if (start >= end) scan.seen |= SEEN_NULL;
    else if (!scanNumber(scan, row, text + start, text + end, mark)) break;
  }
  return row;
}

function scanNumber(scan: CellScan, row: usize, start: usize, end: usize, mark: u32): bool {
  const isNegative = u32(load<u8>(start)) === MINUS;
  const first = start + usize(isNegative);
  let point = end;
  let amount: u64 = 0;
  for (let at = first; at < end; at++) {
    const digit = u32(load<u8>(at)) - ZERO;
    if (digit <= 9) amount = amount * 10 + digit;
    else if (digit === mark - ZERO && point === end && at + 1 < end) point = at;
    else return false;
  }
  const whole = u32(point - first);
  const scale = point === end ? 0 : u32(end - point - 1);
  if (whole === 0 || (u32(load<u8>(first)) === ZERO && whole > 1) || end - first > MOST_DIGITS) return false;
  scan.whole = max(scan.whole, whole);
  scan.scale = max(scan.scale, scale);
  scan.seen |= SEEN_DIGITS | select<u32>(SEEN_PAST_INT, 0, amount > 0x7fffffff + u64(isNegative));
  if (whole + scale > 15) scan.seen |= seenInLong(first, end, whole, amount, isNegative);
  store<u64>(scan.amounts + 8 * row, select<u64>(-amount, amount, isNegative));
  // Only a double has a negative zero, and the long way keeps it.
  const isLong = whole + scale > SHORT_DIGITS || (amount === 0 && isNegative);
  store<i32>(scan.units + 4 * row, i32(scale) | select<i32>(LONG, 0, isLong));
  return true;
}

/** A double gives back any 15 digits, and the 17 that a program printed for it. */
function seenInLong(first: usize, end: usize, whole: u32, amount: u64, isNegative: bool): u32 {
  let digits: u32 = 0;
  for (let at = first; at < end; at++) {
    const digit = u32(load<u8>(at)) - ZERO;
    if (digit <= 9 && (digit > 0 || digits > 0)) digits++;
  }
  const isPastBigint = digits > 19 || amount > u64(i64.MAX_VALUE) + u64(isNegative);
  return SEEN_PAST_INT | (whole > 15 || digits > 17 ? SEEN_PAST_DOUBLE : 0) | (isPastBigint ? SEEN_PAST_BIGINT : 0);
}

/**
 * Stores each number times ten to the `scale` in `size` words. It is taken
 * if it is below `bound`, or has at most `mostDigits` and fits the words.
 */
export function packExact(
  address: usize,
  from: usize,
  words: usize,
  size: usize,
  scale: i32,
  bound: f64,
  mostDigits: i32,
): usize {
  const scan = changetype<CellScan>(address);
  const shortBound = i64(min<f64>(bound, 1e18));
  let row = from;
  for (let at = words + 4 * size * from; row < scan.rows; row++, at += 4 * size) {
    if (load<u8>(scan.nulls + row)) continue;
    const units = load<i32>(scan.units + 4 * row);
    const zeros = scale - (units & (LONG - 1));
    if (units < 0 || zeros < 0) break;
    let value = load<i64>(scan.amounts + 8 * row);
    let isShort = units < LONG;
    if (zeros > 0) {
      const power = i64(powerOfTen(min<i32>(zeros, SHORT_DIGITS)));
      isShort = isShort && zeros <= i32(SHORT_DIGITS) && abs(f64(value)) * f64(power) < 1e18;
      value *= power;
    }
    if (isShort && abs(value) < shortBound) storeShort(at, size, value);
    else if (!storeLong(scan, row, at, size, zeros, mostDigits)) break;
  }
  return row;
}

function storeShort(at: usize, size: usize, value: i64): void {
  if (size === 1) store<i32>(at, i32(value));
  else store<i64>(at, value);
  if (size === 4) store<i64>(at, value >> 63, 8);
}

/** Long multiplication, from the text again. */
function storeLong(scan: CellScan, row: usize, target: usize, size: usize, zeros: i32, mostDigits: i32): bool {
  const cell = scan.bounds + row * 8;
  const end = scan.text + load<u32>(cell, 4);
  let low: u64 = 0;
  let high: u64 = 0;
  let digits = 0;
  let isNegative = false;
  for (let at = scan.text + load<u32>(cell); at < end + zeros; at++) {
    const byte = at < end ? u32(load<u8>(at)) : ZERO;
    if (byte === MINUS) isNegative = true;
    if (byte < ZERO) continue;
    if (byte > ZERO || digits > 0) digits++;
    const bottom = (low & 0xffffffff) * 10 + (byte - ZERO);
    const middle = (low >> 32) * 10 + (bottom >> 32);
    low = (middle << 32) | (bottom & 0xffffffff);
    high = high * 10 + (middle >> 32);
  }
  if (digits > mostDigits || (size < 4 && low >> u64(32 * size - 1) !== 0)) return false;
  storeShort(target, size, select<u64>(-low, low, isNegative));
  if (size === 4) store<u64>(target, select<u64>(~high + u64(low === 0), high, isNegative), 8);
  return true;
}

/** Both operands are exact, so the one rounding of the division gives the nearest double. */
export function packFloats(address: usize, from: usize, floats: usize): usize {
  const scan = changetype<CellScan>(address);
  let row = from;
  for (; row < scan.rows; row++) {
    if (load<u8>(scan.nulls + row)) continue;
    const scale = load<u32>(scan.units + 4 * row);
    const amount = load<i64>(scan.amounts + 8 * row);
    if (scale > SHORT_DIGITS || abs(amount) >> 53 !== 0) break;
    store<f64>(floats + 8 * row, f64(amount) / f64(powerOfTen(scale)));
  }
  return row;
}
