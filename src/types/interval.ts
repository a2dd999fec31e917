import { absolute, fitInteger, type Whole } from './integer.js';
import type { IntervalType, IntervalUnit } from './sql-type.js';

export const INTERVAL_UNITS: readonly IntervalUnit[] = ['year', 'month', 'day', 'hour', 'minute', 'second'];

/** In what an interval counts: months for the first two, microseconds for the rest. */
export const UNIT_SIZES: Readonly<Record<IntervalUnit, bigint>> = {
  year: 12n,
  month: 1n,
  day: 86_400_000_000n,
  hour: 3_600_000_000n,
  minute: 60_000_000n,
  second: 1_000_000n,
};

/** What stands before a field that is not the first. */
const SEPARATORS: Partial<Record<IntervalUnit, string>> = { month: '-', hour: ' ', minute: ':', second: ':' };

export const intervalType = (from: IntervalUnit, to: IntervalUnit = from): IntervalType => ({
  kind: from === 'year' || from === 'month' ? 'monthInterval' : 'dayInterval',
  from,
  to,
});

const unitsOf = ({ from, to }: IntervalType): IntervalUnit[] =>
  INTERVAL_UNITS.slice(INTERVAL_UNITS.indexOf(from), INTERVAL_UNITS.indexOf(to) + 1);

/** The narrowest type with the fields of both, which must be of one kind. */
export function mergeIntervals(a: IntervalType, b: IntervalType): IntervalType {
  const units = INTERVAL_UNITS.filter((unit) => [a.from, a.to, b.from, b.to].includes(unit));
  return intervalType(units[0], units[units.length - 1]);
}

export const intervalFields = ({ from, to }: IntervalType): string =>
  (from === to ? from : `${from} TO ${to}`).toUpperCase();

/** Reads the quoted part of a literal, such as `1-2` for YEAR TO MONTH or `-1 02:03:04.5` for DAY TO SECOND. */
export function parseInterval(text: string, type: IntervalType): Whole | undefined {
  const units = unitsOf(type);
  const fields = units.map((unit, i) => (i === 0 ? '(\\d{1,18})' : `${SEPARATORS[unit]}(\\d{1,2})`)).join('');
  const match = new RegExp(`^([+-]?)${fields}${type.to === 'second' ? '(?:\\.(\\d{1,9}))?' : ''}$`).exec(text.trim());
  if (!match) return undefined;
  let total = BigInt((match[units.length + 2] ?? '').padEnd(6, '0').slice(0, 6));
  for (const [i, unit] of units.entries()) {
    const amount = BigInt(match[i + 2]) * UNIT_SIZES[unit];
    if (i > 0 && amount >= UNIT_SIZES[units[i - 1]]) return undefined;
    total += amount;
  }
  return fitInteger(match[1] === '-' ? -total : total, type);
}

function fieldsOf(value: Whole, type: IntervalType): string[] {
  let rest = absolute(BigInt(value));
  return unitsOf(type).map((unit) => {
    const amount = rest / UNIT_SIZES[unit];
    rest %= UNIT_SIZES[unit];
    const digits = String(amount).padStart(unit === 'hour' || unit === 'minute' || unit === 'second' ? 2 : 1, '0');
    return unit === type.from ? digits : `${SEPARATORS[unit]}${digits}`;
  });
}

const microsOf = (value: Whole): string => String(absolute(BigInt(value)) % UNIT_SIZES.second).padStart(6, '0');

export function intervalLiteral(value: Whole, type: IntervalType): string {
  const fraction = type.to === 'second' ? `.${microsOf(value)}`.replace(/\.?0*$/, '') : '';
  return `INTERVAL '${value < 0 ? '-' : ''}${fieldsOf(value, type).join('')}${fraction}' ${intervalFields(type)}`;
}

/** Every field of the type's kind, after a sign. */
export function signedInterval(value: Whole, { kind }: IntervalType): string {
  const sign = value < 0 ? '-' : '+';
  if (kind === 'dayInterval') {
    return `${sign}${fieldsOf(value, intervalType('day', 'second')).join('')}.${microsOf(value).slice(0, 3)}`;
  }
  const months = Math.abs(Number(value));
  return `${sign}${Math.floor(months / 12)}-${String(months % 12).padStart(2, '0')}`;
}
