import type { GroupKey, Select, SelectItem } from '../../../syntax/ast.js';
import { containsExpr } from '../../exprs.js';
import type { Expr, Plan } from '../../nodes.js';
import { columnsRead, idsOf, outerColumns } from '../../walk.js';
import { positionOf } from '../clause/constants.js';
import type { Context } from '../context.js';
import { checkQueryForm } from '../strict.js';
import type { Grouped } from './group-by.js';
import type { PlacedKey } from './order-by.js';
import type { Output } from './select-list.js';

// What `--strict` checks of a SELECT as a whole.

export function checkSelectClauses({ items, from, where, groupBy, having, span }: Select, context: Context): void {
  if (!context.strict) return;
  if (!from && (where || groupBy || having))
    checkQueryForm('clauseWithoutFrom', (where ?? having)?.span ?? span, context);
  if (groupBy === 'all') checkQueryForm('groupByAll', span, context);
  else for (const key of groupBy ?? []) checkGroupKey(key, items, context);
}

function checkGroupKey(key: GroupKey, items: readonly SelectItem[], context: Context): void {
  if (key.kind === 'groupingSets') {
    if (key.suffix) checkQueryForm('groupingSuffix', key.span, context);
  } else if (key.kind === 'row') {
    checkQueryForm(key.items.length === 0 ? 'emptyGrouping' : 'bracketedGrouping', key.span, context);
  } else if (positionOf(key) !== undefined) {
    for (const item of items) if (item.kind === 'star') checkQueryForm('starByPosition', item.span, context);
  }
}

/** Spark finds the keys of SELECT DISTINCT only among its columns, and not among the expressions behind them. */
export function checkDistinctKeys(keys: readonly PlacedKey[], outputs: readonly Output[], grouped: Grouped): void {
  const { context, scope } = grouped;
  if (!context.strict || keys.length === 0) return;
  const names = new Map(scope.columns.map(({ column, name }) => [column.id, name.toLowerCase()]));
  const reachable = new Set(outputs.map(({ column }) => column.id));
  for (const { expr, column } of outputs) {
    if (expr.kind === 'column' && names.get(expr.id) === column.name.toLowerCase()) reachable.add(expr.id);
  }
  for (const { expr, span } of keys) {
    if ([...columnsRead(expr)].some((id) => !reachable.has(id))) checkQueryForm('hiddenDistinctKey', span, context);
  }
}

const isCorrelatedScalar = (expr: Expr): boolean =>
  expr.kind === 'subquery' && expr.mode === 'scalar' && outerColumns(expr.plan).size > 0;

/** `outputs` have been lifted above `aggregate`. */
export function checkGroupedOutputs(outputs: readonly Output[], aggregate: Plan, context: Context): void {
  if (!context.strict) return;
  const local = idsOf(aggregate);
  for (const { expr, column, span } of outputs) {
    if (containsExpr(expr, isCorrelatedScalar)) checkQueryForm('misplacedSubquery', span, context);
    if ([...columnsRead(expr)].some((id) => !local.has(id))) checkQueryForm('misplacedOuterColumn', span, context);
    local.add(column.id);
  }
}
