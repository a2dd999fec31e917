import { type Span, SqlError } from '../../errors/sql-error.js';
import { type Arithmetic, arithmeticOperation, negateOperation } from '../../functions/operators/arithmetic.js';
import { elapsedOperation, moveOperation, scaleOperation } from '../../functions/operators/temporal.js';
import { digitCount } from '../../types/decimal.js';
import type { Whole } from '../../types/integer.js';
import { mergeIntervals } from '../../types/interval.js';
import {
  DOUBLE,
  decimal,
  INT,
  isApproximate,
  isInteger,
  isInterval,
  isMoment,
  isNumeric,
  isText,
  type SqlType,
} from '../../types/sql-type.js';
import type { Expr } from '../nodes.js';
import { castTo, commonType, listTypes, wasCast } from './coerce.js';
import { isConstant } from './constants.js';
import { callOf, checkForm, checkTyped, type Rules } from './rules.js';

function operandError(operator: string, operands: readonly Expr[], rules: Rules, span: Span): SqlError {
  return new SqlError('type', `Cannot apply ${operator} to ${listTypes(operands, rules)}`, { span });
}

export function bindSign(operator: '+' | '-', operand: Expr, rules: Rules, span: Span): Expr {
  checkTyped([operand], rules, span);
  const type = isInterval(operand.type) ? operand.type : rules.dialect.types.argument(operand.type, 'number');
  if (!type) throw operandError(operator, [operand], rules, span);
  const value = castTo(operand, type, 'implicit', rules, span);
  return operator === '+' ? value : callOf(negateOperation(type, rules.dialect), [value], span);
}

export function bindArithmetic(operator: Arithmetic, left: Expr, right: Expr, rules: Rules, span: Span): Expr {
  checkTyped([left, right], rules, span);
  const [a, b] = [typedLike(left, right.type, rules), typedLike(right, left.type, rules)];
  const temporal = [a, b].some(({ type }) => isMoment(type) || isInterval(type));
  const bound = temporal ? bindTemporal(operator, a, b, rules, span) : bindNumeric(operator, a, b, rules, span);
  if (!bound) throw operandError(operator, [left, right], rules, span);
  return bound;
}

/** A bare NULL takes the type of the number that it meets. */
function typedLike(expr: Expr, other: SqlType, rules: Rules): Expr {
  if (expr.type.kind !== 'null') return expr;
  return castTo(expr, other.kind === 'null' ? DOUBLE : other.kind === 'date' ? INT : other, 'implicit', rules);
}

/** Gives an integer literal that meets a decimal the type of its own digits, where the dialect does. */
function narrowed(expr: Expr, other: SqlType, rules: Rules): Expr {
  const narrows = rules.dialect.narrowsIntegerLiterals && other.kind === 'decimal';
  if (!narrows || expr.kind !== 'literal' || wasCast(expr) || expr.value === null || !isInteger(expr.type)) return expr;
  return castTo(expr, decimal(digitCount(BigInt(expr.value as Whole)), 0), 'implicit', rules);
}

function bindNumeric(operator: Arithmetic, left: Expr, right: Expr, rules: Rules, span: Span): Expr | undefined {
  const { dialect } = rules;
  const [a, b] = [narrowed(left, right.type, rules), narrowed(right, left.type, rules)];
  const types = dialect.types.arithmetic(operator, a.type, b.type);
  if (!types) return undefined;
  if (operator === '%' && isApproximate(types.result)) checkForm('the remainder of a FLOAT or DOUBLE', rules, span);
  // Even an engine that divides columns by zero into infinity refuses to do so with two constants.
  const semantics =
    operator === '/' && isConstant(b) && isConstant(a) ? { ...dialect, floatDivisionByZero: 'fail' as const } : dialect;
  const args = [castTo(a, types.left, 'implicit', rules, span), castTo(b, types.right, 'implicit', rules, span)];
  const operation = arithmeticOperation(operator, types, semantics);
  const isSafe = dividesSafely(operator, args[1], types.result);
  return callOf(isSafe ? { ...operation, routine: { ...operation.routine, canFail: false } } : operation, args, span);
}

/** Knowing that `x % 2` cannot fail lets the optimizer move it. A decimal quotient may still overflow. */
function dividesSafely(operator: Arithmetic, divisor: Expr, result: SqlType): boolean {
  const divides = operator === '%' || (operator === '/' && result.kind !== 'decimal');
  return divides && divisor.kind === 'literal' && Number(divisor.value) > 0;
}

function bindTemporal(operator: Arithmetic, left: Expr, right: Expr, rules: Rules, span: Span): Expr | undefined {
  if (operator === '%') return undefined;
  if (operator === '*' || operator === '/') {
    const [interval, factor] = operator === '*' && !isInterval(left.type) ? [right, left] : [left, right];
    if (!isInterval(interval.type) || !isNumeric(factor.type)) return undefined;
    if (operator === '/' || !isInteger(factor.type)) checkForm('a fraction of an interval', rules, span);
    return callOf(scaleOperation(operator, interval.type, factor.type, rules.dialect), [interval, factor], span);
  }
  if (isInterval(left.type) && isInterval(right.type)) {
    if (left.type.kind !== right.type.kind) return undefined;
    const types = { left: left.type, right: right.type, result: mergeIntervals(left.type, right.type) };
    return callOf(arithmeticOperation(operator, types, rules.dialect), [left, right], span);
  }
  const swaps = operator === '+' && (isInterval(left.type) || isInteger(left.type));
  return swaps ? bindMove(operator, right, left, rules, span) : bindMove(operator, left, right, rules, span);
}

function bindMove(operator: '+' | '-', moment: Expr, by: Expr, rules: Rules, span: Span): Expr | undefined {
  const { dialect } = rules;
  if (isInteger(by.type)) {
    if (moment.type.kind !== 'date' || by.type.kind === 'bigint') return undefined;
    checkForm('a DATE plus or minus a number', rules, span);
    return callOf(moveOperation(operator, moment.type, by.type), [moment, by], span);
  }
  if (!isInterval(by.type)) return operator === '-' ? bindElapsed(moment, by, rules, span) : undefined;
  const gainsClock = dialect.datePlusHours === 'timestamp' && by.type.kind === 'dayInterval' && by.type.to !== 'day';
  const type = dialect.types.argument(moment.type, moment.type.kind === 'date' && gainsClock ? 'timestamp' : 'moment');
  if (!type || (type.kind === 'time' && by.type.kind === 'monthInterval')) return undefined;
  const moved = callOf(
    moveOperation(operator, type, by.type),
    [castTo(moment, type, 'implicit', rules, span), by],
    span,
  );
  return isText(moment.type) ? castTo(moved, moment.type, 'implicit', rules, span) : moved;
}

function bindElapsed(end: Expr, start: Expr, rules: Rules, span: Span): Expr | undefined {
  const type = commonType([end.type, start.type], 'comparison', rules);
  if (!type || !isMoment(type)) return undefined;
  checkForm('one date or time minus another', rules, span);
  return callOf(
    elapsedOperation(type, rules.dialect),
    [end, start].map((side) => castTo(side, type, 'implicit', rules, span)),
    span,
  );
}
