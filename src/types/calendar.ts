import { powerOfTen } from './decimal.js';
import { type ClockType, isClock, type SqlType } from './sql-type.js';
import type { PresentValue } from './value.js';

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
  const dayFromMarch = (((153 * monthsFromMarch + 2) / 5) | 0) + day - 1;
  return daysBeforeYear(month > 2 ? year : year - 1) + dayFromMarch - DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
}

export function civilFromDays(days: number): CivilDate {
  const elapsed = days + DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
  let year = Math.floor(((elapsed + 2) * 400) / DAYS_PER_400_YEARS);
  if (daysBeforeYear(year) > elapsed) year--;
  const dayFromMarch = elapsed - daysBeforeYear(year);
  const monthsFromMarch = ((5 * dayFromMarch + 2) / 153) | 0;
  const day = dayFromMarch - (((153 * monthsFromMarch + 2) / 5) | 0) + 1;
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

export function validDays(year: number, month: number, day: number): number | undefined {
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  const days = exists ? daysFromCivil(year, month, day) : undefined;
  return days !== undefined && (days | 0) === days ? days : undefined;
}

/** A day past the end of the new month becomes its last day. */
export function addMonths(days: number, months: number): number {
  const date = civilFromDays(days);
  const total = date.year * 12 + date.month - 1 + months;
  const year = Math.floor(total / 12);
  const month = total - year * 12 + 1;
  return daysFromCivil(year, month, Math.min(date.day, daysInMonth(year, month)));
}

/** A DATE, TIME or TIMESTAMP as nanoseconds since 1970, or since midnight. */
export function toNanos(value: PresentValue, type: SqlType): bigint {
  return isClock(type) ? (value as bigint) * nanosPerTick(type) : BigInt(value as number) * NANOS_PER_DAY;
}

/** The inverse of `toNanos`. Whatever the type does not hold is cut off. */
export function fromNanos(nanos: bigint, type: SqlType): number | bigint {
  if (!isClock(type)) return dayOf(nanos);
  const step = powerOfTen(9 - type.precision);
  return (floorDivide(type.kind === 'time' ? timeOfDay(nanos) : nanos, step) * step) / nanosPerTick(type);
}

export const dayOf = (nanos: bigint): number => Number(floorDivide(nanos, NANOS_PER_DAY));
export const timeOfDay = (nanos: bigint): bigint => nanos - floorDivide(nanos, NANOS_PER_DAY) * NANOS_PER_DAY;

export const dayOfYear = (days: number): number => days - daysFromCivil(civilFromDays(days).year, 1, 1) + 1;

/** 1 for Monday to 7 for Sunday. */
export const isoWeekday = (days: number): number => ((((days + 3) % 7) + 7) % 7) + 1;
