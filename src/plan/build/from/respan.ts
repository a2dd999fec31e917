import type { Span } from '../../../errors/sql-error.js';
import { mapOperands } from '../../exprs.js';
import type { Expr, Plan } from '../../nodes.js';
import { mapExprs, mapInputs } from '../../walk.js';

/** Makes every failure at run time inside a plan point at one place. */
export function pointAt(plan: Plan, span: Span): Plan {
  const below = mapInputs(plan, (input) => pointAt(input, span));
  const node = mapExprs(below, (expr) => pointExprAt(expr, span));
  if (node.kind === 'aggregate') return { ...node, calls: node.calls.map((call) => ({ ...call, span })) };
  return node.kind === 'join' || node.kind === 'sort' ? { ...node, span } : node;
}

function pointExprAt(expr: Expr, span: Span): Expr {
  const node = mapOperands(expr, (operand) => pointExprAt(operand, span));
  if (node.kind === 'subquery') return { ...node, plan: pointAt(node.plan, span), span };
  return node.kind === 'call' ? { ...node, span } : node;
}
