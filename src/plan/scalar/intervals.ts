import { type Span, SqlError } from '../../errors/sql-error.js';
import type { IntervalLiteral, IntervalPart } from '../../syntax/ast.js';
import { fitInteger } from '../../types/integer.js';
import { INTERVAL_UNITS, intervalType, mergeIntervals, parseInterval, UNIT_SIZES } from '../../types/interval.js';
import type { IntervalType, IntervalUnit } from '../../types/sql-type.js';
import { excerpt } from '../../types/text.js';
import { literal } from '../exprs.js';
import type { Expr } from '../nodes.js';
import { checkForm, type Rules } from './rules.js';

/** Units that no interval type has: the field that holds each, and its size in what that field counts. */
const OTHER_UNITS: Readonly<Record<string, readonly [IntervalUnit, bigint]>> = {
  QUARTER: ['month', 3n],
  WEEK: ['day', 7n * UNIT_SIZES.day],
  MILLISECOND: ['second', 1000n],
  MICROSECOND: ['second', 1n],
};

const USUAL_LEADING_DIGITS = 2;

interface Amount {
  readonly value: bigint;
  readonly type: IntervalType;
}

export function bindInterval({ parts, span }: IntervalLiteral, rules: Rules): Expr {
  const invalid = (message: string): SqlError => new SqlError('invalid', message, { span });
  if (parts.length > 1 || !parts[0].unit) {
    checkForm('an interval of several units, or with its unit in the quotes', rules, span);
  }
  const amounts = parts.flatMap(spelledOut).map((part) => {
    checkPart(part, rules, span);
    const amount = amountOf(part);
    if (amount) return amount;
    const units = [part.unit, part.toUnit].filter(Boolean).join(' TO ');
    throw invalid(`${excerpt(part.value)} is not a valid interval${units && ` of ${units}`}`);
  });
  if (amounts.some(({ type }) => type.kind !== amounts[0].type.kind)) {
    throw invalid('An interval cannot mix years or months with days or times');
  }
  const type = amounts.map((amount) => amount.type).reduce(mergeIntervals);
  const total = fitInteger(
    amounts.reduce((sum, { value }) => sum + value, 0n),
    type,
  );
  if (total === undefined) throw invalid('The interval is out of range');
  return literal(total, type);
}

function checkPart({ value, quoted, unit, precision }: IntervalPart, rules: Rules, span: Span): void {
  checkForm(`the unit ${unit?.replace(/S$/, '')}`, rules, span);
  if (precision !== undefined) checkForm('an interval with a precision', rules, span);
  const digits = /[1-9]\d*|0\b/.exec(value)?.[0].length ?? 0;
  const isLong = quoted && digits > (precision ?? USUAL_LEADING_DIGITS);
  if (isLong) checkForm('an interval of this many digits', rules, span);
}

/** Splits `'1 day 2 hours'` into a part for each unit. */
function spelledOut(part: IntervalPart): IntervalPart[] {
  const words = part.value
    .trim()
    .replace(/^interval\s/i, '')
    .split(/\s+/);
  if (part.unit || words.length % 2 !== 0) return [part];
  return words.flatMap((value, i) => (i % 2 ? [] : [{ value, quoted: false, unit: words[i + 1].toUpperCase() }]));
}

function amountOf({ value: text, unit = '', toUnit = unit }: IntervalPart): Amount | undefined {
  const [first, last] = [unit, toUnit].map((word) => word.replace(/S$/, ''));
  const other = first === last ? OTHER_UNITS[first] : undefined;
  if (other)
    return /^[+-]?\d{1,18}$/.test(text) ? { value: BigInt(text) * other[1], type: intervalType(other[0]) } : undefined;
  const type = intervalBetween(first, last);
  const value = type && parseInterval(text, type);
  return type && value !== undefined ? { value: BigInt(value), type } : undefined;
}

/** The type with the fields from one unit to another, named in capitals, if there is one. */
export function intervalBetween(first: string, last = first): IntervalType | undefined {
  const [from, to] = [first, last].map((word) => INTERVAL_UNITS.indexOf(word.toLowerCase() as IntervalUnit));
  if (from < 0 || to < from) return undefined;
  const type = intervalType(INTERVAL_UNITS[from], INTERVAL_UNITS[to]);
  return type.kind === intervalType(type.to).kind ? type : undefined;
}
