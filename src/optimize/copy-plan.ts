import { isVolatile, mapOperands } from '../plan/exprs.js';
import type { Column, ColumnId, Expr, Plan } from '../plan/nodes.js';
import { newColumn } from '../plan/operators.js';
import { exprsOf, inputsOf, mapExprs, withInputs } from '../plan/walk.js';

/** A plan again under new ids, so that both can stand in one query. */
export interface Copy {
  readonly plan: Plan;
  /** Turns an expression over the original's columns into one over the copy's. */
  translate(expr: Expr): Expr;
}

export function copyPlan(original: Plan): Copy {
  const ids = new Map<ColumnId, ColumnId>();

  function translate(expr: Expr): Expr {
    if (expr.kind === 'column') return { ...expr, id: ids.get(expr.id) ?? expr.id };
    const translated = mapOperands(expr, translate);
    return translated.kind === 'subquery' ? { ...translated, plan: copy(translated.plan) } : translated;
  }

  function rename(column: Column): Column {
    const id = ids.get(column.id) ?? newColumn(column.name, column).id;
    ids.set(column.id, id);
    return { ...column, id };
  }

  function copy(plan: Plan): Plan {
    const node = mapExprs(withInputs(plan, inputsOf(plan).map(copy)), translate);
    return { ...node, schema: plan.schema.map(rename) };
  }

  return { plan: copy(original), translate };
}

/** Copies of copies double with each level of nesting, so a plan larger than this is not copied. */
const MOST_COPIED_OPERATORS = 400;

/** Whether a copy is small enough, and sure to give the same rows. */
export function canCopy(plan: Plan): boolean {
  const operators = [plan];
  for (const operator of operators) {
    if (operators.length > MOST_COPIED_OPERATORS || exprsOf(operator).some(isVolatile)) return false;
    for (const input of inputsOf(operator)) operators.push(input);
  }
  return true;
}
