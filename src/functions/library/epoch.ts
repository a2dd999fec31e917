import { floorDivide, toNanos } from '../../types/calendar.js';
import { exactNumber, powerOfTen, rescale } from '../../types/decimal.js';
import type { Whole } from '../../types/integer.js';
import { BIGINT, DATE, INT, type SqlType, zonedTimestamp } from '../../types/sql-type.js';
import { excerpt } from '../../types/text.js';
import { fromLocalTime, toLocalTime } from '../../types/time-zone.js';
import type { Value } from '../../types/value.js';
import { type CallSite, type Definition, sameAsFirst } from '../definition.js';
import { fail } from '../failures.js';
import { momentOf } from '../time-units.js';

/** How many digits of a second each unit is. */
const UNITS = { SECONDS: 0, MILLIS: 3, MICROS: 6 } as const;

const fromCount =
  ({ types }: CallSite, type: SqlType) =>
  (count: Whole, digits: number): Value => {
    const exact = exactNumber(count, types[0]);
    if (digits < 0 || digits > 9) fail(`The precision must be from 0 to 9, not ${digits}`);
    return exact ? momentOf(rescale(exact.unscaled, exact.scale + digits, 9, 'down'), type) : null;
  };

const countedIn = ([unit, digits]: [string, number]): Definition[] => [
  {
    name: `UNIX_${unit}`,
    only: 'spark',
    help: `The ${unit.toLowerCase().replace(/(i|o)s$/, '$1seconds')} since 1970`,
    params: { timestamp: 'timestamp' },
    returns: BIGINT,
    prepare:
      ({ types }) =>
      (value: bigint) =>
        floorDivide(toNanos(value, types[0]), powerOfTen(9 - digits)),
  },
  {
    name: `TIMESTAMP_${unit}`,
    only: 'spark',
    instead: `TO_TIMESTAMP_LTZ(count, ${digits})`,
    help: `The inverse of UNIX_${unit}`,
    params: { count: digits ? 'integer' : 'number' },
    returns: zonedTimestamp(6),
    canFail: true,
    givesNull: true,
    prepare: (call, type) => (count: Whole) => fromCount(call, type)(count, digits),
  },
];

const shifted = (
  name: string,
  help: string,
  shift: (nanos: bigint, zone: string) => bigint | undefined,
): Definition => ({
  name,
  only: 'spark',
  instead: 'CONVERT_TZ(text, from, to)',
  help,
  params: { timestamp: 'timestamp', zone: 'text' },
  returns: sameAsFirst,
  canFail: true,
  prepare: (_, type) => (value: bigint, zone: string) =>
    momentOf(shift(toNanos(value, type), zone) ?? fail(`Unknown time zone ${excerpt(zone)}`), type),
});

export const EPOCH: readonly Definition[] = [
  ...Object.entries(UNITS).flatMap(countedIn),
  {
    name: 'UNIX_DATE',
    only: 'spark',
    help: 'The days since 1970',
    params: { date: 'date' },
    returns: INT,
    apply: (days: number) => days,
  },
  {
    name: 'DATE_FROM_UNIX_DATE',
    only: 'spark',
    help: 'The inverse of UNIX_DATE',
    params: { days: 'int' },
    returns: DATE,
    apply: (days: number) => days,
  },
  {
    name: 'TO_TIMESTAMP_LTZ',
    only: 'flink',
    help: 'The moment at a count since 1970: of seconds for precision 0, of milliseconds for 3',
    params: { count: 'number', 'precision?': 'int' },
    returns: ({ constants }) => zonedTimestamp(Math.min(Math.max(Number(constants[1] ?? 3), 3), 9)),
    canFail: true,
    givesNull: true,
    prepare:
      (call, type) =>
      (count: Whole, digits = 3) =>
        fromCount(call, type)(count, digits),
  },
  shifted('FROM_UTC_TIMESTAMP', 'A time in UTC as it reads in a zone', toLocalTime),
  shifted('TO_UTC_TIMESTAMP', 'A time in a zone as it reads in UTC', fromLocalTime),
];
