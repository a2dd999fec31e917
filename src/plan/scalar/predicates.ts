import { placeError, SqlError } from '../../errors/sql-error.js';
import { wholeDigits } from '../../functions/casts/to-number.js';
import { likeOperation } from '../../functions/patterns/like.js';
import type { Between, InList, IsTest, Like } from '../../syntax/ast.js';
import { BOOLEAN, isExact } from '../../types/sql-type.js';
import { characterCount } from '../../types/text.js';
import { and, compare, FALSE, isNull, or, TRUE } from '../exprs.js';
import type { Expr } from '../nodes.js';
import { bindFunction } from './calls.js';
import { bindComparison, castTo, commonType, mismatchError, padToMatch } from './coerce.js';
import { asOperand, negatedIf } from './conditions.js';
import { constantOf } from './constants.js';
import { bindFields, compareFields } from './rows.js';
import { type Binder, callOf, checkForm, checkTyped, repeatable } from './rules.js';

export function bindIsTest({ operand, negated, test }: IsTest, binder: Binder): Expr {
  if (test === 'NULL') {
    const fields = bindFields(operand, binder);
    return negatedIf(negated, fields.length === 1 ? isNull(fields[0]) : FALSE);
  }
  const truth = asOperand(operand, `IS ${test}`, binder);
  return negatedIf(negated, test === 'UNKNOWN' ? isNull(truth) : compare('<=>', truth, test === 'TRUE' ? TRUE : FALSE));
}

export function bindBetween(node: Between, binder: Binder): Expr {
  const { span } = node;
  if (node.symmetric) checkForm('BETWEEN SYMMETRIC', binder, span);
  const [value, low, high] = [node.operand, node.low, node.high].map((part) => repeatable(binder.bind(part), span));
  const within = (least: Expr, most: Expr): Expr =>
    and([bindComparison('>=', value, least, binder, span), bindComparison('<=', value, most, binder, span)]);
  return negatedIf(node.negated, node.symmetric ? or([within(low, high), within(high, low)]) : within(low, high));
}

export function bindInList(node: InList, binder: Binder): Expr {
  const { span } = node;
  const fields = bindFields(node.operand, binder);
  if (fields.length > 1) {
    for (const field of fields) repeatable(field, span);
    return negatedIf(
      node.negated,
      or(node.items.map((item) => compareFields('=', fields, bindFields(item, binder), binder, item.span))),
    );
  }
  const listed = node.items.map((item) => padToMatch(binder.bind(item), fields[0], binder));
  const itemType = commonType(
    listed.map(({ type }) => type),
    'in',
    binder,
  );
  const type = itemType && commonType([fields[0].type, itemType], 'ordering', binder);
  if (!type) throw mismatchError('The values of IN', [fields[0], ...listed], binder, span);
  // A decimal that the common type cannot hold compares rightly only with one that it can.
  const outgrows = (expr: Expr): boolean =>
    type.kind === 'decimal' && isExact(expr.type) && wholeDigits(expr.type) > wholeDigits(type);
  if (outgrows(fields[0]) && listed.some(outgrows)) {
    const operand = repeatable(fields[0], span);
    return negatedIf(node.negated, or(listed.map((item) => bindComparison('=', operand, item, binder, span))));
  }
  const [operand, ...items] = [fields[0], ...listed].map((expr) => castTo(expr, type, 'implicit', binder, span));
  const nullable = operand.nullable || items.some((item) => item.nullable);
  return negatedIf(node.negated, { kind: 'inList', type: BOOLEAN, nullable, operand, items });
}

export function bindLike(node: Like, binder: Binder): Expr {
  const { operator, span } = node;
  checkForm(operator, binder, span);
  if (operator === 'RLIKE' || operator === 'REGEXP') {
    if (node.escape) throw new SqlError('syntax', `${operator} takes no ESCAPE`, { span: node.escape.span });
    return negatedIf(node.negated, bindFunction('REGEXP', [node.operand, node.pattern], binder, span));
  }
  const args = [node.operand, node.pattern].map((part) => {
    const expr = binder.bind(part);
    checkTyped([expr], binder, part.span);
    const type = binder.dialect.types.argument(expr.type, 'text');
    if (type) return castTo(expr, type, 'implicit', binder, span);
    throw new SqlError('type', `${operator} needs text, not ${binder.dialect.typeName(expr.type)}`, {
      span: part.span,
    });
  });
  const pattern = (constantOf(args[1]) ?? undefined) as string | undefined;
  try {
    return negatedIf(
      node.negated,
      callOf(likeOperation({ operator, pattern, escapeMark: escapeMarkOf(node, binder) }), args, span),
    );
  } catch (error) {
    throw placeError(error, node.pattern.span);
  }
}

function escapeMarkOf({ escape: node }: Like, binder: Binder): string {
  if (!node) return binder.dialect.likeEscape;
  const mark = constantOf(binder.bind(node));
  if (mark === '') checkForm('an empty ESCAPE', binder, node.span);
  if (typeof mark === 'string' && characterCount(mark) <= 1) return mark;
  throw new SqlError('invalid', 'ESCAPE needs one constant character', { span: node.span });
}
