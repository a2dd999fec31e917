import { type Span, SqlError } from '../../../errors/sql-error.js';
import type { Expression, Select } from '../../../syntax/ast.js';
import { columnRef, operandsOf } from '../../exprs.js';
import type { Aggregate, ColumnId, Expr } from '../../nodes.js';
import { columnsRead, substitute } from '../../walk.js';
import { bindValue, type Clause } from '../clause/clause.js';
import { positionOf } from '../clause/constants.js';
import type { Scope } from '../clause/scope.js';
import type { Context } from '../context.js';
import { dotted } from '../names.js';
import { checkQueryForm } from '../strict.js';
import { expandSets } from './expand-sets.js';
import type { Grouping } from './grouping.js';
import { type KeySet, setsOfList } from './grouping-sets.js';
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

/** Gives the grouping sets, of which a plain GROUP BY has one. */
export function addGroupKeys(
  { select, grouping, scope, context }: Grouped,
  outputs: readonly Output[],
  clause: Clause,
): KeySet<number>[] {
  const { groupBy = [] } = select;
  const definitions = new Map(outputs.map(({ column, expr }) => [column.id, expr]));
  const readsAlias = (expr: Expr): boolean => [...columnsRead(expr)].some((id) => definitions.has(id));
  const names = new Map(scope.columns.map(({ column, name }) => [column.id, name]));
  let written = 0;
  const addKey = ({ expr, span }: Placed): number => {
    const key = substitute(expr, definitions);
    if (grouping.readsAggregate(key)) throw new SqlError('invalid', 'GROUP BY cannot use an aggregate', { span });
    if (readsAlias(key))
      throw new SqlError('invalid', 'GROUP BY cannot use a column that reads another alias', { span });
    const name = key.kind === 'column' ? names.get(key.id) : undefined;
    written++;
    return grouping.addKey(key, context.build.columnFor(name ?? `key${written}`, key));
  };
  if (groupBy !== 'all') return setsOfList(groupBy, (node) => addKey(bindKey(node, outputs, clause)));
  return [outputs.filter(({ expr }) => !grouping.readsAggregate(expr) && !readsAlias(expr)).map(addKey)];
}

/** The bits of a BIGINT, without its sign. */
const MOST_GROUPING_ARGUMENTS = 63;

/** Once all of the SELECT's clauses are bound. */
export function buildAggregate({ select, grouping, context }: Grouped, sets: readonly KeySet<number>[]): Aggregate {
  const aggregate = grouping.toPlan();
  const allKeys = [...aggregate.keys.keys()];
  const indicators = grouping.groupingCalls.map(({ call: { name, args, span }, column }) => {
    const given = args.map((arg) => {
      const position = grouping.positionOfKey(arg.expr);
      if (position !== undefined) return position;
      throw new SqlError('invalid', `${name} takes only keys of GROUP BY`, { span: arg.span });
    });
    const keys = given.length > 0 ? given : allKeys;
    if (keys.length === 0 || keys.length > MOST_GROUPING_ARGUMENTS) {
      throw new SqlError('invalid', `${name} needs 1 to ${MOST_GROUPING_ARGUMENTS} keys of GROUP BY`, { span });
    }
    if (name === 'GROUPING_ID' && keys.join() !== allKeys.join()) checkQueryForm('partialGroupingId', span, context);
    return { column, keys };
  });
  context.build.spendOnExpressions(sets.length * (allKeys.length + indicators.length), select.span);
  return expandSets(aggregate, sets, indicators);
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
  const byNumber = select.groupBy !== 'all' && select.groupBy?.some((key) => key.kind === 'number');
  return new SqlError('invalid', `Column '${name}' is neither in GROUP BY nor inside an aggregate`, {
    span: reference?.span ?? span,
    hint:
      byNumber && !queries.groupsByPosition
        ? `To ${title}, a number in GROUP BY is a constant and not a position. Write the expression.`
        : `Add it to GROUP BY, or write an aggregate such as MIN(${name}).`,
  });
}
