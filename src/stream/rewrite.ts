// The few changes of shape that let a plan's operators run incrementally. The rows stay the same.

import { SqlError } from '../errors/sql-error.js';
import { and, columnRef, conjunctsOf, isVolatile } from '../plan/exprs.js';
import { splitJoinCondition } from '../plan/join-keys.js';
import type { Expr, Join, Limit, Plan, Project, SetOperation, Sort, SortKey } from '../plan/nodes.js';
import { filter, join, keepColumns, newColumn, project } from '../plan/operators.js';
import { columnsRead, idsOf } from '../plan/walk.js';
import { findInequality } from './join/inequality.js';

const sortError = ({ span }: Pick<Sort, 'span'>): SqlError =>
  new SqlError('unsupported', 'A streaming query cannot ORDER BY without LIMIT, since any later row may come first', {
    span,
    hint: "Add a LIMIT for a top-N, or SET 'execution.runtime-mode' = 'batch'.",
  });

export function refuseFinalSort(plan: Plan): void {
  if (plan.kind === 'sort') throw sortError(plan);
  if (plan.kind === 'project') refuseFinalSort(plan.input);
}

/** What to run in the place of a node. Its inputs are rewritten in their turn. */
export function rewrite(plan: Plan): Plan {
  switch (plan.kind) {
    case 'apply':
      throw new SqlError(
        'unsupported',
        `This subquery can only run row by row, which a stream cannot: ${plan.reason}`,
        {
          span: plan.span,
          hint: "SET 'execution.runtime-mode' = 'batch' to run it.",
        },
      );
    case 'sort':
      // With no LIMIT above it, a subquery's order means nothing.
      return rewrite(plan.input);
    case 'limit':
      return limitOverItsSort(plan);
    case 'setOperation':
      return plan.operator === 'intersect' ? intersectInPairs(plan) : plan;
    case 'project':
      return withSemiJoin(plan);
    default:
      return plan;
  }
}

/** A count for each of thousands of operands, in every entry, would cost their square. */
function intersectInPairs(plan: SetOperation): Plan {
  const { inputs } = plan;
  if (inputs.length <= 2) return plan;
  const halves = [inputs.slice(0, inputs.length >> 1), inputs.slice(inputs.length >> 1)];
  return { ...plan, inputs: halves.map((half) => (half.length === 1 ? half[0] : { ...plan, inputs: half })) };
}

function limitOverItsSort(plan: Limit): Plan {
  const sort = liftSort(plan.input);
  if (!sort) return plan;
  if (plan.count === Infinity) throw sortError(sort);
  return keepColumns({ ...plan, schema: sort.schema, input: sort }, plan.schema);
}

/** If a plan's rows are sorted, the same plan with the sort on top. It may have further columns, for the keys. */
function liftSort(plan: Plan): Sort | undefined {
  if (plan.kind === 'sort') return plan;
  if (plan.kind !== 'filter' && plan.kind !== 'project' && plan.kind !== 'limit') return undefined;
  const sort = liftSort(plan.input);
  if (!sort) return undefined;
  if (plan.kind === 'filter') return { ...sort, input: filter(sort.input, plan.condition) };
  if (plan.kind === 'limit') return { ...sort, input: { ...plan, schema: sort.schema, input: sort } };
  const columns = sort.keys.map(({ expr }) => newColumn('key', expr));
  const input = project(
    sort.input,
    [...plan.schema, ...columns],
    [...plan.exprs, ...sort.keys.map(({ expr }) => expr)],
  );
  const keys = sort.keys.map((key, i): SortKey => ({ ...key, expr: columnRef(columns[i]) }));
  return { ...sort, schema: input.schema, input, keys };
}

/**
 * `x > (SELECT AVG(…) …)` joins each row with the aggregate and then drops it. Were that run as it stands, each new
 * average would retract and add every row. As a semi join it moves only the rows between the old and the new one.
 */
function withSemiJoin(plan: Project): Plan {
  const pairs = plan.input.kind === 'filter' ? plan.input.input : plan.input;
  if (pairs.kind !== 'join' || (pairs.type !== 'inner' && pairs.type !== 'left' && pairs.type !== 'single'))
    return plan;
  const conditions = plan.input.kind === 'filter' ? conjunctsOf(plan.input.condition) : [];
  const condition = and([pairs.condition, ...conditions]);
  const read = new Set(plan.exprs.flatMap((expr) => [...columnsRead(expr)]));
  const orders =
    pairs.type === 'inner'
      ? [
          [pairs.left, pairs.right],
          [pairs.right, pairs.left],
        ]
      : [[pairs.left, pairs.right]];
  for (const [left, right] of orders) {
    const semi = join('semi', left, right, condition);
    if (isVolatile(condition) || [...idsOf(right)].some((id) => read.has(id))) continue;
    if (!findInequality(semi, splitJoinCondition(semi).residual)) continue;
    const own = join('semi', left, right, pairs.condition);
    if (matchesAtMostOnce(own) && (pairs.type === 'inner' || dropsPaddedRows(own, semi)))
      return { ...plan, input: semi };
  }
  return plan;
}

/** The aggregate that a plan passes on row for row, if it does. */
const aggregateUnder = (plan: Plan): Plan =>
  plan.kind === 'project' || plan.kind === 'filter' ? aggregateUnder(plan.input) : plan;

function matchesAtMostOnce(pairs: Join): boolean {
  const groups = aggregateUnder(pairs.right);
  if (groups.kind !== 'aggregate') return false;
  const joinedOn = splitJoinCondition(pairs).keys.map(({ right }) => (right.kind === 'column' ? right.id : undefined));
  return groups.schema.slice(0, groups.keys.length).every(({ id }) => joinedOn.includes(id));
}

/** Whether the rows that an outer join pads with NULLs do not exist, or fail the inequality anyway. */
function dropsPaddedRows(pairs: Join, semi: Join): boolean {
  const { right, condition } = pairs;
  if (right.kind === 'aggregate' && right.keys.length === 0 && conjunctsOf(condition).length === 0) return true;
  const above = and(conjunctsOf(semi.condition).slice(conjunctsOf(condition).length));
  const inequality = findInequality(semi, above);
  return inequality !== undefined && followsNull(inequality.operands[1]);
}

const followsNull = (expr: Expr): boolean =>
  expr.kind === 'column' || (expr.kind === 'call' && !expr.routine.seesNulls && expr.args.some(followsNull));
