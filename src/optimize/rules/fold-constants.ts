// Computes what does not depend on a row.
//
//   Filter(1 + 1 = 2 AND x > 2 * 3)   →   Filter(x > 6)
//   Filter(FALSE)                     →   Values with no rows
//
// It leaves a volatile call alone, and one that fails, since no row may ever reach it.

import { SqlError } from '../../errors/sql-error.js';
import { evaluateConstant } from '../../evaluate/compile.js';
import { and, FALSE, isLiteral, literal, mapOperands, operandsOf, or, TRUE } from '../../plan/exprs.js';
import type { CaseExpr, Expr, LogicalExpr, Plan } from '../../plan/nodes.js';
import { mapExprs, mapInputs } from '../../plan/walk.js';

export function foldConstants(plan: Plan): Plan {
  // Each cell of VALUES is computed once anyway.
  if (plan.kind === 'values') return plan;
  const folded = mapExprs(mapInputs(plan, foldConstants), fold);
  if (folded.kind !== 'filter' || folded.condition.kind !== 'literal') return folded;
  return folded.condition.value ? folded.input : { kind: 'values', schema: folded.schema, rows: [] };
}

function fold(original: Expr): Expr {
  if (original.kind === 'column' || original.kind === 'literal') return original;
  const expr = mapOperands(original, fold);
  if (expr.kind === 'call' && expr.routine.volatile) return expr;
  if (operandsOf(expr).every(({ kind }) => kind === 'literal')) return computed(expr);
  if (expr.kind === 'and' || expr.kind === 'or') return foldLogic(expr);
  return expr.kind === 'case' ? foldCase(expr) : expr;
}

function computed(expr: Expr): Expr {
  try {
    return literal(evaluateConstant(expr), expr.type);
  } catch (error) {
    if (error instanceof SqlError) return expr;
    throw error;
  }
}

function foldLogic(expr: LogicalExpr): Expr {
  const [deciding, combine] = expr.kind === 'and' ? [FALSE, and] : [TRUE, or];
  if (expr.args.some((arg) => isLiteral(arg, deciding.value))) return deciding;
  return expr.args.some((arg) => isLiteral(arg, !deciding.value)) ? combine(expr.args) : expr;
}

function foldCase(expr: CaseExpr): Expr {
  const certain = expr.branches.findIndex(({ when }) => isLiteral(when, true));
  const reachable = certain < 0 ? expr.branches : expr.branches.slice(0, certain);
  const branches = reachable.filter(({ when }) => when.kind !== 'literal');
  if (branches.length === expr.branches.length) return expr;
  const otherwise = certain < 0 ? expr.otherwise : expr.branches[certain].result;
  return branches.length > 0 ? { ...expr, branches, otherwise } : otherwise;
}
