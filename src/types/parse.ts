import { unreachable } from '../errors/sql-error.js';
import { fromNanos, NANOS_PER_DAY, NANOS_PER_SECOND, validDays } from './calendar.js';
import { fitDecimal, parseExact } from './decimal.js';
import { fitInteger, type Whole } from './integer.js';
import { parseInterval } from './interval.js';
import type { SqlType } from './sql-type.js';
import type { PresentValue } from './value.js';

/** Gives `undefined` for text that is no value of the type. */
export type TextParser = (text: string) => PresentValue | undefined;

/** Reads the plain spelling of a type's values, the same in every dialect. No space may surround it. */
export function parserOf(type: SqlType): TextParser {
  switch (type.kind) {
    case 'null':
      return () => undefined;
    case 'boolean':
      return (text) => (/^(true|false)$/i.test(text) ? text.length === 4 : undefined);
    case 'tinyint':
    case 'smallint':
    case 'int':
    case 'bigint':
      return (text) => parseInteger(text, type);
    case 'decimal':
      return (text) => {
        const exact = parseExact(text);
        return exact && fitDecimal(exact.unscaled, exact.scale, type);
      };
    case 'float':
    case 'double':
      return (text) => parseApproximate(text, type);
    case 'char':
    case 'varchar':
      return (text) => text;
    case 'binary':
    case 'varbinary':
      return (text) => Buffer.from(text);
    case 'date':
      return parseDate;
    case 'time':
    case 'timestamp':
      return (text) => {
        const nanos = type.kind === 'time' ? parseTimeOfDay(text) : parseTimestamp(text);
        return nanos === undefined ? undefined : fromNanos(nanos, type);
      };
    case 'monthInterval':
    case 'dayInterval':
      return (text) => parseInterval(text, type);
    default:
      return unreachable(type);
  }
}

export function parseInteger(text: string, type: SqlType): Whole | undefined {
  return /^[+-]?0*\d{1,19}$/.test(text) ? fitInteger(BigInt(text), type) : undefined;
}

export function parseApproximate(text: string, type: SqlType): number | undefined {
  if (!/^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity|NaN)$/.test(text)) return undefined;
  return type.kind === 'float' ? Math.fround(Number(text)) : Number(text);
}

/** `2024-02-29`, as days since 1970. */
export function parseDate(text: string): number | undefined {
  const match = /^(\d{4}|[+-]\d{4,7})-(\d\d?)-(\d\d?)$/.exec(text);
  return match ? validDays(Number(match[1]), Number(match[2]), Number(match[3])) : undefined;
}

/** `13:05`, `13:05:09` or `13:05:09.12`, as nanoseconds. */
function parseTimeOfDay(text: string): bigint | undefined {
  const match = /^(\d\d?):(\d\d?)(?::(\d\d?)(?:\.(\d*))?)?$/.exec(text);
  return match ? validTime(Number(match[1]), Number(match[2]), Number(match[3] ?? 0), match[4]) : undefined;
}

/** `fraction` holds the digits after the seconds' point. */
export function validTime(hour: number, minute: number, second: number, fraction = ''): bigint | undefined {
  if (hour > 23 || minute > 59 || second > 59 || Math.min(hour, minute, second) < 0) return undefined;
  return BigInt((hour * 60 + minute) * 60 + second) * NANOS_PER_SECOND + BigInt(fraction.slice(0, 9).padEnd(9, '0'));
}

/** `Z`, `UTC`, `+02`, `-0230` or `+02:30`, as nanoseconds ahead of UTC. */
export function parseOffset(text: string): bigint | undefined {
  if (/^(Z|UTC?|GMT)$/.test(text)) return 0n;
  const match = /^(?:UTC?|GMT)?([+-])(\d\d?)(?::?(\d\d))?$/.exec(text);
  const nanos = match && Number(match[2]) <= 18 ? validTime(Number(match[2]), Number(match[3] ?? 0), 0) : undefined;
  return nanos && match?.[1] === '-' ? -nanos : nanos;
}

/** A date, then perhaps a space or `T`, a time and an offset; as nanoseconds since 1970 in UTC. */
export function parseTimestamp(text: string): bigint | undefined {
  const [, date = '', clock = '0:0', zone] = /^([^ T]+)(?:[ T]([\d:.]+) ?([Z+UG-].*)?)?$/.exec(text) ?? [];
  const [days, nanos, offset] = [parseDate(date), parseTimeOfDay(clock), zone ? parseOffset(zone) : 0n];
  if (days === undefined || nanos === undefined || offset === undefined) return undefined;
  return BigInt(days) * NANOS_PER_DAY + nanos - offset;
}
