import {
  civilFromDays,
  dayOf,
  dayOfYear,
  floorDivide,
  isoWeekday,
  NANOS_PER_SECOND,
  timeOfDay,
  toNanos,
} from '../../types/calendar.js';
import type { Whole } from '../../types/integer.js';
import { UNIT_SIZES } from '../../types/interval.js';
import {
  BIGINT,
  decimal,
  INT,
  type IntervalUnit,
  isInterval,
  type SqlType,
  STRING,
  TINYINT,
} from '../../types/sql-type.js';
import type { Apply, CallSite, Definition } from '../definition.js';
import { fail } from '../failures.js';
import { mapExact } from '../kernels/numbers.js';
import { DAY_NAMES, MONTH_NAMES } from '../patterns/date-pattern.js';

/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (days: number): number => days + 4 - isoWeekday(days);
const yearOf = (days: number): number => civilFromDays(days).year;

const DATE_READERS: Readonly<Record<string, (days: number) => number>> = {
  MILLENNIUM: (days) => Math.ceil(yearOf(days) / 1000),
  CENTURY: (days) => Math.ceil(yearOf(days) / 100),
  DECADE: (days) => Math.trunc(yearOf(days) / 10),
  YEAR: yearOf,
  ISOYEAR: (days) => yearOf(thursdayOf(days)),
  QUARTER: (days) => Math.ceil(civilFromDays(days).month / 3),
  MONTH: (days) => civilFromDays(days).month,
  WEEK: (days) => Math.ceil(dayOfYear(thursdayOf(days)) / 7),
  DAY: (days) => civilFromDays(days).day,
  DOY: dayOfYear,
  DOW: (days) => (isoWeekday(days) % 7) + 1,
  ISODOW: isoWeekday,
};

/** The nanoseconds in a field's unit, and how many of it make the next. */
const CLOCK_FIELDS: Readonly<Record<string, readonly [size: number, cycle: number]>> = {
  HOUR: [3600e9, 24],
  MINUTE: [60e9, 60],
  SECOND: [1e9, 60],
  MILLISECOND: [1e6, 1e3],
  MICROSECOND: [1e3, 1e6],
  NANOSECOND: [1, 1e9],
};

const SYNONYMS: Readonly<Record<string, string>> = {
  YEAR: 'Y YEARS YR YRS',
  ISOYEAR: 'YEAROFWEEK',
  QUARTER: 'QTR',
  MONTH: 'MON MONS MONTHS',
  WEEK: 'W WEEKS',
  DAY: 'D DAYS',
  DOY: 'DAYOFYEAR',
  DOW: 'DAYOFWEEK',
  ISODOW: 'DOW_ISO DAYOFWEEK_ISO',
  HOUR: 'H HOURS HR HRS',
  MINUTE: 'M MIN MINS MINUTES',
  SECOND: 'S SEC SECONDS SECS',
};

function fieldOf({ constants: [word] }: CallSite): string {
  if (typeof word !== 'string') return fail('The field must be a constant');
  const upper = word.toUpperCase();
  return Object.keys(SYNONYMS).find((field) => SYNONYMS[field].split(' ').includes(upper)) ?? upper;
}

function intervalReader(field: string, type: SqlType): ((value: Whole) => bigint) | undefined {
  const units: IntervalUnit[] = type.kind === 'monthInterval' ? ['year', 'month'] : ['day', 'hour', 'minute', 'second'];
  const index = units.indexOf(field.toLowerCase() as IntervalUnit);
  if (index < 0) return undefined;
  return (value) =>
    (index > 0 ? BigInt(value) % UNIT_SIZES[units[index - 1]] : BigInt(value)) / UNIT_SIZES[units[index]];
}

function momentReader(field: string, type: SqlType): ((value: Whole) => Whole) | undefined {
  const [read, [size, cycle] = []] = [DATE_READERS[field], CLOCK_FIELDS[field]];
  if (size && cycle) return (value) => Math.floor(Number(timeOfDay(toNanos(value, type))) / size) % cycle;
  if (field === 'EPOCH') return (value) => floorDivide(toNanos(value, type), NANOS_PER_SECOND);
  if (!read || type.kind === 'time') return undefined;
  return type.kind === 'date' ? (value) => read(value as number) : (value) => read(dayOf(toNanos(value, type)));
}

