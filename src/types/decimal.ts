import { absolute, type Whole } from './integer.js';
import { type DecimalType, isApproximate, MAX_DECIMAL_PRECISION, type SqlType, scaleOf } from './sql-type.js';

/** The number `unscaled` × 10^−`scale`. The scale may be negative. */
export interface Exact {
  readonly unscaled: bigint;
  readonly scale: number;
}

export type Rounding = 'halfUp' | 'halfEven' | 'down' | 'floor' | 'ceiling';

const POWERS = Array.from({ length: 2 * MAX_DECIMAL_PRECISION + 1 }, (_, exponent) => 10n ** BigInt(exponent));

export const powerOfTen = (exponent: number): bigint => POWERS[exponent] ?? 10n ** BigInt(exponent);

export const digitCount = (value: bigint): number => String(absolute(value)).length;

export function divideRounding(dividend: bigint, divisor: bigint, rounding: Rounding = 'halfUp'): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n || rounding === 'down') return quotient;
  const negative = dividend < 0n !== divisor < 0n;
  const outwards = negative ? quotient - 1n : quotient + 1n;
  if (rounding === 'floor' || rounding === 'ceiling') return negative === (rounding === 'floor') ? outwards : quotient;
  const pastHalf = 2n * absolute(remainder) - absolute(divisor);
  const tieStays = rounding === 'halfEven' && quotient % 2n === 0n;
  return pastHalf < 0n || (pastHalf === 0n && tieStays) ? quotient : outwards;
}

export function rescale(unscaled: bigint, from: number, to: number, rounding?: Rounding): bigint {
  if (to >= from) return to === from || unscaled === 0n ? unscaled : unscaled * powerOfTen(to - from);
  // Dropping more digits than there are changes nothing further, and a huge power would take long to build.
  const dropped = from - to < POWERS.length ? from - to : Math.min(from - to, digitCount(unscaled) + 1);
  return divideRounding(unscaled, powerOfTen(dropped), rounding);
}

/** Rounds half up to the type's scale. `undefined` when the whole part is too long. */
export function fitDecimal(unscaled: bigint, scale: number, type: DecimalType): bigint | undefined {
  if (unscaled !== 0n && type.scale - scale > type.precision) return undefined;
  const fitted = rescale(unscaled, scale, type.scale);
  return absolute(fitted) < POWERS[type.precision] ? fitted : undefined;
}

const EXACT_NUMBER = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/;
/** More than any type keeps, and than any rounding half up looks at. */
const DIGITS_READ = 100;

export function parseExact(text: string): Exact | undefined {
  const [, sign, whole, fraction = '', exponent = 0] = EXACT_NUMBER.exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = `${whole}${fraction}`.replace(/^0+/, '');
  const unread = Math.max(0, digits.length - DIGITS_READ);
  const unscaled = BigInt(`${sign}0${digits.slice(0, DIGITS_READ)}`);
  return { unscaled, scale: fraction.length - Number(exponent) - unread };
}

/** A value of any number type. A float counts as the digits that its double prints with, if it is finite. */
export function exactNumber(value: Whole, type: SqlType): Exact | undefined {
  return isApproximate(type) ? parseExact(String(value)) : { unscaled: BigInt(value), scale: scaleOf(type) };
}

/** The nearest double. */
export function decimalToNumber(unscaled: bigint, scale: number): number {
  const whole = Number(unscaled);
  const bothExact = Number.isSafeInteger(whole) && scale >= 0 && scale <= 22;
  return bothExact ? whole / Number(POWERS[scale]) : Number(`${unscaled}e${-scale}`);
}
