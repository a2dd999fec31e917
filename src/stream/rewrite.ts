// The few changes of shape that let a plan's operators run incrementally. The rows stay the same.

import { SqlError } from '../errors/sql-error.js';
import { columnRef } from '../plan/exprs.js';
import type { Limit, Plan, SetOperation, Sort, SortKey } from '../plan/nodes.js';
import { filter, keepColumns, newColumn, project } from '../plan/operators.js';
import { filterIntoJoin, withSemiJoin } from './join/narrow-joins.js';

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
    case 'filter':
      return filterIntoJoin(plan);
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