function fieldReader(field: string, type: SqlType, result: SqlType, { semantics }: CallSite): (value: Whole) => Whole {
  const minute = UNIT_SIZES.minute;
  if (result.kind === 'decimal' && type.kind !== 'monthInterval') {
    return (value) => (isInterval(type) ? BigInt(value) : timeOfDay(toNanos(value, type)) / 1000n) % minute;
  }
  const read =
    (isInterval(type) ? intervalReader : momentReader)(field, type) ??
    fail(`${semantics.typeName(type)} has no field ${field}`);
  return result.kind === 'bigint' ? (value) => BigInt(read(value)) : (value) => Number(read(value));
}

function sparkFieldType(call: CallSite): SqlType {
  const field = fieldOf(call);
  if (field === 'SECOND') return decimal(8, 6);
  if (field === 'EPOCH') return BIGINT;
  return isInterval(call.types[1]) && field !== 'YEAR' && field !== 'DAY' ? TINYINT : INT;
}

const extracting = (source: 'moment' | 'interval'): Definition => ({
  name: 'EXTRACT',
  aliases: { spark: ['DATE_PART', 'DATEPART'] },
  help: 'A field such as YEAR, DOW or HOUR; written EXTRACT(field FROM value)',
  params: { field: 'text', value: source },
  returns: BIGINT,
  prepare: (call, result): Apply => {
    const read = fieldReader(fieldOf(call), call.types[1], result, call);
    return (_: string, value: Whole) => read(value);
  },
  spark: { returns: sparkFieldType },
});

/** Of the types with fields, only DATE has 32 bits. */
function dateKernel(word: string, result: SqlType): Definition['kernel'] {
  const read = DATE_READERS[word];
  return read && (([vector]) => (vector.layout === 'int32' ? mapExact(vector, read, result) : undefined));
}

const field = (name: string, word: string, help: string, more?: Partial<Definition>): Definition => ({
  name,
  help,
  params: { value: 'moment' },
  returns: BIGINT,
  prepare: (call, result) => fieldReader(word, call.types[0], result, call),
  kernel: dateKernel(word, BIGINT),
  spark: { returns: INT, kernel: dateKernel(word, INT) },
  ...more,
});

const ofDate = (
  name: string,
  help: string,
  returns: SqlType,
  apply: (days: number) => number | string,
): Definition => ({
  name,
  only: 'spark',
  help,
  params: { date: 'date' },
  returns,
  apply,
});

export const DATE_FIELDS: readonly Definition[] = [
  extracting('moment'),
  extracting('interval'),
  field('YEAR', 'YEAR', 'The year'),
  field('QUARTER', 'QUARTER', 'The quarter, 1 to 4'),
  field('MONTH', 'MONTH', 'The month, 1 to 12'),
  field('WEEK', 'WEEK', 'The ISO week, 1 to 53', { only: 'flink', aliases: { spark: ['WEEKOFYEAR'] } }),
  field('DAYOFYEAR', 'DOY', 'The day of the year, 1 to 366'),
  field('DAYOFMONTH', 'DAY', 'The day of the month, 1 to 31', { aliases: { spark: ['DAY'] } }),
  field('DAYOFWEEK', 'DOW', 'The day of the week, from 1 for Sunday'),
  field('HOUR', 'HOUR', 'The hour, 0 to 23'),
  field('MINUTE', 'MINUTE', 'The minute, 0 to 59'),
  field('SECOND', 'SECOND', 'The second, 0 to 59'),
  ofDate('WEEKDAY', 'The day of the week, from 0 for Monday', INT, (days) => isoWeekday(days) - 1),
  ofDate('DAYNAME', "The first three letters of the day's name", STRING, (days) =>
    DAY_NAMES[isoWeekday(days) - 1].slice(0, 3),
  ),
  ofDate('MONTHNAME', "The first three letters of the month's name", STRING, (days) =>
    MONTH_NAMES[civilFromDays(days).month - 1].slice(0, 3),
  ),
];
