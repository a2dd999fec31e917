import type { Table } from '../../catalog/objects.js';
import type { Delete, Update } from '../../syntax/ast.js';
import { BOOLEAN } from '../../types/sql-type.js';
import { caseOf } from '../cases.js';
import { columnRef, FALSE, mapOperands, TRUE } from '../exprs.js';
import type { Column, Expr, Plan } from '../nodes.js';
import { filter, newColumn, project } from '../operators.js';
import { bind, bindCondition, type Clause } from './clause/clause.js';
import { resolveColumn, unknownColumn } from './clause/columns.js';
import { Scope } from './clause/scope.js';
import type { Context } from './context.js';
import type { PlanEnvironment } from './environment.js';
import { asTable } from './from/aliases.js';
import { scanOf } from './from/scans.js';
import { buildStatement } from './statement.js';
import { castToField, positionsOf } from './target-columns.js';

/**
 * Every row of the table, in order: its columns, whether WHERE matched it (never NULL), and for UPDATE its new
 * columns, which are the old ones in a row that did not match.
 */
export async function planChange(change: Update | Delete, table: Table, environment: PlanEnvironment): Promise<Plan> {
  const [plan] = await buildStatement([change], environment, (context) => [buildChange(change, table, context)]);
  return plan;
}

function buildChange(change: Update | Delete, table: Table, context: Context): Plan {
  const { plan, columns } = asTable(scanOf(table, table.name), change.table.alias, table.name, context);
  const scope = new Scope(columns);
  const condition = change.where ? bindCondition(change.where, { name: 'WHERE', context, scope }) : TRUE;
  const matched = newColumn('matched', { type: BOOLEAN, nullable: false });
  const isTrue: Expr = { kind: 'coalesce', type: BOOLEAN, nullable: false, args: [condition, FALSE] };
  const marked = project(plan, [...plan.schema, matched], [...plan.schema.map(columnRef), isTrue]);
  if (change.kind === 'delete') return marked;
  const values = newValues(change, plan.schema, matched, { name: 'SET', context, scope });
  const updated = values.map((value, i) => newColumn(plan.schema[i].name, value));
  return project(marked, [...marked.schema, ...updated], [...marked.schema.map(columnRef), ...values]);
}

function newValues({ assignments }: Update, old: readonly Column[], matched: Column, clause: Clause): Expr[] {
  const { context } = clause;
  const names = assignments.map(({ column }) => {
    if (!resolveColumn(column, clause)) throw unknownColumn(column, clause);
    return column[column.length - 1];
  });
  const isMatched = columnRef(matched);
  const values: Expr[] = old.map(columnRef);
  for (const [i, position] of positionsOf(names, old, context).entries()) {
    const { value } = assignments[i];
    const result = castToField(bind(value, clause), old[position], context, value.span);
    values[position] = caseOf([[isMatched, forMatchedRows(result, isMatched)]], values[position]);
  }
  return values;
}

/** Subqueries are joined to every row, whatever CASE stands around them, and a second result would be an error. */
function forMatchedRows(value: Expr, isMatched: Expr): Expr {
  const expr = mapOperands(value, (operand) => forMatchedRows(operand, isMatched));
  return expr.kind === 'subquery' && expr.mode === 'scalar' ? { ...expr, plan: filter(expr.plan, isMatched) } : expr;
}
