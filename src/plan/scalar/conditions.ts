import { type Span, SqlError } from '../../errors/sql-error.js';
import type { Expression } from '../../syntax/ast.js';
import { BOOLEAN } from '../../types/sql-type.js';
import { not } from '../exprs.js';
import type { Expr } from '../nodes.js';
import { castTo } from './coerce.js';
import { type Binder, checkTyped, type Rules } from './rules.js';

export const negatedIf = (negated: boolean, expr: Expr): Expr => (negated ? not(expr) : expr);

/** `subject` names what needs the condition, such as `WHERE`. */
export function asCondition(expr: Expr, subject: string, rules: Rules, span: Span): Expr {
  if (expr.type.kind === 'boolean' || expr.type.kind === 'null') return castTo(expr, BOOLEAN, 'implicit', rules, span);
  throw new SqlError('type', `${subject} needs a BOOLEAN, not ${rules.dialect.typeName(expr.type)}`, { span });
}

/** An operand of AND, OR, NOT or IS TRUE, for which a dialect may also read text. */
export function asOperand(node: Expression, operator: string, binder: Binder): Expr {
  const expr = binder.bind(node);
  checkTyped([expr], binder, node.span);
  const type = binder.dialect.types.argument(expr.type, 'boolean') ?? expr.type;
  return asCondition(castTo(expr, type, 'implicit', binder, node.span), operator, binder, node.span);
}
