// A row value such as `(a, b)` exists only in a comparison, which becomes one over its fields.
import { type Span, SqlError } from '../../errors/sql-error.js';
import type { Expression } from '../../syntax/ast.js';
import { BOOLEAN } from '../../types/sql-type.js';
import { and, compare, FALSE, isNull, not, or, TRUE } from '../exprs.js';
import type { Comparison, Expr } from '../nodes.js';
import { bindComparison } from './coerce.js';
import { type Binder, checkForm, type Rules, repeatable } from './rules.js';

export function bindFields(node: Expression, binder: Binder): Expr[] {
  return node.kind === 'row' ? node.items.flatMap((item) => bindFields(item, binder)) : [binder.bind(node)];
}

export function compareOperands(
  operator: Comparison,
  left: Expression,
  right: Expression,
  binder: Binder,
  span: Span,
): Expr {
  return compareFields(operator, bindFields(left, binder), bindFields(right, binder), binder, span);
}

export function compareFields(
  operator: Comparison,
  left: readonly Expr[],
  right: readonly Expr[],
  rules: Rules,
  span: Span,
): Expr {
  if (left.length !== right.length) {
    throw new SqlError('type', `Cannot compare a row of ${left.length} with a row of ${right.length}`, { span });
  }
  const field = (test: Comparison, i: number): Expr => bindComparison(test, left[i], right[i], rules, span);
  if (left.length === 1) return field(operator, 0);
  const nullIsValue = rules.dialect.nullsInRows === 'least';
  const equal = left.map((_, i) => field(nullIsValue || operator === '<=>' ? '<=>' : '=', i));
  if (operator === '=' || operator === '<=>') return and(equal);
  if (operator === '<>') return not(and(equal));
  checkForm('an order of rows', rules, span);
  const [lesser, greater] = operator[0] === '<' ? [left, right] : [right, left];
  const precedes = (i: number): Expr => {
    const [a, b] = [repeatable(lesser[i], span), repeatable(greater[i], span)];
    const byValue = bindComparison('<', a, b, rules, span);
    return nullIsValue ? and([not(isNull(b)), or([isNull(a), byValue])]) : byValue;
  };
  // The first field that is not known to be equal decides.
  const branches = equal.map((same, i) => ({ when: not(compare('<=>', same, TRUE)), result: precedes(i) }));
  const nullable = branches.some(({ result }) => result.nullable);
  return { kind: 'case', type: BOOLEAN, nullable, branches, otherwise: operator.endsWith('=') ? TRUE : FALSE };
}
