import type { OrderItem, Select } from '../../../syntax/ast.js';
import type { Plan } from '../../nodes.js';
import { asNullable, filter, ONE_ROW } from '../../operators.js';
import { bindCondition } from '../clause/clause.js';
import { Scope, scopeColumnsOf } from '../clause/scope.js';
import type { Context } from '../context.js';
import { buildRelation } from '../from/relations.js';
import { addGroupKeys, buildAggregate, type Grouped, liftGrouped } from './group-by.js';
import { Grouping } from './grouping.js';
import { hasGroupingSets } from './grouping-sets.js';
import { bindSortKeys } from './order-by.js';
import { bindSelectList } from './select-list.js';
import { finishSelect, readingColumns } from './select-result.js';
import { checkDistinctKeys, checkGroupedOutputs, checkSelectClauses } from './strict-select.js';

export function buildSelect(select: Select, orderBy: readonly OrderItem[], context: Context): Plan {
  checkSelectClauses(select, context);
  const { distinct } = select;
  const from = select.from ? buildRelation(select.from, context) : { plan: ONE_ROW, columns: [] };
  const rowScope = new Scope(from.columns);
  const where = select.where && bindCondition(select.where, { name: 'WHERE', context, scope: rowScope });
  const input = where ? filter(from.plan, where) : from.plan;
  const grouping = new Grouping(input, hasGroupingSets(select));
  const scope = grouping.hasSets
    ? new Scope(from.columns.map((named) => ({ ...named, column: asNullable(named.column) })))
    : rowScope;
  const outputs = bindSelectList(select, { name: 'SELECT', context, scope, grouping });
  const isGrouped = grouping.hasCalls || select.groupBy !== undefined || select.having !== undefined;
  if (!isGrouped && orderBy.length === 0) return finishSelect(input, { distinct, outputs, sortKeys: [] }, context);

  const columns = outputs.map(({ column }) => column);
  const place = { context, scope, aliases: new Scope(scopeColumnsOf(columns)) };
  const grouped: Grouped = { select, grouping, scope, context };
  const sets = addGroupKeys(grouped, outputs, { ...place, name: 'GROUP BY' });
  const having = select.having && {
    expr: bindCondition(select.having, { ...place, name: 'HAVING', grouping }),
    span: select.having.span,
  };
  const keys = bindSortKeys(orderBy, columns, {
    ...place,
    name: 'ORDER BY',
    grouping: isGrouped ? grouping : undefined,
  });
  if (distinct) checkDistinctKeys(keys, outputs, grouped);
  // After DISTINCT only the select list is left, so a sort key must be made of its expressions.
  const sortKeys = distinct ? readingColumns(keys, outputs) : keys;
  if (!isGrouped) return finishSelect(input, { distinct, outputs, sortKeys }, context);

  const result = {
    distinct,
    outputs: outputs.map((output) => liftGrouped(output, grouped)),
    having: having && liftGrouped(having, grouped).expr,
    sortKeys: sortKeys.map((key) => liftGrouped(key, grouped)),
  };
  const aggregate = buildAggregate(grouped, sets);
  checkGroupedOutputs(result.outputs, aggregate, context);
  return finishSelect(aggregate, result, context);
}
