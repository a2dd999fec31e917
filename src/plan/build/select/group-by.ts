import { type Span, SqlError } from '../../../errors/sql-error.js';
import type { Expression, Select } from '../../../syntax/ast.js';
import { columnRef, operandsOf } from '../../exprs.js';
import type { ColumnId, Expr } from '../../nodes.js';
import { columnsRead, substitute } from '../../walk.js';
import { bindValue, type Clause } from '../clause/clause.js';
import { positionOf } from '../clause/constants.js';
import type { Scope } from '../clause/scope.js';
import type { Context } from '../context.js';
import { dotted } from '../names.js';
import { checkQueryForm } from '../strict.js';
import type { Grouping } from './grouping.js';
import { outputAt } from './order-by.js';
import type { Output } from './select-list.js';

/** A SELECT, with what its grouping needs to know. */
export interface Grouped {
  readonly select: Select;
  readonly grouping: Grouping;
  readonly scope: Scope;
  readonly context: Context;
}

interface Placed {
  readonly expr: Expr;
  readonly span: Span;
}

export function addGroupKeys(
  { select, grouping, scope, context }: Grouped,
  outputs: readonly Output[],
  clause: Clause,
): void {
  const { groupBy } = select;
  if (!groupBy) return;
  const definitions = new Map(outputs.map(({ column, expr }) => [column.id, expr]));
  const readsAlias = (expr: Expr): boolean => [...columnsRead(expr)].some((id) => definitions.has(id));
  const keys: readonly Placed[] =
    groupBy === 'all'
      ? outputs.filter(({ expr }) => !grouping.readsAggregate(expr) && !readsAlias(expr))
      : groupBy.flatMap((node) => unbracketed(node, context)).map((node) => bindKey(node, outputs, clause));
  const names = new Map(scope.columns.map(({ column, name }) => [column.id, name]));
  for (const [i, { expr, span }] of keys.entries()) {
    const key = substitute(expr, definitions);
    if (grouping.readsAggregate(key)) throw new SqlError('invalid', 'GROUP BY cannot use an aggregate', { span });
    if (readsAlias(key))
      throw new SqlError('invalid', 'GROUP BY cannot use a column that reads another alias', { span });
    const name = key.kind === 'column' ? names.get(key.id) : undefined;
    grouping.addKey(key, context.build.columnFor(name ?? `key${i + 1}`, key));
  }
}

function unbracketed(node: Expression, context: Context): readonly Expression[] {
  if (node.kind !== 'row') return [node];
  checkQueryForm('bracketedGrouping', node.span, context);
  return node.items;
}

function bindKey(node: Expression, outputs: readonly Output[], clause: Clause): Placed {
  const { span } = node;
  const position = clause.context.dialect.queries.groupsByPosition ? positionOf(node) : undefined;
  if (position === undefined) return { expr: bindValue(node, clause), span };
  return { expr: columnRef(outputAt(position, outputs, 'GROUP BY', span).column), span };
}

/** Moves an expression above the Aggregate, where only keys and aggregates are left to read. */
export function liftGrouped<Part extends Placed>(part: Part, grouped: Grouped): Part {
  const expr = grouped.grouping.lift(part.expr);
  const stray = findReading(expr, grouped.grouping.inputIds);
  if (stray) throw notGrouped(stray, part.span, grouped);
  return { ...part, expr };
}

/** The first column or subquery in an expression that reads one of `ids`. */
function findReading(expr: Expr, ids: ReadonlySet<ColumnId>): Expr | undefined {
  if (expr.kind === 'column') return ids.has(expr.id) ? expr : undefined;
  for (const operand of operandsOf(expr)) {
    const found = findReading(operand, ids);
    if (found) return found;
  }
  return expr.kind === 'subquery' && [...columnsRead(expr)].some((id) => ids.has(id)) ? expr : undefined;
}

function notGrouped(stray: Expr, span: Span, { select, scope, context }: Grouped): SqlError {
  const reference = context.build.references.get(stray);
  const read = columnsRead(stray);
  const name = reference ? dotted(reference.parts) : scope.columns.find(({ column }) => read.has(column.id))?.name;
  const { queries, title } = context.dialect;
  const byNumber = select.groupBy !== 'all' && select.groupBy?.some((key) => positionOf(key) !== undefined);
  return new SqlError('invalid', `Column '${name}' is neither in GROUP BY nor inside an aggregate`, {
    span: reference?.span ?? span,
    hint:
      byNumber && !queries.groupsByPosition
        ? `To ${title}, a number in GROUP BY is a constant and not a position. Write the expression.`
        : `Add it to GROUP BY, or write an aggregate such as MIN(${name}).`,
  });
}
