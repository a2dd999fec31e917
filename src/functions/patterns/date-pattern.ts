// Java's DateTimeFormatter patterns, such as `yyyy-MM-dd HH:mm`, in English and UTC.
import { checkLimit } from '../../errors/limits.js';
import {
  type CivilDate,
  civilFromDays,
  dayOf,
  dayOfYear,
  daysInMonth,
  isoWeekday,
  NANOS_PER_DAY,
  timeOfDay,
  validDays,
} from '../../types/calendar.js';
import { parseOffset, validTime } from '../../types/parse.js';
import { excerpt } from '../../types/text.js';
import { fail } from '../failures.js';

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');
export const DAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** Plain text, or a run of one letter. */
type Token = string | { readonly letter: string; readonly count: number };

interface Moment extends CivilDate {
  readonly days: number;
  readonly seconds: number;
  readonly nanos: number;
}

type Printer = (moment: Moment, count: number) => string;

const padded = (number: number, width: number): string =>
  `${number < 0 ? '-' : ''}${String(Math.abs(number)).padStart(width, '0')}`;
const numeric =
  (read: (moment: Moment) => number): Printer =>
  (moment, count) =>
    padded(read(moment), count);
const named = (name: string, count: number): string => (count > 3 ? name : name.slice(0, 3));
const yearText = (year: number, count: number): string => padded(count === 2 ? year % 100 : year, count);
const hourOf = ({ seconds }: Moment): number => Math.floor(seconds / 3600);
/** In the root locale a week runs from Sunday, and belongs to the year of its Saturday. */
const saturdayOf = ({ days }: Moment): number => days + 6 - (isoWeekday(days) % 7);
const month: Printer = (moment, count) =>
  count > 2 ? named(MONTH_NAMES[moment.month - 1], count) : padded(moment.month, count);

const PRINTERS: Readonly<Record<string, Printer>> = {
  G: ({ year }) => (year > 0 ? 'AD' : 'BC'),
  y: ({ year }, count) => yearText(year, count),
  u: ({ year }, count) => yearText(year, count),
  Y: (moment, count) => yearText(civilFromDays(saturdayOf(moment)).year, count),
  w: numeric((moment) => Math.ceil(dayOfYear(saturdayOf(moment)) / 7)),
  Q: (moment, count) => (count > 2 ? 'Q' : count === 2 ? '0' : '') + Math.ceil(moment.month / 3),
  M: month,
  L: month,
  d: numeric(({ day }) => day),
  D: numeric(({ days }) => dayOfYear(days)),
  E: ({ days }, count) => named(DAY_NAMES[isoWeekday(days) - 1], count),
  a: (moment) => (hourOf(moment) < 12 ? 'AM' : 'PM'),
  H: numeric(hourOf),
  k: numeric((moment) => hourOf(moment) || 24),
  K: numeric((moment) => hourOf(moment) % 12),
  h: numeric((moment) => hourOf(moment) % 12 || 12),
  m: numeric(({ seconds }) => Math.floor(seconds / 60) % 60),
  s: numeric(({ seconds }) => seconds % 60),
  S: ({ nanos }, count) => padded(nanos, 9).slice(0, count),
  X: () => 'Z',
  x: (_, count) => ['+00', '+0000'][count - 1] ?? '+00:00',
  Z: () => '+0000',
  z: () => 'UTC',
  V: () => 'UTC',
};

function tokensOf(pattern: string, refused: string): Token[] {
  checkLimit('patternLength', pattern.length);
  return (pattern.match(/'(?:[^']|'')*'|([a-zA-Z])\1*|[^a-zA-Z']+|'/g) ?? []).map((text) => {
    const [letter] = text;
    if (letter === "'" && text.length > 1) return text.slice(1, -1).replaceAll("''", "'") || "'";
    if (!/[a-zA-Z']/.test(letter)) return text.replace(/[[\]]/g, '');
    if (PRINTERS[letter] && !refused.includes(letter) && text.length <= 9) return { letter, count: text.length };
    return fail(
      `The date pattern ${excerpt(pattern)} may not hold ${excerpt(text)}`,
      'Put plain letters in single quotes',
    );
  });
}

