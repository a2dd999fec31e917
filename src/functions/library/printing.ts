import { grouped } from '../../errors/wording.js';
import { exactNumber, parseExact, type Rounding, rescale } from '../../types/decimal.js';
import { formatDecimal, formatValue } from '../../types/format.js';
import { bitsOf, type Whole } from '../../types/integer.js';
import { isApproximate, isInteger, isNumeric, type SqlType, STRING } from '../../types/sql-type.js';
import { excerpt } from '../../types/text.js';
import type { PresentValue, Value } from '../../types/value.js';
import { checkBuiltSize } from '../built-text.js';
import type { Apply, CallSite, Definition } from '../definition.js';
import { fail } from '../failures.js';

const MOST_PLACES = 340;

function withPlaces(value: Whole, type: SqlType, places: number, rounding: Rounding): string {
  // Rounding to even must see a double's true digits, since 0.15 lies below the half that it prints as.
  const trueDigits = rounding === 'halfEven' && isApproximate(type);
  const exact = trueDigits ? parseExact((value as number).toPrecision(100)) : exactNumber(value, type);
  const kept = Math.min(places, MOST_PLACES);
  return exact ? formatDecimal(rescale(exact.unscaled, exact.scale, kept, rounding), kept) : String(value);
}

const withCommas = (number: string): string => number.replace(/\d+/, (whole) => grouped(BigInt(whole)));

interface Specifier {
  readonly flags: string;
  readonly places?: number;
  readonly conversion: string;
}

function convert(
  value: PresentValue,
  type: SqlType,
  { flags, places, conversion }: Specifier,
  call: CallSite,
): string | undefined {
  if (conversion === 's')
    return formatValue(value, type, { ...call.semantics.style, booleans: 'lower' }).slice(0, places);
  if (conversion === 'b') return String(value !== false);
  if (conversion === 'x' || conversion === 'o') {
    return isInteger(type)
      ? BigInt.asUintN(bitsOf(type), BigInt(value as Whole)).toString(conversion === 'x' ? 16 : 8)
      : undefined;
  }
  if (conversion === 'e' && isApproximate(type))
    return (value as number).toExponential(Math.min(places ?? 6, 100)).replace(/[+-](?=\d$)/, '$&0');
  if (!isNumeric(type) || conversion !== (isInteger(type) ? 'd' : 'f')) return undefined;
  const digits = withPlaces(value as Whole, type, isInteger(type) ? 0 : (places ?? 6), 'halfUp');
  return (flags.includes('+') && digits[0] !== '-' ? '+' : '') + (flags.includes(',') ? withCommas(digits) : digits);
}

function fill(text: string, width: number, flags: string): string {
  if (flags.includes('-')) return text.padEnd(width);
  const sign = /^[+-]?/.exec(text)?.[0] ?? '';
  return flags.includes('0') ? sign + text.slice(sign.length).padStart(width - sign.length, '0') : text.padStart(width);
}

const SPECIFIER = /%(?:(\d{1,4})\$)?([-+0,]{0,4})(\d{0,9})(?:\.(\d{1,9}))?(.?)/gs;
const ESCAPES: Readonly<Record<string, string>> = { '%': '%', n: '\n' };

function printValue(value: Value | undefined, type: SqlType, match: RegExpExecArray, call: CallSite): string {
  const [whole, , flags, width, places, letter] = match;
  if (value === undefined) fail(`The format has no value for ${excerpt(whole)}`);
  const conversion = letter.toLowerCase();
  const specifier = { flags, places: places ? Number(places) : undefined, conversion };
  const text = value === null ? String(conversion === 'b' ? false : null) : convert(value, type, specifier, call);
  if (text === undefined) fail(`${excerpt(whole)} cannot print ${call.semantics.typeName(type)}`);
  checkBuiltSize(Number(width));
  return fill(letter === conversion ? text : text.toUpperCase(), Number(width), flags);
}

function printer(call: CallSite): Apply {
  return (format: string | null, ...values: Value[]) => {
    if (format === null) return null;
    let printed = '';
    let copied = 0;
    let next = 0;
    for (const match of format.matchAll(SPECIFIER)) {
      const escaped: string | undefined = ESCAPES[match[5]];
      const index = match[1] ? Number(match[1]) - 1 : escaped ? -1 : next++;
      printed +=
        format.slice(copied, match.index) + (escaped ?? printValue(values[index], call.types[index + 1], match, call));
      checkBuiltSize(printed.length);
      copied = match.index + match[0].length;
    }
    return printed + format.slice(copied);
  };
}

export const PRINTING: readonly Definition[] = [
  {
    name: 'PRINTF',
    aliases: { spark: ['FORMAT_STRING'] },
    help: "The values written by Java's %s, %d, %f, %e, %x, %o and %b",
    params: { format: 'text', '...value': 'any' },
    returns: STRING,
    seesNulls: true,
    canFail: true,
    prepare: printer,
  },
  {
    name: 'FORMAT_NUMBER',
    only: 'spark',
    instead: "PRINTF('%,.2f', number)",
    help: 'The number with commas and so many places',
    params: { number: 'number', places: 'int' },
    returns: STRING,
    givesNull: true,
    prepare:
      ({ types }) =>
      (value: Whole, places: number) =>
        places < 0 ? null : withCommas(withPlaces(value, types[0], places, 'halfEven')),
  },
];
