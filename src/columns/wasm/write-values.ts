// Numbers and times to digits. Each function writes at `at`, perhaps up to 16 bytes past what it needs,
// and gives the next address.
import { COLON, MINUS, POINT, ZERO } from './cells';

const EIGHT_DIGITS: u64 = 100_000_000;
const ZEROS: u64 = (u64(0x30303030) << 32) | 0x30303030;

/** Eight digits, one a byte and the first lowest. Each step halves all the groups at once. */
function spread(value: u32): u64 {
  const fours = u64(value / 10_000) | (u64(value % 10_000) << 32);
  const hundreds = ((fours * 10_486) >> 20) & 0x0000007f0000007f;
  const pairs = hundreds | ((fours - hundreds * 100) << 16);
  const tens = ((pairs * 103) >> 10) & 0x000f000f000f000f;
  return tens | ((pairs - tens * 10) << 8);
}

/** At least `width` digits, and at least one. */
function writeDigits(at: usize, value: u64, width: i32): usize {
  if (value >= EIGHT_DIGITS || width > 8) {
    const high = value / EIGHT_DIGITS;
    const end =
      high < EIGHT_DIGITS && width <= 16 ? writeFew(at, u32(high), width - 8) : writeMany(at, high, width - 8);
    store<u64>(end, spread(u32(value - high * EIGHT_DIGITS)) | ZEROS);
    return end + 8;
  }
  return writeFew(at, u32(value), width);
}

function writeMany(at: usize, value: u64, width: i32): usize {
  if (value < EIGHT_DIGITS && width <= 8) return writeFew(at, u32(value), width);
  const end = writeMany(at, value / EIGHT_DIGITS, width - 8);
  store<u64>(end, spread(u32(value % EIGHT_DIGITS)) | ZEROS);
  return end + 8;
}

function writeFew(at: usize, value: u32, width: i32): usize {
  const digits = spread(value);
  const dropped = min<i32>(i32(ctz(digits)) >> 3, 8 - max(width, 1));
  store<u64>(at, (digits | ZEROS) >> u64(8 * dropped));
  return at + 8 - dropped;
}

function writeWide(at: usize, high: u64, low: u64, width: i32): usize {
  if (high === 0) return writeDigits(at, low, width);
  const middle = ((high % EIGHT_DIGITS) << 32) | (low >> 32);
  const bottom = ((middle % EIGHT_DIGITS) << 32) | (low & 0xffffffff);
  const end = writeWide(at, high / EIGHT_DIGITS, ((middle / EIGHT_DIGITS) << 32) | (bottom / EIGHT_DIGITS), width - 8);
  store<u64>(end, spread(u32(bottom % EIGHT_DIGITS)) | ZEROS);
  return end + 8;
}

/** A 128-bit integer, with its last `scale` digits behind a point. */
export function writeDecimal(at: usize, high: i64, low: u64, scale: i32): usize {
  store<u8>(at, MINUS);
  const start = at + usize(high < 0);
  const sizeLow = select<u64>(-low, low, high < 0);
  const sizeHigh = select<u64>(~high + i64(low === 0), high, high < 0);
  const end = sizeHigh === 0 ? writeDigits(start, sizeLow, scale + 1) : writeWide(start, sizeHigh, sizeLow, scale + 1);
  if (scale === 0) return end;
  const point = end - scale;
  if (scale <= 8) store<u64>(point + 1, load<u64>(point));
  else memory.copy(point + 1, point, scale);
  store<u8>(point, POINT);
  return end + 1;
}

/** A double that is known to have at most eight digits after its point, and seven before. */
export function writeShortDouble(at: usize, value: f64): usize {
  const scaled = i64(nearest(value * 1e8));
  let end = writeDecimal(at, scaled >> 63, scaled, 8);
  while (u32(load<u8>(end - 1)) === ZERO && u32(load<u8>(end - 2)) !== POINT) end--;
  return end;
}

/** Counts as `civilFromDays` does, from 20,000 eras of 400 years before the year 0 so that nothing is negative. */
export function writeDate(at: usize, days: i32): usize {
  const elapsed = u64(i64(days) + 719_468 + 146_097 * 20_000);
  const dayOfEra = u32(elapsed % 146_097);
  const yearOfEra = (dayOfEra - dayOfEra / 1460 + dayOfEra / 36_524 - dayOfEra / 146_096) / 365;
  const dayOfYear = dayOfEra - (365 * yearOfEra + yearOfEra / 4 - yearOfEra / 100);
  const fromMarch = (5 * dayOfYear + 2) / 153;
  const month = select<u32>(fromMarch + 3, fromMarch - 9, fromMarch < 10);
  const monthAndDay = month * 100 + dayOfYear - (153 * fromMarch + 2) / 5 + 1;
  const year = (i32(elapsed / 146_097) - 20_000) * 400 + i32(yearOfEra) + i32(month <= 2);
  let end = at + 4;
  const digits = spread((u32(abs(year)) % 10_000) * 10_000 + monthAndDay) | ZEROS;
  store<u32>(at, u32(digits));
  if (u32(year) > 9999) {
    store<u8>(at, year < 0 ? MINUS : 0x2b);
    end = writeDigits(at + 1, abs(year), 4);
  }
  store<u64>(end, u64(MINUS) | (((digits >> 32) & 0xffff) << 8) | (u64(MINUS) << 24) | ((digits >> 48) << 32));
  return end + 6;
}

/** Zeros at the end are dropped, but for the first `kept` digits after the seconds. */
export function writeClock(at: usize, nanos: u64, precision: i32, kept: i32): usize {
  const seconds = u32(nanos / 1_000_000_000);
  const digits = spread((seconds / 3600) * 1_000_000 + ((seconds / 60) % 60) * 1000 + (seconds % 60));
  store<u64>(at, digits | ZEROS);
  store<u8>(at, COLON, 2);
  store<u8>(at, COLON, 5);
  store<u8>(at, POINT, 8);
  writeDigits(at + 9, nanos % 1_000_000_000, 9);
  let end = at + 9 + precision;
  while (end > at + 9 + kept && u32(load<u8>(end - 1)) === ZERO) end--;
  return end - usize(end === at + 9);
}
