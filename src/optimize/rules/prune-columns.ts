// Drops the columns that nothing reads, so that scans do not load them.
//
//   Project(a) over Scan(a, b, c)   →   Project(a) over Scan(a)
//
// A group's keys and the columns of a set operation other than UNION ALL decide which rows are equal, so they stay.

import { unreachable } from '../../errors/sql-error.js';
import type { Aggregate, ColumnId, Plan, SetOperation } from '../../plan/nodes.js';
import { keepColumns, ONE_ROW } from '../../plan/operators.js';
import { columnsRead, exprsOf, idsOf, mapInputs, outerColumns } from '../../plan/walk.js';

type Needed = ReadonlySet<ColumnId>;

export const pruneColumns = (plan: Plan): Plan => prune(plan, idsOf(plan));

/** The result has the needed columns in their old order, and may keep others. */
function prune(plan: Plan, needed: Needed): Plan {
  const allNeeded = plan.schema.every(({ id }) => needed.has(id));
  const pick = <Item>(items: readonly Item[]): Item[] => items.filter((_, i) => needed.has(plan.schema[i].id));
  switch (plan.kind) {
    case 'scan':
      return allNeeded ? plan : { ...plan, schema: pick(plan.schema), positions: pick(plan.positions) };
    case 'values':
      return allNeeded ? plan : { ...plan, schema: pick(plan.schema), rows: plan.rows.map(pick) };
    case 'project':
      return pruneInputs(allNeeded ? plan : { ...plan, schema: pick(plan.schema), exprs: pick(plan.exprs) }, []);
    case 'aggregate':
      return pruneAggregate(plan, needed);
    case 'setOperation':
      return allNeeded || plan.operator !== 'union' || !plan.all
        ? mapInputs(plan, pruneColumns)
        : narrowUnion(plan, pick);
    case 'apply': {
      const answer = plan.mode === 'scalar' ? idsOf(plan.subquery) : [];
      return pruneInputs(plan, [...needed, ...outerColumns(plan.subquery), ...answer]);
    }
    case 'filter':
    case 'join':
    case 'sort':
    case 'limit':
      return pruneInputs(plan, needed);
    default:
      return unreachable(plan);
  }
}

function pruneInputs(plan: Plan, passedOn: Iterable<ColumnId>): Plan {
  const needed = new Set(passedOn);
  for (const expr of exprsOf(plan)) columnsRead(expr, needed);
  return mapInputs(plan, (input) => prune(input, needed));
}

function pruneAggregate(plan: Aggregate, needed: Needed): Plan {
  const keyCount = plan.keys.length;
  const schema = plan.schema.filter(({ id }, i) => i < keyCount || needed.has(id));
  if (schema.length === 0) return ONE_ROW;
  const calls = plan.calls.filter((_, i) => needed.has(plan.schema[keyCount + i].id));
  return pruneInputs(calls.length === plan.calls.length ? plan : { ...plan, schema, calls }, []);
}

function narrowUnion(plan: SetOperation, pick: <Item>(items: readonly Item[]) => Item[]): Plan {
  const inputs = plan.inputs.map((input) => pruneColumns(keepColumns(input, pick(input.schema))));
  return { ...plan, schema: pick(plan.schema), inputs };
}
