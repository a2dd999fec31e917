import type { CastMode } from '../../functions/casts/conversion.js';
import { wholeDigits } from '../../functions/casts/to-number.js';
import type { Arithmetic, ArithmeticTypes } from '../../functions/operators/arithmetic.js';
import { mergeIntervals } from '../../types/interval.js';
import {
  type DecimalType,
  DOUBLE,
  decimal,
  isApproximate,
  isBinary,
  isClock,
  isInteger,
  isInterval,
  isMoment,
  isNumeric,
  isText,
  lengthOf,
  type SqlType,
  sameType,
  sized,
} from '../../types/sql-type.js';
import { argumentType } from '../arguments.js';
import type { TypeRules, TypeUsage } from '../dialect.js';
import { commonDecimal, decimalResult, higherRanked } from '../numeric-types.js';
import { typeFromWords } from '../type-words.js';
import { FLINK_TYPE_WORDS } from './type-names.js';

const asDecimal = (type: SqlType): DecimalType => (type.kind === 'decimal' ? type : decimal(wholeDigits(type), 0));

function commonNumber(a: SqlType, b: SqlType, usage: TypeUsage): SqlType {
  if (a.kind !== 'decimal' && b.kind !== 'decimal') return higherRanked(a, b);
  return isApproximate(a) || isApproximate(b) ? DOUBLE : commonDecimal(asDecimal(a), asDecimal(b), usage);
}

function common(a: SqlType, b: SqlType, usage: TypeUsage): SqlType | undefined {
  if (sameType(a, b)) return a;
  if (isNumeric(a) && isNumeric(b)) return commonNumber(a, b, usage);
  if (isText(a) && isText(b)) return sized('varchar', Math.max(lengthOf(a), lengthOf(b)));
  if (isBinary(a) && isBinary(b)) return sized('varbinary', Math.max(lengthOf(a), lengthOf(b)));
  if (isClock(a) && isClock(b) && a.kind === b.kind) return a.precision < b.precision ? b : a;
  if (isInterval(a) && isInterval(b) && a.kind === b.kind) return mergeIntervals(a, b);
  const [text, other] = isText(a) ? [a, b] : [b, a];
  return isText(text) && readsTextAs(other, usage) ? other : undefined;
}

function readsTextAs(type: SqlType, usage: TypeUsage): boolean {
  if (usage !== 'comparison' && usage !== 'ordering') return false;
  return isMoment(type) || type.kind === 'boolean' || (usage === 'ordering' && isNumeric(type));
}

/** INSERT narrows a number only into a decimal. */
function canStore(from: SqlType, to: SqlType): boolean {
  if (!isNumeric(from) || !isNumeric(to)) {
    return common(from, to, 'values') !== undefined || (from.kind === 'timestamp' && isMoment(to));
  }
  if (to.kind === 'decimal' || from.kind === 'decimal') return !isInteger(to);
  return higherRanked(to, from) === to;
}

function canCast(from: SqlType, to: SqlType, mode: CastMode): boolean {
  if (mode === 'assignment') return canStore(from, to);
  if (from.kind === to.kind || isText(to)) return true;
  if (isText(from)) return !isInterval(to);
  if (isBinary(from)) return isBinary(to);
  if (isNumeric(to)) return isNumeric(from) || from.kind === 'boolean';
  if (to.kind === 'boolean') return isNumeric(from);
  if (isInterval(to)) return isInteger(from);
  if (to.kind === 'timestamp') return from.kind === 'date' || from.kind === 'time';
  return from.kind === 'timestamp' && (to.kind === 'date' || to.kind === 'time');
}

function arithmetic(operator: Arithmetic, left: SqlType, right: SqlType): ArithmeticTypes | undefined {
  if (!isNumeric(left) || !isNumeric(right)) return undefined;
  const result = commonNumber(left, right, 'case');
  // Flink's planner ranks the two floating types alike, and then takes the left one.
  if (isApproximate(left) && isApproximate(right)) return { left, right, result: left };
  if (operator === '%' && isInteger(result)) return { left, right, result: right };
  if (result.kind !== 'decimal') return { left: result, right: result, result };
  return { left, right, result: decimalResult(operator, asDecimal(left), asDecimal(right)) };
}

export const FLINK_TYPE_RULES: TypeRules = {
  common,
  canCast,
  argument: (type, param) => argumentType(type, param, () => false),
  arithmetic,
  named: (words, sizes) => typeFromWords(FLINK_TYPE_WORDS, words, sizes),
  names: Object.keys(FLINK_TYPE_WORDS),
  ofExpression: (type) => type,
};
