import type { ClockType } from './sql-type.js';

export const NANOS_PER_SECOND = 1_000_000_000n;
export const NANOS_PER_DAY = 86_400n * NANOS_PER_SECOND;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const DAYS_PER_400_YEARS = 146_097;
/** Counting years from March puts the leap day last, so that month lengths follow one formula. */
const DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468;

const daysBeforeYear = (year: number): number =>
  year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);

/** Days since 1970-01-01 in the proleptic Gregorian calendar, which both engines use. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const monthsFromMarch = month > 2 ? month - 3 : month + 9;
  const dayOfYear = (((153 * monthsFromMarch + 2) / 5) | 0) + day - 1;
  return daysBeforeYear(month > 2 ? year : year - 1) + dayOfYear - DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
}

export function civilFromDays(days: number): CivilDate {
  const elapsed = days + DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
  let year = Math.floor(((elapsed + 2) * 400) / DAYS_PER_400_YEARS);
  if (daysBeforeYear(year) > elapsed) year--;
  const dayOfYear = elapsed - daysBeforeYear(year);
  const monthsFromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - (((153 * monthsFromMarch + 2) / 5) | 0) + 1;
  return monthsFromMarch < 10
    ? { year, month: monthsFromMarch + 3, day }
    : { year: year + 1, month: monthsFromMarch - 9, day };
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/**
 * A TIMESTAMP counts microseconds since 1970 up to precision 6, which fits 64 bits,
 * and nanoseconds beyond it, which needs 128.
 */
export const nanosPerTick = (type: ClockType): bigint =>
  type.kind === 'timestamp' && type.precision <= 6 ? 1000n : 1n;

export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return dividend % divisor < 0n ? quotient - 1n : quotient;
}
