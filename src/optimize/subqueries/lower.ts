// Replaces every subquery by joins, innermost first.
//
//   WHERE x IN (q), WHERE EXISTS (q)   →   a semi join with q's groups
//   their negations                    →   anti joins
//   either as a value, or under OR     →   mark joins
//   (SELECT MAX(…) …)                  →   a left join with q's groups
//   any other scalar subquery          →   a single join
//
// What cannot be decorrelated becomes an Apply, which runs row by row.

import { SqlError } from '../../errors/sql-error.js';
import {
  and,
  canFail,
  columnRef,
  conjunctsOf,
  containsExpr,
  isLiteral,
  literal,
  mapOperands,
} from '../../plan/exprs.js';
import type { Expr, Join, Plan, SubqueryExpr } from '../../plan/nodes.js';
import { filter, join, keepColumns, newColumn, project } from '../../plan/operators.js';
import {
  columnsRead,
  exprsOf,
  idsOf,
  inputsOf,
  mapExprs,
  mapInputs,
  outerColumns,
  withInputs,
} from '../../plan/walk.js';
import { copyPlan } from '../copy-plan.js';
import { partition } from '../partition.js';
import { readsAny } from '../reading.js';
import { Attacher, type Interest } from './attach.js';
import { CannotDecorrelate, Decorrelator } from './decorrelate.js';

const holdsSubquery = (expr: Expr): boolean => containsExpr(expr, ({ kind }) => kind === 'subquery');

export function lowerSubqueries(original: Plan): Plan {
  if (original.kind === 'values') return original;
  const plan = mapInputs(original, lowerSubqueries);
  if (plan.kind === 'join' && isLateral(plan)) return lowerDependentJoin(plan);
  if (!exprsOf(plan).some(holdsSubquery)) return plan;
  if (plan.kind === 'filter') return lowerFilter(plan.input, plan.condition);
  if (plan.kind === 'join') return lowerJoinCondition(plan);
  const attacher = new Attacher(inputsOf(plan)[0]);
  const lowered = mapExprs(plan, (expr) => lowerExpr(expr, 'value', attacher));
  return keepColumns(withInputs(lowered, [attacher.plan]), plan.schema);
}

function lowerExpr(expr: Expr, interest: Interest, attacher: Attacher): Expr {
  if (expr.kind === 'subquery') return attacher.answer(lowerInside(expr, attacher), interest);
  if (expr.kind === 'case' && holdsSubquery(expr)) {
    const branches = expr.branches.map(({ when, result }) => ({
      when: lowerExpr(when, 'truth', attacher),
      result: lowerExpr(result, interest, attacher),
    }));
    return { ...expr, branches, otherwise: lowerExpr(expr.otherwise, interest, attacher) };
  }
  const inner = expr.kind === 'and' || expr.kind === 'or' ? interest : 'value';
  return mapOperands(expr, (operand) => lowerExpr(operand, inner, attacher));
}

function lowerInside(subquery: SubqueryExpr, attacher: Attacher): SubqueryExpr {
  const probes = subquery.probes.map((probe) => lowerExpr(probe, 'value', attacher));
  return { ...subquery, probes, plan: lowerSubqueries(subquery.plan) };
}

function lowerFilter(input: Plan, condition: Expr): Plan {
  const [nested, plain] = partition(conjunctsOf(condition), holdsSubquery);
  let below = input;
  const spanning: Expr[] = [];
  for (const conjunct of nested) {
    const lowered = mayNeedGuard(conjunct, plain) ? undefined : lowerIntoOneSide(below, conjunct);
    if (lowered) below = lowered;
    else spanning.push(conjunct);
  }
  const attacher = new Attacher(filter(below, and(plain)));
  const remaining: Expr[] = [];
  for (const conjunct of spanning) {
    const demand = demandOf(conjunct);
    if (demand) attacher.require(lowerInside(demand.subquery, attacher), demand.wanted);
    else remaining.push(lowerExpr(conjunct, 'truth', attacher));
  }
  return keepColumns(filter(attacher.plan, and(remaining)), input.schema);
}

