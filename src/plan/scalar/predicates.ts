import { type Span, SqlError } from '../../errors/sql-error.js';
import type { Between, InList, IsTest } from '../../syntax/ast.js';
import { BOOLEAN } from '../../types/sql-type.js';
import { and, compare, FALSE, isNull, not, or, TRUE } from '../exprs.js';
import type { Expr } from '../nodes.js';
import { bindComparison, castTo, unify } from './coerce.js';
import { type Binder, checkForm, type Rules } from './rules.js';

export const negatedIf = (negated: boolean, expr: Expr): Expr => (negated ? not(expr) : expr);

/** `subject` names what needs the condition, such as `AND`. */
export function asCondition(expr: Expr, subject: string, rules: Rules, span: Span): Expr {
  if (expr.type.kind === 'boolean' || expr.type.kind === 'null') return castTo(expr, BOOLEAN, 'implicit', rules, span);
  throw new SqlError('type', `${subject} needs a BOOLEAN, not ${rules.dialect.typeName(expr.type)}`, { span });
}

export function bindIsTest({ operand, negated, test }: IsTest, binder: Binder): Expr {
  const value = binder.bind(operand);
  if (test === 'NULL') return negatedIf(negated, isNull(value));
  const truth = asCondition(value, `IS ${test}`, binder, operand.span);
  return negatedIf(negated, test === 'UNKNOWN' ? isNull(truth) : compare('<=>', truth, test === 'TRUE' ? TRUE : FALSE));
}

export function bindBetween(node: Between, binder: Binder): Expr {
  const { span } = node;
  if (node.symmetric) checkForm('BETWEEN SYMMETRIC', binder, span);
  const [value, low, high] = [node.operand, node.low, node.high].map(binder.bind);
  const within = (least: Expr, most: Expr): Expr =>
    and([bindComparison('>=', value, least, binder, span), bindComparison('<=', value, most, binder, span)]);
  return negatedIf(node.negated, node.symmetric ? or([within(low, high), within(high, low)]) : within(low, high));
}

export function bindInList(node: InList, binder: Binder): Expr {
  const exprs = unify([node.operand, ...node.items].map(binder.bind), 'in', 'The values of IN', binder, node.span);
  const nullable = exprs.some((expr) => expr.nullable);
  return negatedIf(node.negated, { kind: 'inList', type: BOOLEAN, nullable, operand: exprs[0], items: exprs.slice(1) });
}
