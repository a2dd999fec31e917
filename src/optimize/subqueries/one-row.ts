// A subquery over an aggregate with no keys has one row at most, so its groups are joined to the outer rows as
// they are, and the rest of it becomes an expression. Where there is no group it sees COUNT as 0, as it should.

import { caseOf } from '../../plan/cases.js';
import { and, columnRef, FALSE, isVolatile, literal, TRUE } from '../../plan/exprs.js';
import type { Aggregate, Expr, Filter, Plan, Project, SubqueryExpr } from '../../plan/nodes.js';
import { exprsOf, substitute } from '../../plan/walk.js';
import { definitionsOf } from '../inline.js';
import { resultOrEmpty } from './decorrelate.js';
import { matchesOf } from './quantified.js';

/** An aggregate with no keys, and the few operators above it, lowest first. */
export interface OneRow {
  readonly total: Aggregate;
  readonly steps: readonly (Filter | Project)[];
}

/** Each step may read a column twice, so the expression for the answer can double with each. */
const MOST_STEPS = 4;

export function oneRowOf(plan: Plan, steps: OneRow['steps'] = []): OneRow | undefined {
  if (plan.kind === 'aggregate' && plan.keys.length === 0) return { total: plan, steps };
  if ((plan.kind !== 'filter' && plan.kind !== 'project') || steps.length === MOST_STEPS) return undefined;
  return exprsOf(plan).some(isVolatile) ? undefined : oneRowOf(plan.input, [plan, ...steps]);
}

/** The subquery's answer, over the columns of `total` after a left join. */
export function answerFrom({ total, steps }: OneRow, subquery: SubqueryExpr): Expr {
  const results = total.schema.map((column, i) => resultOrEmpty(column, total.calls[i]));
  let definitions = definitionsOf(total.schema, results);
  const filters: Expr[] = [];
  for (const step of steps) {
    const known = definitions;
    if (step.kind === 'filter') filters.push(substitute(step.condition, known));
    else
      definitions = definitionsOf(
        step.schema,
        step.exprs.map((expr) => substitute(expr, known)),
      );
  }
  const answers = {
    exists: [TRUE, FALSE],
    some: [and(matchesOf(subquery)), FALSE],
    scalar: [subquery.plan.schema.map(columnRef)[0], literal(null, subquery.type)],
  };
  const [withRow, withoutRow] = answers[subquery.mode];
  const answer = substitute(withRow, definitions);
  return filters.length === 0 ? answer : caseOf([[and(filters), answer]], withoutRow);
}
