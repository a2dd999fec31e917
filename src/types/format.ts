import { unreachable } from '../errors/sql-error.js';
import { civilFromDays, floorDivide, NANOS_PER_DAY, NANOS_PER_SECOND, nanosPerTick } from './calendar.js';
import { rescale } from './decimal.js';
import { absolute, type Whole } from './integer.js';
import { intervalLiteral, signedInterval } from './interval.js';
import type { ClockType, SqlType } from './sql-type.js';
import type { PresentValue } from './value.js';

/** How a dialect prints values. Plain data, so that it can travel to a worker. */
export interface TextStyle {
  readonly booleans: 'upper' | 'lower';
  /** `padded` keeps a TIMESTAMP's digits after the seconds and one of a TIME's; `trimmed` drops trailing zeros. */
  readonly fractions: 'padded' | 'trimmed';
  /** `literal` is `x'ab'`. */
  readonly binary: 'literal' | 'text';
  /** `literal` is `INTERVAL '1' DAY`. The default, `signed`, is `+1 00:00:00.000`. */
  readonly intervals?: 'signed' | 'literal';
}

export function formatValue(value: PresentValue, type: SqlType, style: TextStyle): string {
  switch (type.kind) {
    case 'null':
    case 'tinyint':
    case 'smallint':
    case 'int':
    case 'bigint':
    case 'char':
    case 'varchar':
      return String(value);
    case 'monthInterval':
    case 'dayInterval':
      return style.intervals === 'literal'
        ? intervalLiteral(value as Whole, type)
        : signedInterval(value as Whole, type);
    case 'boolean':
      return style.booleans === 'upper' ? String(value).toUpperCase() : String(value);
    case 'decimal':
      return formatDecimal(value as bigint, type.scale);
    case 'float':
    case 'double':
      return formatFloat(value as number, type.kind);
    case 'date':
      return formatDate(value as number);
    case 'time':
      return formatTimeOfDay(value as bigint, type, style);
    case 'timestamp': {
      const nanos = (value as bigint) * nanosPerTick(type);
      const days = floorDivide(nanos, NANOS_PER_DAY);
      return `${formatDate(Number(days))} ${formatTimeOfDay(nanos - days * NANOS_PER_DAY, type, style)}`;
    }
    case 'binary':
    case 'varbinary': {
      const bytes = Buffer.from(value as Uint8Array);
      return style.binary === 'literal' ? `x'${bytes.toString('hex')}'` : bytes.toString();
    }
    default:
      return unreachable(type);
  }
}

export function formatDecimal(unscaled: bigint, scale: number): string {
  if (scale === 0) return String(unscaled);
  const digits = String(absolute(unscaled)).padStart(scale + 1, '0');
  return `${unscaled < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

const withPoint = (number: string): string => (number.includes('.') ? number : `${number}.0`);

/** Java's spelling: the shortest digits that read back the same, with an exponent outside 0.001 to 10,000,000. */
export function formatFloat(value: number, kind: 'float' | 'double'): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (kind === 'double' && Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) return withPoint(String(value));
  const [digits, exponent] = significantDigits(value, kind).split('e');
  if (Number(exponent) < -3 || Number(exponent) >= 7) return `${withPoint(digits)}E${Number(exponent)}`;
  return withPoint(String(Number(`${digits}e${exponent}`)));
}

/** In the form of `toExponential`, with no zero at the end of the digits. */
function significantDigits(value: number, kind: 'float' | 'double'): string {
  const spareBits = Math.floor(Math.log2(Math.abs(value))) - (kind === 'float' ? 24 : 53);
  if (spareBits >= 0 && Math.abs(value) < 2 ** 63) return largeWholeDigits(BigInt(value), spareBits);
  const shortest = (kind === 'float' ? shortestFloat(value) : value).toExponential();
  return shortest.includes('.') ? shortest : value.toExponential(1).replace('.0', '');
}

/** Up to version 18, Java prints a large whole number in full, but for the digits that its spare bits blur. */
function largeWholeDigits(value: bigint, spareBits: number): string {
  const blurred = Math.floor(Math.max(spareBits - 1, 0) * Math.log10(2));
  const digits = String(rescale(absolute(value), 0, -blurred));
  const fraction = `.${digits.slice(1)}`.replace(/\.?0*$/, '');
  return `${value < 0n ? '-' : ''}${digits[0]}${fraction}e${digits.length - 1 + blurred}`;
}

function shortestFloat(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return Number(value.toPrecision(9));
}

const pad = (number: number, width: number): string => String(number).padStart(width, '0');

function formatDate(days: number): string {
  const { year, month, day } = civilFromDays(days);
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${pad(Math.abs(year), 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

function formatTimeOfDay(nanos: bigint, type: ClockType, style: TextStyle): string {
  const seconds = Number(nanos / NANOS_PER_SECOND);
  const digits = pad(Number(nanos % NANOS_PER_SECOND), 9).slice(0, type.precision);
  const kept = style.fractions === 'trimmed' ? 0 : type.kind === 'time' ? 1 : 9;
  const fraction = digits.slice(0, kept) + digits.slice(kept).replace(/0+$/, '');
  const clock = `${pad(Math.floor(seconds / 3600), 2)}:${pad(Math.floor(seconds / 60) % 60, 2)}:${pad(seconds % 60, 2)}`;
  return fraction ? `${clock}.${fraction}` : clock;
}
