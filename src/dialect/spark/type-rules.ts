import type { CastMode } from '../../functions/casts/conversion.js';
import { wholeDigits } from '../../functions/casts/to-number.js';
import type { Arithmetic, ArithmeticTypes } from '../../functions/operators/arithmetic.js';
import { mergeIntervals } from '../../types/interval.js';
import {
  BIGINT,
  BYTES,
  type DecimalType,
  DOUBLE,
  decimal,
  isApproximate,
  isBinary,
  isClock,
  isDated,
  isExact,
  isInteger,
  isInterval,
  isNumeric,
  isText,
  type SqlType,
  STRING,
  sameType,
} from '../../types/sql-type.js';
import { argumentType } from '../arguments.js';
import type { TypeRules, TypeUsage } from '../dialect.js';
import { commonDecimal, decimalResult, higherRanked } from '../numeric-types.js';
import { typeFromWords } from '../type-words.js';
import { SPARK_TYPE_WORDS } from './type-names.js';

const asDecimal = (type: SqlType): DecimalType =>
  type.kind === 'decimal' ? type : decimal(type.kind === 'bigint' ? 20 : wholeDigits(type), 0);

const ofExpression = (type: SqlType): SqlType => (isText(type) ? STRING : isBinary(type) ? BYTES : type);
const isZoned = (type: SqlType): boolean => isClock(type) && type.zoned === true;

function commonNumber(a: SqlType, b: SqlType, usage: TypeUsage): SqlType {
  if (usage === 'values' && a.kind !== 'decimal' && b.kind !== 'decimal') return higherRanked(a, b);
  if (isApproximate(a) || isApproximate(b)) return a.kind === b.kind ? a : DOUBLE;
  return isInteger(a) && isInteger(b) ? higherRanked(a, b) : commonDecimal(asDecimal(a), asDecimal(b), usage);
}

/** What text becomes when it meets another type. */
function textMeeting(type: SqlType): SqlType | undefined {
  if (isNumeric(type)) return isInteger(type) ? BIGINT : DOUBLE;
  return isInterval(type) ? undefined : ofExpression(type);
}

function common(a: SqlType, b: SqlType, usage: TypeUsage): SqlType | undefined {
  if ((usage === 'values' || usage === 'extreme') && isText(a) !== isText(b)) return undefined;
  if (isText(a) || isText(b)) return textMeeting(isText(a) ? b : a);
  if (sameType(a, b) || (isBinary(a) && isBinary(b))) return ofExpression(a);
  if (isNumeric(a) && isNumeric(b)) return commonNumber(a, b, usage);
  if (isInterval(a) && isInterval(b) && a.kind === b.kind) return mergeIntervals(a, b);
  if (isDated(a) && isDated(b)) return a.kind === 'date' || isZoned(b) ? b : a;
  return a.kind === 'time' && b.kind === 'time' ? (a.precision < b.precision ? b : a) : undefined;
}

/** Whether a function's argument is cast without being asked. */
function converts(from: SqlType, to: SqlType): boolean {
  return isText(from) ? !isInterval(to) : canCast(from, to, 'assignment');
}

function canCast(from: SqlType, to: SqlType, mode: CastMode): boolean {
  if (from.kind === to.kind || isText(to) || (isBinary(from) && isBinary(to))) return true;
  if ((isNumeric(from) && isNumeric(to)) || (isDated(from) && isDated(to))) return true;
  if (mode === 'assignment') return false;
  return isText(from) || castsWithNumbers(from, to) || castsWithNumbers(to, from);
}

function castsWithNumbers(type: SqlType, number: SqlType): boolean {
  return isInterval(type) ? isExact(number) : isNumeric(number) && (type.kind === 'boolean' || isZoned(type));
}

function arithmetic(operator: Arithmetic, left: SqlType, right: SqlType): ArithmeticTypes | undefined {
  const shared = common(left, right, 'case');
  if (!shared || !isNumeric(shared)) return undefined;
  if (shared.kind === 'decimal')
    return { left, right, result: decimalResult(operator, asDecimal(left), asDecimal(right)) };
  const result = operator === '/' ? DOUBLE : shared;
  return { left: result, right: result, result };
}

export const SPARK_TYPE_RULES: TypeRules = {
  common,
  canCast,
  argument: (type, param) => argumentType(type, param, (wanted) => converts(type, wanted)),
  arithmetic,
  named: (words, sizes) => typeFromWords(SPARK_TYPE_WORDS, words, sizes),
  names: Object.keys(SPARK_TYPE_WORDS),
  ofExpression,
};
