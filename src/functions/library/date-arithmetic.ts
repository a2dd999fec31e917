import {
  addMonths,
  civilFromDays,
  dayOf,
  daysInMonth,
  isoWeekday,
  NANOS_PER_DAY,
  timeOfDay,
  toNanos,
  validDays,
} from '../../types/calendar.js';
import type { Whole } from '../../types/integer.js';
import { validTime } from '../../types/parse.js';
import { BIGINT, DATE, DOUBLE, INT, isClock, type SqlType, timestamp } from '../../types/sql-type.js';
import { excerpt } from '../../types/text.js';
import { type Apply, type CallSite, type Definition, sameAsFirst } from '../definition.js';
import { fail } from '../failures.js';
import { narrowing } from '../operators/arithmetic.js';
import { DAY_NAMES } from '../patterns/date-pattern.js';
import { addUnits, momentOf, startOfUnit, TIME_UNITS, type TimeUnit, unitNamed } from '../time-units.js';

const unitAt = ({ constants }: CallSite, index: number): TimeUnit => unitNamed(String(constants[index]));
const isWithinDay = (unit: TimeUnit): boolean => 'nanos' in unit && unit.nanos < NANOS_PER_DAY;

const monthNumber = (days: number): number => civilFromDays(days).year * 12 + civilFromDays(days).month;

/** Flink counts a month once adding one reaches the end, so January 31 to February 29 is a month. */
function flinkMonthsBetween(start: bigint, end: bigint): number {
  const [from, to] = [dayOf(start), dayOf(end)];
  const [early, late] = [Math.min(from, to), Math.max(from, to)];
  const spanned = monthNumber(late) - monthNumber(early);
  const months = (addMonths(early, spanned) > late ? spanned - 1 : spanned) * Math.sign(to - from);
  return addMonths(from, months) === to && end > start && timeOfDay(end) < timeOfDay(start) ? months - 1 : months;
}

/** Spark counts one once the day of the month and the time come round again. */
function sparkMonthsBetween(start: bigint, end: bigint): number {
  const intoMonth = (nanos: bigint): bigint =>
    BigInt(civilFromDays(dayOf(nanos)).day) * NANOS_PER_DAY + timeOfDay(nanos);
  const spanned = monthNumber(dayOf(end)) - monthNumber(dayOf(start));
  const further = Math.sign(Number(intoMonth(end) - intoMonth(start)));
  return further === -Math.sign(spanned) ? spanned + further : spanned;
}

const difference =
  (monthsBetween: (start: bigint, end: bigint) => number) =>
  (call: CallSite, result: SqlType): Apply => {
    const unit = unitAt(call, 0);
    const narrow = narrowing(result, call.semantics);
    return (_: string, from: Whole, to: Whole) => {
      const [start, end] = [toNanos(from, call.types[1]), toNanos(to, call.types[2])];
      return narrow(
        'nanos' in unit ? (end - start) / unit.nanos : BigInt(monthsBetween(start, end)) / BigInt(unit.months),
      );
    };
  };

function fractionalMonths(later: bigint, earlier: bigint, rounds: boolean): number {
  const [a, b] = [later, earlier].map((nanos) => {
    const { year, month, day } = civilFromDays(dayOf(nanos));
    const seconds = day * 86_400 + Math.floor(Number(timeOfDay(nanos)) / 1e9);
    return { months: year * 12 + month, day, isLast: day === daysInMonth(year, month), seconds };
  });
  if (a.day === b.day || (a.isLast && b.isLast)) return a.months - b.months;
  const months = a.months - b.months + (a.seconds - b.seconds) / (31 * 86_400);
  return rounds ? Math.round(months * 1e8) / 1e8 : months;
}

const roundedTo = (name: 'FLOOR' | 'CEIL'): Definition => ({
  name: `${name} TO`,
  only: 'flink',
  instead: "DATE_TRUNC('unit', value)",
  help: `${name} with TO`,
  params: { value: 'moment', unit: 'text' },
  returns: sameAsFirst,
  canFail: true,
  prepare: (call, type) => {
    const unit = unitAt(call, 1);
    // Flink takes a DATE for the start of a day that has already begun, so its ceiling is the next.
    const movesOn = type.kind === 'date' && unit === TIME_UNITS.get('DAY');
    return (value: Whole) => {
      const nanos = toNanos(value, type);
      const start = startOfUnit(nanos, unit, 7);
      return momentOf(name === 'CEIL' && (start < nanos || movesOn) ? addUnits(start, 1, unit) : start, type);
    };
  },
});

const UNIT_SYNONYMS: Readonly<Record<string, string>> = {
  YYYY: 'YEAR',
  YY: 'YEAR',
  MM: 'MONTH',
  MON: 'MONTH',
  DD: 'DAY',
};

function truncate(value: Whole, type: SqlType, name: string): Whole | null {
  const unit = TIME_UNITS.get(UNIT_SYNONYMS[name.toUpperCase()] ?? name.toUpperCase());
  if (!unit || (!isClock(type) && 'nanos' in unit && unit.nanos <= NANOS_PER_DAY)) return null;
  return momentOf(startOfUnit(toNanos(value, type), unit, 1), type);
}

const dateAfter = (days: number): Whole => momentOf(BigInt(days) * NANOS_PER_DAY, DATE);

function nextDay(days: number, name: string): Whole {
  const typed = name.toLowerCase();
  const index = DAY_NAMES.findIndex((day) => [2, 3, 9].some((length) => day.toLowerCase().slice(0, length) === typed));
  if (index < 0) fail(`${excerpt(name)} is not a day of the week`);
  return dateAfter(days + 1 + ((index + 7 - isoWeekday(days)) % 7));
}

