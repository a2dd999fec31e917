import { type Span, SqlError } from '../../errors/sql-error.js';
import type { ColumnReference, Expression, Select } from '../../syntax/ast.js';
import { columnRef, operandsOf } from '../exprs.js';
import type { ColumnId, Expr } from '../nodes.js';
import { columnsRead, substitute } from '../walk.js';
import { bind, type Clause } from './clause.js';
import { positionOf } from './constants.js';
import type { Context } from './context.js';
import type { Grouping } from './grouping.js';
import { dotted } from './names.js';
import { outputAt } from './order-by.js';
import type { Scope } from './scope.js';
import type { Output } from './select-list.js';
import { checkQueryForm } from './strict.js';

interface Key {
  readonly expr: Expr;
  readonly span: Span;
}

export function addGroupKeys(select: Select, outputs: readonly Output[], grouping: Grouping, clause: Clause): void {
  const { context, scope } = clause;
  const definitions = new Map(outputs.map(({ column, expr }) => [column.id, expr]));
  const names = new Map(scope.columns.map(({ column, name }) => [column.id, name]));
  for (const { expr, span } of keysOf(select, outputs, grouping, clause)) {
    const key = substitute(expr, definitions);
    if (grouping.readsAggregate(key)) throw new SqlError('invalid', 'GROUP BY cannot use an aggregate', { span });
    if ([...columnsRead(key)].some((id) => definitions.has(id))) {
      throw new SqlError('invalid', 'GROUP BY cannot use a column that is computed from another alias', { span });
    }
    grouping.addKey(key, context.build.columnFor((key.kind === 'column' && names.get(key.id)) || 'key', key));
  }
}

function keysOf({ groupBy = [], span }: Select, outputs: readonly Output[], grouping: Grouping, clause: Clause): Key[] {
  const { context } = clause;
  if (groupBy === 'all') {
    checkQueryForm('groupByAll', span, context);
    const readsInput = (expr: Expr): boolean => [...columnsRead(expr)].some((id) => grouping.inputIds.has(id));
    return outputs.filter(({ expr }) => !grouping.readsAggregate(expr) && readsInput(expr));
  }
  return groupBy
    .flatMap((node): readonly Expression[] => {
      if (node.kind !== 'row') return [node];
      checkQueryForm('bracketedGrouping', node.span, context);
      return node.items;
    })
    .map((node) => {
      const position = context.dialect.queries.groupsByPosition ? positionOf(node) : undefined;
      if (position === undefined) return { expr: bind(node, clause), span: node.span };
      const { column } = outputAt(position, outputs, 'GROUP BY', node.span);
      return { expr: columnRef(column), span: node.span };
    });
}

/** The first place where an expression reads one of `ids`, with the name that was typed there if it is known. */
export function findReading(
  expr: Expr,
  ids: ReadonlySet<ColumnId>,
  context: Context,
): { id: ColumnId; reference?: ColumnReference } | undefined {
  if (expr.kind === 'column') {
    return ids.has(expr.id) ? { id: expr.id, reference: context.build.references.get(expr) } : undefined;
  }
  for (const operand of operandsOf(expr)) {
    const found = findReading(operand, ids, context);
    if (found) return found;
  }
  const id = expr.kind === 'subquery' ? [...columnsRead(expr)].find((read) => ids.has(read)) : undefined;
  return id === undefined ? undefined : { id };
}

/** Moves an expression above the Aggregate, where only keys and aggregates are left to read. */
export function liftGrouped(
  { expr, span }: Key,
  select: Select,
  grouping: Grouping,
  scope: Scope,
  context: Context,
): Expr {
  const lifted = grouping.lift(expr);
  const stray = findReading(lifted, grouping.inputIds, context);
  if (!stray) return lifted;
  const { id, reference } = stray;
  const name = reference ? dotted(reference.parts) : scope.columns.find(({ column }) => column.id === id)?.name;
  const { groupsByPosition } = context.dialect.queries;
  const byNumber = Array.isArray(select.groupBy) && select.groupBy.some((key) => positionOf(key) !== undefined);
  throw new SqlError('invalid', `Column '${name}' is neither in GROUP BY nor inside an aggregate`, {
    span: reference?.span ?? span,
    hint:
      byNumber && !groupsByPosition
        ? `To ${context.dialect.title}, a number in GROUP BY is a constant and not a position. Write the expression.`
        : `Add it to GROUP BY, or write an aggregate such as MIN(${name}).`,
  });
}