/** `refused` holds the letters that the engine does not allow. */
export function datePrinter(pattern: string, refused: string): (nanos: bigint) => string {
  const tokens = tokensOf(pattern, refused);
  return (instant) => {
    const [days, clock] = [dayOf(instant), Number(timeOfDay(instant))];
    const moment = { ...civilFromDays(days), days, seconds: Math.floor(clock / 1e9), nanos: clock % 1e9 };
    return tokens
      .map((token) => (typeof token === 'string' ? token : PRINTERS[token.letter](moment, token.count)))
      .join('');
  };
}

export interface ReadingRules {
  readonly refused: string;
  /** Takes one digit for `dd`, and February 30 for that month's last day. */
  readonly lenient: boolean;
}

function shapeOf({ letter, count }: Exclude<Token, string>, lenient: boolean): string {
  if (letter === 'S') return `\\d{1,${lenient ? 9 : count}}`;
  if (letter === 'a') return '[AP]M';
  if ('XxZzV'.includes(letter)) return 'Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?';
  if ('EG'.includes(letter) || ('ML'.includes(letter) && count > 2)) return count > 3 ? '[a-z]{3,9}' : '[a-z]{2,3}';
  const widest = letter === 'D' ? 3 : 'yuY'.includes(letter) && count !== 2 ? 4 : 2;
  return `\\d{${lenient ? 1 : count},${Math.max(count, widest)}}`;
}

/** Gives nanoseconds since 1970, or `undefined` for text that does not fit the pattern. */
export function dateReader(pattern: string, { refused, lenient }: ReadingRules): (text: string) => bigint | undefined {
  const steps = tokensOf(pattern, refused).map((token) =>
    typeof token === 'string' ? token : { ...token, shape: new RegExp(shapeOf(token, lenient), 'iy') },
  );
  return (text) => {
    const fields: Record<string, string> = {};
    let at = 0;
    for (const step of steps) {
      if (typeof step !== 'string') step.shape.lastIndex = at;
      const read = typeof step === 'string' ? text.startsWith(step, at) && step : step.shape.exec(text)?.[0];
      if (typeof read !== 'string') return undefined;
      if (typeof step !== 'string')
        fields[step.letter] = step.count === 2 && 'yuY'.includes(step.letter) ? `20${read}` : read;
      at += read.length;
    }
    return at === text.length ? momentOf(fields, lenient) : undefined;
  };
}

function momentOf(fields: Readonly<Record<string, string | undefined>>, lenient: boolean): bigint | undefined {
  const year = Number(fields.y ?? fields.u ?? fields.Y ?? 1970);
  const monthText = (fields.M ?? fields.L ?? '1').toLowerCase();
  const month =
    Number(monthText) ||
    MONTH_NAMES.findIndex((name) => [name, name.slice(0, 3)].some((form) => form.toLowerCase() === monthText)) + 1;
  const day = Number(fields.d ?? 1);
  const days = validDays(year, month, lenient && day <= 31 ? Math.min(day, daysInMonth(year, month)) : day);
  const half = fields.a?.toUpperCase() === 'PM' ? 12 : 0;
  const hour = fields.k ? Number(fields.k) % 24 : Number(fields.H ?? (Number(fields.h ?? fields.K ?? 0) % 12) + half);
  const nanos = validTime(hour, Number(fields.m ?? 0), Number(fields.s ?? 0), fields.S);
  const offset = parseOffset((fields.X ?? fields.x ?? fields.Z ?? fields.z ?? fields.V ?? 'Z').toUpperCase());
  if (days === undefined || nanos === undefined || offset === undefined || Number(fields.h) > 12) return undefined;
  return BigInt(days + Number(fields.D ?? 1) - 1) * NANOS_PER_DAY + nanos - offset;
}
