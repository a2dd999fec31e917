import { daysInMonth, fromNanos, NANOS_PER_DAY, validDays } from '../../types/calendar.js';
import { parserOf, type TextParser, validTime } from '../../types/parse.js';
import { isApproximate, isInteger, type SqlType } from '../../types/sql-type.js';
import { isSpace, isSpaceOrControl, strip } from '../../types/text.js';
import { parseBooleanWord, withoutFloatSuffix } from '../java-text.js';

export function flinkTextParser(type: SqlType): TextParser {
  const plain = parserOf(type);
  if (type.kind === 'boolean') return parseBooleanWord;
  if (type.kind === 'date') return parseDate;
  if (type.kind === 'time') return (text) => plain(/^\d\d?$/.test(text) ? `${text}:00` : text.trim());
  if (type.kind === 'timestamp') {
    return (text) => {
      const nanos = parseTimestamp(text);
      return nanos === undefined ? undefined : fromNanos(nanos, type);
    };
  }
  if (isInteger(type)) return (text) => plain(withoutFraction(strip(text, isSpace)));
  if (isApproximate(type)) return (text) => plain(withoutFloatSuffix(strip(text, isSpaceOrControl)));
  return (text) => plain(strip(text, isSpaceOrControl));
}

function withoutFraction(text: string): string {
  const match = /^([+-]?)(\d*)\.\d*$/.exec(text);
  return match ? `${match[1]}0${match[2]}` : text;
}

/** The month and the day may be left out, and anything may follow a space. */
function parseDate(text: string): number | undefined {
  const match = /^ *(\d{1,4})(?:-(\d\d?)(?:-(\d\d?))?)?(?: |$)/.exec(text);
  return match ? validDays(Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1)) : undefined;
}

/** As in Java, February 30 is that month's last day, and 24:00:00 is the next day's start. */
function parseTimestamp(text: string): bigint | undefined {
  const match = /^(\d{4})-(\d\d?)-(\d\d?)(?: (\d\d?):(\d\d?):(\d\d?)(?:\.(\d{0,9}))?)?$/.exec(text);
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((field) => Number(field ?? 0));
  const days = validDays(year, month, day > 31 ? day : Math.min(day, daysInMonth(year, month)));
  const clock = hour === 24 && minute + second === 0 ? NANOS_PER_DAY : validTime(hour, minute, second, match[7]);
  return days === undefined || clock === undefined ? undefined : BigInt(days) * NANOS_PER_DAY + clock;
}
