// Numbers with an exponent, a plus sign or thousands separators. They are rare enough to go through strings.
import { Seen } from './scan.js';

export type DecimalMark = '.' | ',';

export interface SpelledNumber {
  /** As JavaScript spells it. */
  readonly plain: string;
  /** Its size is `digits` times ten to the `exponent`. */
  readonly digits: string;
  readonly exponent: number;
  /** These two are 0 for a number that is written with an exponent. */
  readonly wholeDigits: number;
  readonly scale: number;
  readonly seen: number;
}

const spelling = (mark: string, groups: string): RegExp =>
  new RegExp(
    `^([-+−]?)(\\d*|[1-9]\\d{0,2}(?:[${groups} '’\u00a0\u202f]\\d{3})+)(?:[${mark}](\\d*))?(?:[eE]([-+]?\\d{1,4}))?$`,
  );
const SPELLINGS = { '.': spelling('.', ','), ',': spelling(',', '.') };
const NON_FINITE = /^(?:NaN|nan|NAN|([-+]?)(?:Infinity|infinity|Inf|inf|INF))$/;
const LONGEST_NUMBER = 400;
/** C's `%.18e`, the longest form in which programs print a double. */
const MOST_PRINTED_DIGITS = 19;

/** With `isStrict`, a spelling that is more likely a code than a number, such as `+49` or `007`, is none. */
export function parseUnusual(text: string, mark: DecimalMark, isStrict: boolean): SpelledNumber | undefined {
  const parts = text.length <= LONGEST_NUMBER ? SPELLINGS[mark].exec(text) : null;
  if (!parts) return parseNonFinite(text);
  const [, sign, grouped, fraction = '', exponent] = parts;
  const whole = grouped.replace(/\D/g, '');
  if (whole === '' && fraction === '') return undefined;
  if (isStrict && (/^0\d/.test(whole) || parts[3] === '' || (sign === '+' && fraction === ''))) return undefined;
  const plain = `${sign === '' || sign === '+' ? '' : '-'}${whole || 0}.${fraction || 0}e${exponent ?? 0}`;
  const digits = whole + fraction;
  const seen = Seen.digits | (whole === grouped ? 0 : Seen.groups);
  const number = { plain, digits, exponent: Number(exponent ?? 0) - fraction.length };
  if (exponent === undefined)
    return {
      ...number,
      wholeDigits: whole.length || 1,
      scale: fraction.length,
      seen: seen | seenInExact(whole, digits),
    };
  const size = Math.abs(Number(plain));
  const count = significant(digits);
  const isLost = count > MOST_PRINTED_DIGITS || size === Infinity || (size === 0 && count > 0);
  const form = fraction !== '' || /^[-+]/.test(exponent) ? Seen.exponent : Seen.bareExponent;
  return { ...number, wholeDigits: 0, scale: 0, seen: seen | form | (isLost ? Seen.pastDouble : 0) };
}

const significant = (digits: string): number => digits.replace(/^0+/, '').length;

/** A double gives back any 15 digits, and the 17 that a program printed for it. */
function seenInExact(whole: string, digits: string): number {
  const size = BigInt(whole);
  return (
    (size >> 31n ? Seen.pastInt : 0) |
    (size >> 63n ? Seen.pastBigint : 0) |
    (whole.length > 15 || significant(digits) > 17 ? Seen.pastDouble : 0)
  );
}

function parseNonFinite(text: string): SpelledNumber | undefined {
  const parts = NON_FINITE.exec(text);
  if (!parts) return undefined;
  const plain = parts[1] === undefined ? 'NaN' : `${parts[1]}Infinity`;
  return { plain, digits: '', exponent: 0, wholeDigits: 0, scale: 0, seen: Seen.nonFinite };
}

/** The number times ten to the `scale`, rounded half away from zero, and whether that lost nothing. */
export function scaleNumber(number: SpelledNumber, scale: number): { unscaled: bigint; isExact: boolean } {
  const digits = BigInt(number.digits);
  const shift = scale + number.exponent;
  const power = 10n ** BigInt(Math.abs(shift));
  const size = shift >= 0 ? digits * power : (digits + power / 2n) / power;
  return { unscaled: number.plain.startsWith('-') ? -size : size, isExact: shift >= 0 || digits % power === 0n };
}
