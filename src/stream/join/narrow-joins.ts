// `WHERE x > (SELECT AVG(…) …)` is planned as a filter over an outer join of every row with the aggregate. Run as it
// stands, each new average would retract and add every row. These rewrites let it touch only the rows that it moves.

import { and, canFail, conjunctsOf, isLiteral, isVolatile, operandsOf } from '../../plan/exprs.js';
import { splitJoinCondition } from '../../plan/join-keys.js';
import type { ColumnId, Expr, Filter, Join, Plan, Project } from '../../plan/nodes.js';
import { join } from '../../plan/operators.js';
import { columnsRead, idsOf } from '../../plan/walk.js';
import { findInequality } from './inequality.js';

/** Filter(join) → inner join, whose state can then be searched by the filter's comparison. */
export function filterIntoJoin(plan: Filter): Plan {
  const { input: pairs, condition } = plan;
  if (pairs.kind !== 'join' || canFail(condition) || isVolatile(condition)) return plan;
  const padsRows = pairs.type === 'left' || (pairs.type === 'single' && matchesAtMostOnce(pairs));
  if (pairs.type !== 'inner' && !(padsRows && keepsNoPaddedRow(pairs, condition))) return plan;
  return join('inner', pairs.left, pairs.right, and([pairs.condition, condition]));
}

/** An inner join by an inequality → a semi join, if one side is an aggregate that the projection then drops. */
export function withSemiJoin(plan: Project): Plan {
  const pairs = plan.input.kind === 'filter' ? filterIntoJoin(plan.input) : plan.input;
  if (pairs.kind !== 'join' || pairs.type !== 'inner') return plan;
  const read = new Set<ColumnId>();
  for (const expr of plan.exprs) columnsRead(expr, read);
  const { left, right, condition } = pairs;
  const input = [join('semi', left, right, condition), join('semi', right, left, condition)].find(
    (semi) =>
      !semi.right.schema.some(({ id }) => read.has(id)) &&
      matchesAtMostOnce(semi) &&
      findInequality(semi, splitJoinCondition(semi).residual),
  );
  return input ? { ...plan, input } : plan;
}

const rowsUnder = (plan: Plan): Plan =>
  plan.kind === 'project' || plan.kind === 'filter' ? rowsUnder(plan.input) : plan;

function matchesAtMostOnce(pairs: Join): boolean {
  const groups = rowsUnder(pairs.right);
  if (groups.kind === 'limit') return groups.count <= 1;
  if (groups.kind !== 'aggregate') return false;
  const joinedOn = splitJoinCondition(pairs).keys.map(({ right }) => (right.kind === 'column' ? right.id : undefined));
  return groups.schema.slice(0, groups.keys.length).every(({ id }) => joinedOn.includes(id));
}

/** Whether the rows that an outer join pads with NULLs do not exist, or fail the filter anyway. */
function keepsNoPaddedRow({ right, condition }: Join, filter: Expr): boolean {
  if (right.kind === 'aggregate' && right.keys.length === 0 && isLiteral(condition, true)) return true;
  const padded = idsOf(right);
  return conjunctsOf(filter).some((conjunct) => isNullWith(conjunct, padded));
}

function isNullWith(expr: Expr, nulls: ReadonlySet<ColumnId>): boolean {
  if (expr.kind === 'column') return nulls.has(expr.id);
  const passesNull =
    expr.kind === 'call' ? !expr.routine.seesNulls : expr.kind === 'compare' && expr.operator !== '<=>';
  return passesNull && operandsOf(expr).some((operand) => isNullWith(operand, nulls));
}
