import { SqlError } from '../../errors/sql-error.js';
import type { OrderItem, Select } from '../../syntax/ast.js';
import { columnRef } from '../exprs.js';
import type { ColumnId, Expr, Plan } from '../nodes.js';
import { filter, keepColumns, ONE_ROW } from '../operators.js';
import { columnsRead, idsOf } from '../walk.js';
import { bindCondition, type Clause } from './clause.js';
import { ComputedColumns } from './computed-columns.js';
import type { Context } from './context.js';
import { buildRelation } from './from.js';
import { addGroupKeys, findReading, liftGrouped } from './group-by.js';
import { Grouping } from './grouping.js';
import { bindSortKeys, type PlacedKey, sortBy } from './order-by.js';
import { Projection } from './projection.js';
import { Scope, scopeColumnsOf } from './scope.js';
import { bindSelectList, type Output } from './select-list.js';
import { checkQueryForm } from './strict.js';

/** What is left to do once the rows are filtered and grouped. */
interface Result {
  readonly outputs: readonly Output[];
  readonly having?: Expr;
  readonly sortKeys: readonly PlacedKey[];
}

export function buildSelect(select: Select, orderBy: readonly OrderItem[], context: Context): Plan {
  checkSelectForm(select, context);
  const from = select.from ? buildRelation(select.from, context) : { plan: ONE_ROW, columns: [] };
  const scope = new Scope(from.columns);
  const where = select.where && bindCondition(select.where, { name: 'WHERE', context, scope });
  const input = where ? filter(from.plan, where) : from.plan;
  const grouping = new Grouping(input);
  const outputs = bindSelectList(
    select.items,
    { name: 'SELECT', context, scope, grouping },
    context.inserted === select,
  );
  const grouped = grouping.hasCalls || select.groupBy !== undefined || select.having !== undefined;
  if (!grouped && orderBy.length === 0) return finish(input, { outputs, sortKeys: [] }, select, context);

  const columns = outputs.map(({ column }) => column);
  const place = { context, scope, aliases: new Scope(scopeColumnsOf(columns)) };
  if (select.groupBy) addGroupKeys(select, outputs, grouping, { ...place, name: 'GROUP BY' });
  const having = select.having && bindCondition(select.having, { ...place, name: 'HAVING', grouping });
  const ordering: Clause = { ...place, name: 'ORDER BY', grouping: grouped ? grouping : undefined };
  let sortKeys = bindSortKeys(orderBy, columns, ordering);
  if (select.distinct) sortKeys = readingOutputs(sortKeys, outputs);
  if (!grouped) return finish(input, { outputs, sortKeys }, select, context);

  const lift = <Part extends Pick<Output, 'expr' | 'span'>>(part: Part): Part => ({
    ...part,
    expr: liftGrouped(part, select, grouping, scope, context),
  });
  const result = {
    outputs: outputs.map(lift),
    having: having && lift({ expr: having, span: select.having?.span ?? select.span }).expr,
    sortKeys: sortKeys.map(lift),
  };
  return finish(grouping.toPlan(), result, select, context);
}

function checkSelectForm({ from, where, groupBy, having, span }: Select, context: Context): void {
  if (!from && (where || groupBy || having))
    checkQueryForm('clauseWithoutFrom', (where ?? having)?.span ?? span, context);
  if (groupBy?.length === 0) checkQueryForm('emptyGrouping', span, context);
}

/** After DISTINCT only the select list is left, so a sort key must be made of its expressions. */
function readingOutputs(keys: readonly PlacedKey[], outputs: readonly Output[]): PlacedKey[] {
  const computed = new ComputedColumns();
  for (const { expr, column } of outputs) computed.add(expr, column);
  return keys.map((key) => ({ ...key, expr: computed.rewrite(key.expr) }));
}

function finish(input: Plan, { outputs, having, sortKeys }: Result, select: Select, context: Context): Plan {
  const projection = new Projection(outputs);
  const rows = having ? filter(projection.provide(input, [having]), having) : input;
  const sortsBy = new Set<ColumnId>();
  for (const { expr } of sortKeys) columnsRead(expr, sortsBy);
  const hidden = input.schema.filter(({ id }) => sortsBy.has(id));
  const projected = projection.finish(rows, hidden);
  const columns = outputs.map(({ column }) => column);
  if (!select.distinct) return keepColumns(sortBy(projected, sortKeys), columns);

  const stray = hidden.length > 0 && sortKeys.find(({ expr }) => findReading(expr, idsOf(input), context));
  if (stray) {
    throw new SqlError('invalid', 'With SELECT DISTINCT, ORDER BY can only use what is in the select list', {
      span: stray.span,
    });
  }
  const keys = columns.map(columnRef);
  const schema = columns.map(({ name }, i) => context.build.columnFor(name, keys[i]));
  const distinct = new ComputedColumns();
  for (const [i, key] of keys.entries()) distinct.add(key, schema[i]);
  const moved = sortKeys.map((key) => ({ ...key, expr: distinct.rewrite(key.expr) }));
  return sortBy({ kind: 'aggregate', schema, input: projected, keys, calls: [] }, moved);
}
