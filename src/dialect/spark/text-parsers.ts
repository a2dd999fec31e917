import { fitMoment } from '../../functions/casts/temporal.js';
import { NANOS_PER_DAY, validDays } from '../../types/calendar.js';
import { parserOf, type TextParser, validTime } from '../../types/parse.js';
import { type ClockType, isApproximate, type SqlType } from '../../types/sql-type.js';
import { isSpaceOrControl, strip } from '../../types/text.js';
import { fromLocalTime } from '../../types/time-zone.js';
import type { PresentValue } from '../../types/value.js';
import { parseBooleanWord, withoutFloatSuffix } from '../java-text.js';

export function sparkTextParser(type: SqlType): TextParser {
  const parse = trimmedParser(type);
  return (text) => parse(strip(text, isSpaceOrControl));
}

function trimmedParser(type: SqlType): TextParser {
  if (type.kind === 'boolean') return parseBooleanWord;
  if (type.kind === 'date') return parseDate;
  if (type.kind === 'timestamp') return (text) => parseTimestamp(text, type);
  const plain = parserOf(type);
  if (!isApproximate(type)) return plain;
  return (text) =>
    plain(
      withoutFloatSuffix(text)
        .replace(/^([+-]?)inf(inity)?$/i, '$1Infinity')
        .replace(/^nan$/i, 'NaN'),
    );
}

/** The month and the day may be left out, and anything may follow a whole date after a space or `T`. */
const DATE = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.*))?)?)?$/s;
const CLOCK = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))? *([^\d ].*)?)?)?$/;

function parseDate(text: string): number | undefined {
  const match = DATE.exec(text);
  return match ? validDays(Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1)) : undefined;
}

function parseTimestamp(text: string, type: ClockType): PresentValue | undefined {
  const days = parseDate(text);
  const clock = CLOCK.exec(DATE.exec(text)?.[4] ?? '0');
  if (days === undefined || !clock) return undefined;
  const [, hour, minute = 0, second = 0, fraction, zone] = clock;
  const nanos = validTime(Number(hour), Number(minute), Number(second), fraction);
  if (nanos === undefined) return undefined;
  const local = BigInt(days) * NANOS_PER_DAY + nanos;
  const instant = zone ? fromLocalTime(local, zone) : local;
  return instant === undefined ? undefined : fitMoment(type.zoned ? instant : local, type);
}