/** Recognises a conjunct that is just an EXISTS or SOME, or the negation of one. */
function demandOf(expr: Expr, wanted = true): { subquery: SubqueryExpr; wanted: boolean } | undefined {
  if (expr.kind === 'not') return demandOf(expr.operand, !wanted);
  return expr.kind === 'subquery' && expr.mode !== 'scalar' ? { subquery: expr, wanted } : undefined;
}

/** A conjunct that can fail stays above the join, so a subquery that it may guard has to stay there too. */
function mayNeedGuard(conjunct: Expr, plain: readonly Expr[]): boolean {
  const read = columnsRead(conjunct);
  return plain.some((other) => canFail(other) && readsAny(other, read));
}

/** Filters one table of a comma list before the others multiply its rows. */
function lowerIntoOneSide(input: Plan, conjunct: Expr): Plan | undefined {
  if (input.kind !== 'join' || input.type !== 'inner' || !isLiteral(input.condition, true)) return undefined;
  if (!demandOf(conjunct)) return undefined;
  const { left, right } = input;
  if (!readsAny(conjunct, idsOf(right))) return withInputs(input, [lowerFilter(left, conjunct), right]);
  return readsAny(conjunct, idsOf(left)) ? undefined : withInputs(input, [left, lowerFilter(right, conjunct)]);
}

function lowerJoinCondition(plan: Join): Plan {
  if (plan.type === 'inner') {
    const [nested, plain] = partition(conjunctsOf(plan.condition), holdsSubquery);
    return lowerFilter({ ...plan, condition: and(plain) }, and(nested));
  }
  const [leftIds, rightIds] = [idsOf(plan.left), idsOf(plan.right)];
  const readsBoth = (part: Expr): boolean =>
    part.kind === 'subquery' && readsAny(part, leftIds) && readsAny(part, rightIds);
  if (containsExpr(plan.condition, readsBoth))
    return plan.type === 'full' ? splitFullJoin(plan) : lowerDependentJoin(plan);

  const [left, right] = [new Attacher(plan.left), new Attacher(plan.right)];
  const lower = (expr: Expr): Expr => {
    if (expr.kind !== 'subquery') return mapOperands(expr, lower);
    return lowerExpr(expr, 'value', readsAny(expr, rightIds) ? right : left);
  };
  const condition = lower(plan.condition);
  return keepColumns(withInputs({ ...plan, condition }, [left.plan, right.plan]), plan.schema);
}

function isLateral({ left, right }: Join): boolean {
  const read = outerColumns(right);
  return read.size > 0 && left.schema.some(({ id }) => read.has(id));
}

/** Treats the side whose rows are not kept, with the condition, as a subquery of the other side. */
function lowerDependentJoin(plan: Join): Plan {
  const [kept, other] = plan.type === 'right' ? [plan.right, plan.left] : [plan.left, plan.right];
  const matching = lowerFilter(other, plan.condition);
  try {
    const lifted = new Decorrelator(kept, matching).lift(matching);
    const joined = join(plan.type === 'right' ? 'left' : plan.type, kept, lifted.plan, and(lifted.conditions));
    return keepColumns(joined, plan.schema);
  } catch (error) {
    if (!(error instanceof CannotDecorrelate)) throw error;
    throw new SqlError('unsupported', `setsql cannot run this join's subquery: ${error.message}`, { span: plan.span });
  }
}

/** A FULL JOIN is a LEFT JOIN, and then the right rows that match nothing. */
function splitFullJoin(plan: Join): Plan {
  const matched = copyPlan(join('left', plan.left, plan.right, plan.condition)).plan;
  const unmatched = copyPlan(join('anti', plan.right, plan.left, plan.condition)).plan;
  const padding = plan.left.schema.map(({ type }) => literal(null, type));
  const padded = project(
    unmatched,
    [...plan.left.schema.map(({ name }, i) => newColumn(name, padding[i])), ...unmatched.schema],
    [...padding, ...unmatched.schema.map(columnRef)],
  );
  const inputs = [matched, padded].map((input) => lowerSubqueries(input));
  return { kind: 'setOperation', schema: plan.schema, operator: 'union', all: true, inputs };
}
