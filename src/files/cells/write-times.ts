// Dates and clock times to digits. Each function writes at `at` and returns the next position.
import { civilFromDays } from '../../types/calendar.js';
import { formatDate } from '../../types/format.js';
import { COLON, MINUS, POINT, writeAscii, ZERO } from './ascii.js';
import { writePadded } from './write-numbers.js';

const SECONDS_PER_DAY = 86_400;

export interface ClockStyle {
  readonly precision: number;
  readonly trimmed: boolean;
  /** The byte between date and time. */
  readonly separator: number;
}

function writePair(out: Uint8Array, at: number, value: number): void {
  const tens = (value / 10) | 0;
  out[at] = ZERO + tens;
  out[at + 1] = ZERO + value - tens * 10;
}

export function writeDate(out: Uint8Array, at: number, days: number): number {
  const { year, month, day } = civilFromDays(days);
  if (year < 0 || year > 9999) return writeAscii(out, at, formatDate(days));
  const century = (year / 100) | 0;
  writePair(out, at, century);
  writePair(out, at + 2, year - century * 100);
  out[at + 4] = MINUS;
  writePair(out, at + 5, month);
  out[at + 7] = MINUS;
  writePair(out, at + 8, day);
  return at + 10;
}

export function writeClock(out: Uint8Array, at: number, seconds: number, nanos: number, style: ClockStyle): number {
  writePair(out, at, (seconds / 3600) | 0);
  out[at + 2] = COLON;
  writePair(out, at + 3, ((seconds / 60) | 0) % 60);
  out[at + 5] = COLON;
  writePair(out, at + 6, seconds % 60);
  if (style.precision === 0) return at + 8;
  out[at + 8] = POINT;
  writePadded(out, at + 9, nanos, 9);
  let end = at + 9 + style.precision;
  if (style.trimmed) while (out[end - 1] === ZERO) end--;
  return out[end - 1] === POINT ? end - 1 : end;
}

/** `high` and `low` are the words of a count of microseconds, which is divided in two steps to stay exact. */
export function writeTimestamp(out: Uint8Array, at: number, high: number, low: number, style: ClockStyle): number {
  const highSeconds = Math.floor(high / 1e6);
  const rest = (high - highSeconds * 1e6) * 2 ** 32 + (low >>> 0);
  const lowSeconds = Math.floor(rest / 1e6);
  const seconds = highSeconds * 2 ** 32 + lowSeconds;
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  const middle = writeDate(out, at, days | 0);
  out[middle] = style.separator;
  return writeClock(out, middle + 1, (seconds - days * SECONDS_PER_DAY) | 0, (rest - lowSeconds * 1e6) * 1000, style);
}
