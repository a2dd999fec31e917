import { type Span, SqlError } from '../../../errors/sql-error.js';
import { counted } from '../../../errors/wording.js';
import type { Expression, Name, OrderItem, Query } from '../../../syntax/ast.js';
import { columnRef } from '../../exprs.js';
import type { Column, Expr, Plan, SortKey } from '../../nodes.js';
import { bindValue, type Clause } from '../clause/clause.js';
import { resolveColumn } from '../clause/columns.js';
import { positionOf } from '../clause/constants.js';
import { Scope, scopeColumnsOf } from '../clause/scope.js';
import type { Context } from '../context.js';
import { foldCase } from '../names.js';
import { checkQueryForm } from '../strict.js';

export interface PlacedKey extends SortKey {
  readonly span: Span;
}

export function outputAt<Item>(position: number, outputs: readonly Item[], clause: string, span: Span): Item {
  if (position >= 1 && position <= outputs.length) return outputs[position - 1];
  const message = `${clause} ${position} is out of range: the query has ${counted(outputs.length, 'column')}`;
  throw new SqlError('invalid', message, { span });
}

export function bindSortKeys(items: readonly OrderItem[], outputs: readonly Column[], clause: Clause): PlacedKey[] {
  return items.flatMap(({ expression, descending, nulls }) => {
    const { span } = expression;
    const position = sortPosition(expression, clause.context);
    let exprs: Expr[];
    if (position !== undefined) exprs = [columnRef(outputAt(position, outputs, 'ORDER BY', span))];
    else if (isOrderByAll(items, clause)) exprs = outputs.map(columnRef);
    else exprs = [bindValue(expression, clause)];
    // In both engines NULL is the smallest value.
    const nullsFirst = nulls ? nulls === 'FIRST' : !descending;
    return exprs.map((expr) => ({ expr, descending, nullsFirst, span }));
  });
}

/** Flink takes a negative number for a constant. */
function sortPosition(expression: Expression, context: Context): number | undefined {
  const position = positionOf(expression);
  return position !== undefined && position < 0 && !context.dialect.queries.groupsByPosition ? undefined : position;
}

function isOrderByAll(items: readonly OrderItem[], clause: Clause): boolean {
  const [{ expression }] = items;
  if (items.length > 1 || expression.kind !== 'column' || expression.parts.length > 1) return false;
  const [{ text, quoted }] = expression.parts;
  if (quoted || foldCase(text) !== 'all' || resolveColumn(expression.parts, clause)) return false;
  checkQueryForm('orderByAll', expression.span, clause.context);
  return true;
}

export function sortBy(input: Plan, placed: readonly PlacedKey[]): Plan {
  if (placed.length === 0) return input;
  const keys = placed.map(({ expr, descending, nullsFirst }) => ({ expr, descending, nullsFirst }));
  const span = { start: placed[0].span.start, end: placed[placed.length - 1].span.end };
  return { kind: 'sort', schema: input.schema, input, keys, span };
}

/** Sorts a set operation or the like, of which only the result's columns can be named. */
export function sortResult(plan: Plan, items: readonly OrderItem[], query: Query, context: Context): Plan {
  if (items.length === 0) return plan;
  const table = soleTableOf(query);
  for (const { expression } of query.kind === 'setChain' ? items : []) {
    const qualified = expression.kind === 'column' && expression.parts.length > 1 && !context.outer;
    if (qualified) checkQueryForm('qualifiedResultKey', expression.span, context);
  }
  const scope = new Scope(scopeColumnsOf(plan.schema, table?.text));
  return sortBy(plan, bindSortKeys(items, plan.schema, { name: 'ORDER BY', context, scope }));
}

/** The table that a result's columns come from, by the first operand. Spark lets ORDER BY name it. */
function soleTableOf(query: Query): Name | undefined {
  if (query.kind === 'setChain') return soleTableOf(query.first);
  if (query.kind === 'ordered') return soleTableOf(query.query);
  if (query.kind === 'values') return query.alias?.name;
  const from = query.kind === 'select' ? query.from : query.kind === 'tableQuery' ? query.table : undefined;
  if (!from || from.kind === 'unsupported') return undefined;
  return from.alias?.name ?? (from.kind === 'tableName' ? from.name.at(-1) : undefined);
}