const makeDate = (year: number, month: number, day: number): number =>
  validDays(year, month, day) ?? fail(`There is no date ${year}-${month}-${day}`);

const onDates = (
  name: string,
  help: string,
  params: Definition['params'],
  apply: Apply,
  more?: Partial<Definition>,
): Definition => ({
  name,
  only: 'spark',
  help,
  params,
  returns: DATE,
  canFail: true,
  apply,
  ...more,
});

const DATE_AND_DAYS = { date: 'date', days: 'int' } as const;

export const DATE_ARITHMETIC: readonly Definition[] = [
  onDates(
    'DATE_ADD',
    'The date so many days later',
    DATE_AND_DAYS,
    (date: number, days: number) => dateAfter(date + days),
    {
      aliases: { spark: ['DATEADD'] },
      instead: 'TIMESTAMPADD(DAY, days, date)',
    },
  ),
  onDates(
    'DATE_SUB',
    'The date so many days earlier',
    DATE_AND_DAYS,
    (date: number, days: number) => dateAfter(date - days),
    {
      instead: 'TIMESTAMPADD(DAY, -days, date)',
    },
  ),
  onDates(
    'ADD_MONTHS',
    'The date so many months later',
    { date: 'date', months: 'int' },
    (date: number, months: number) => dateAfter(addMonths(date, months)),
    {
      instead: 'TIMESTAMPADD(MONTH, months, date)',
    },
  ),
  onDates(
    'DATEDIFF',
    'The days from the start to the end',
    { end: 'date', start: 'date' },
    (end: number, start: number) => (end - start) | 0,
    {
      aliases: { spark: ['DATE_DIFF'] },
      instead: 'TIMESTAMPDIFF(DAY, start, end)',
      returns: INT,
      canFail: false,
    },
  ),
  onDates('LAST_DAY', "The last day of the date's month", { date: 'date' }, (date: number) => {
    const { year, month, day } = civilFromDays(date);
    return dateAfter(date + daysInMonth(year, month) - day);
  }),
  onDates('NEXT_DAY', 'The first later date that is the named day of the week', { date: 'date', day: 'text' }, nextDay),
  onDates('MAKE_DATE', 'The date with these fields', { year: 'int', month: 'int', day: 'int' }, makeDate),
  onDates(
    'TRUNC',
    "The start of the date's 'YEAR', 'QUARTER', 'MONTH' or 'WEEK'",
    { date: 'date', unit: 'text' },
    (date: number, unit: string) => truncate(date, DATE, unit),
    {
      instead: 'FLOOR(date TO unit)',
      givesNull: true,
    },
  ),
  {
    name: 'DATE_TRUNC',
    only: 'spark',
    instead: 'FLOOR(timestamp TO unit)',
    help: "The start of the timestamp's unit, such as 'MONTH' or 'HOUR'",
    params: { unit: 'text', timestamp: 'timestamp' },
    returns: ({ types }) => types[1],
    givesNull: true,
    canFail: true,
    prepare: (_, type) => (unit: string, value: bigint) => truncate(value, type, unit),
  },
  roundedTo('FLOOR'),
  roundedTo('CEIL'),
  {
    name: 'TIMESTAMPADD',
    aliases: { spark: ['DATEADD', 'DATE_ADD'] },
    help: 'The moment so many units later',
    params: { unit: 'unit', count: 'integer', value: 'moment' },
    returns: (call) => (call.types[2].kind === 'date' && isWithinDay(unitAt(call, 0)) ? timestamp(6) : call.types[2]),
    canFail: true,
    prepare: (call, result) => {
      const unit = unitAt(call, 0);
      return (_: string, count: Whole, value: Whole) =>
        momentOf(addUnits(toNanos(value, call.types[2]), count, unit), result);
    },
    spark: { params: { unit: 'unit', count: 'bigint', timestamp: 'timestamp' } },
  },
  {
    name: 'TIMESTAMPDIFF',
    aliases: { spark: ['DATEDIFF', 'DATE_DIFF', 'TIMEDIFF'] },
    help: 'The whole units from the start to the end',
    params: { unit: 'unit', start: 'moment', end: 'moment' },
    flink: { returns: INT, prepare: difference(flinkMonthsBetween) },
    spark: { returns: BIGINT, prepare: difference(sparkMonthsBetween) },
  },
  {
    name: 'MONTHS_BETWEEN',
    only: 'spark',
    instead: 'TIMESTAMPDIFF(MONTH, start, end)',
    help: 'The months from the start to the end, with a fraction in which a month has 31 days',
    params: { end: 'timestamp', start: 'timestamp', 'rounds?': 'boolean' },
    returns: DOUBLE,
    prepare:
      ({ types }) =>
      (end: bigint, start: bigint, rounds = true) =>
        fractionalMonths(toNanos(end, types[0]), toNanos(start, types[1]), rounds),
  },
  {
    name: 'MAKE_TIMESTAMP',
    only: 'spark',
    help: 'The timestamp with these fields',
    params: { year: 'int', month: 'int', day: 'int', hour: 'int', minute: 'int', seconds: 'double' },
    returns: ({ semantics }) => semantics.timestamp,
    canFail: true,
    prepare: (_, type) => (year: number, month: number, day: number, hour: number, minute: number, seconds: number) => {
      const clock = seconds >= 0 && seconds <= 60 ? validTime(hour, minute, 0) : undefined;
      if (clock === undefined) fail(`There is no time ${hour}:${minute}:${seconds}`);
      return momentOf(
        BigInt(makeDate(year, month, day)) * NANOS_PER_DAY + clock + BigInt(Math.round(seconds * 1e6)) * 1000n,
        type,
      );
    },
  },
];
