import {
  addMonths,
  civilFromDays,
  dayOf,
  daysFromCivil,
  floorDivide,
  isoWeekday,
  NANOS_PER_DAY,
  NANOS_PER_SECOND,
  timeOfDay,
} from '../types/calendar.js';
import type { Whole } from '../types/integer.js';
import type { SqlType } from '../types/sql-type.js';
import { fitMoment } from './casts/temporal.js';
import { fail } from './failures.js';

/** A unit is so many months or so many nanoseconds. */
export type TimeUnit = { readonly months: number } | { readonly nanos: bigint };

export const TIME_UNITS: ReadonlyMap<string, TimeUnit> = new Map<string, TimeUnit>([
  ['YEAR', { months: 12 }],
  ['QUARTER', { months: 3 }],
  ['MONTH', { months: 1 }],
  ['WEEK', { nanos: 7n * NANOS_PER_DAY }],
  ['DAY', { nanos: NANOS_PER_DAY }],
  ['HOUR', { nanos: 3600n * NANOS_PER_SECOND }],
  ['MINUTE', { nanos: 60n * NANOS_PER_SECOND }],
  ['SECOND', { nanos: NANOS_PER_SECOND }],
  ['MILLISECOND', { nanos: 1_000_000n }],
  ['MICROSECOND', { nanos: 1000n }],
]);

export const unitNamed = (name: string): TimeUnit =>
  TIME_UNITS.get(name) ?? fail(`Unknown unit of time '${name}'`, `Use ${[...TIME_UNITS.keys()].join(', ')}`);

/** Stores a computed moment, given in nanoseconds since 1970. */
export const momentOf = (nanos: bigint, type: SqlType): Whole =>
  fitMoment(nanos, type) ?? fail(`The result is too far from 1970 for a ${type.kind.toUpperCase()}`);

/** More months than any DATE is from another, and few enough to count exactly. */
const MOST_MONTHS = 2 ** 32;

export function addUnits(nanos: bigint, count: Whole, unit: TimeUnit): bigint {
  if ('nanos' in unit) return nanos + BigInt(count) * unit.nanos;
  const months = Math.max(-MOST_MONTHS, Math.min(Number(count) * unit.months, MOST_MONTHS));
  return BigInt(addMonths(dayOf(nanos), months)) * NANOS_PER_DAY + timeOfDay(nanos);
}

/** `weekStart` is 1 for Monday or 7 for Sunday. */
export function startOfUnit(nanos: bigint, unit: TimeUnit, weekStart: 1 | 7): bigint {
  const days = dayOf(nanos);
  if ('nanos' in unit) {
    if (unit.nanos <= NANOS_PER_DAY) return floorDivide(nanos, unit.nanos) * unit.nanos;
    return BigInt(days - ((isoWeekday(days) + 7 - weekStart) % 7)) * NANOS_PER_DAY;
  }
  const { year, month } = civilFromDays(days);
  return BigInt(daysFromCivil(year, month - ((month - 1) % unit.months), 1)) * NANOS_PER_DAY;
}
