import { type Span, SqlError } from '../../../errors/sql-error.js';
import { didYouMean } from '../../../errors/suggest.js';
import type { Join, Name } from '../../../syntax/ast.js';
import { and, columnRef } from '../../exprs.js';
import type { Column, Expr } from '../../nodes.js';
import { project } from '../../operators.js';
import { bindComparison, castTo, commonType } from '../../scalar/coerce.js';
import { findIn, onlyMatch } from '../clause/columns.js';
import { type NamedPlan, Scope, type ScopeColumn } from '../clause/scope.js';
import type { Context } from '../context.js';
import { checkLetterCase, nameKey } from '../names.js';
import { noteComparison } from './original-text.js';
import type { Sides } from './strict-joins.js';

interface Pair {
  readonly left: ScopeColumn;
  readonly right: ScopeColumn;
  readonly span: Span;
}

/** The namesakes that USING or NATURAL joins on. */
export function pairsOf({ using, operatorSpan }: Join, sides: Sides, context: Context): Pair[] {
  const [left, right] = [new Scope(sides.left.columns), new Scope(sides.right.columns)];
  const names = using ?? sharedNames(left, right, operatorSpan, context);
  const distinct = new Map(names.map((name) => [nameKey(name.text, context), name]));
  return [...distinct.values()].map((name) => ({
    left: sideColumn(name, left, 'left', context),
    right: sideColumn(name, right, 'right', context),
    span: name.span,
  }));
}

export function equalityOf(pairs: readonly Pair[], context: Context): Expr {
  const operands = pairs.map(({ left, right }) => [columnRef(left.column), columnRef(right.column)]);
  for (const [left, right] of operands) noteComparison(left, right, context);
  return and(operands.map(([left, right], i) => bindComparison('=', left, right, context, pairs[i].span)));
}

/** Makes one column of each pair, ahead of the others. */
export function mergeColumns(
  { plan, columns }: NamedPlan,
  pairs: readonly Pair[],
  node: Join,
  context: Context,
): NamedPlan {
  const afterJoin = new Map(plan.schema.map((column) => [column.id, column]));
  const schema = [...plan.schema];
  const exprs: Expr[] = schema.map(columnRef);
  const merged = pairs.map((pair): ScopeColumn => {
    const [left, right] = [pair.left, pair.right].map(({ column }) => afterJoin.get(column.id) ?? column);
    const { name } = node.type === 'right' ? pair.right : pair.left;
    const expr = mergedValue(node.type, left, right, pair.span, context);
    let column = expr.kind === 'column' ? afterJoin.get(expr.id) : undefined;
    if (!column) {
      column = context.build.columnFor(name, expr);
      context.build.lineage.noteMerged(column.id, [left.id, right.id]);
      schema.push(column);
      exprs.push(expr);
    }
    return { name, column, merged: node.natural ? 'otherwise' : 'byLastUsing' };
  });
  const paired = new Set(pairs.flatMap(({ left, right }) => [left.column.id, right.column.id]));
  const others = columns.map((named) => (paired.has(named.column.id) ? { ...named, qualifiedOnly: true } : named));
  return {
    plan: schema.length > plan.schema.length ? project(plan, schema, exprs) : plan,
    columns: [...merged, ...others],
  };
}

function sharedNames(left: Scope, right: Scope, span: Span, context: Context): Name[] {
  const { lineage } = context.build;
  return left.expand([], 'exact', context).flatMap(({ name: text, column }) => {
    const name: Name = { kind: 'name', text, quoted: true, span };
    return findIn(right, [name], lineage.isFromFile(column.id), context).length > 0 ? [name] : [];
  });
}

function sideColumn(name: Name, scope: Scope, side: string, context: Context): ScopeColumn {
  const same = findIn(scope, [name], false, context);
  // Of several namesakes, both engines take the first.
  if (same.length > 0) return same[0];
  const alike = findIn(scope, [name], true, context);
  if (alike.length === 0) {
    throw new SqlError('name', `The ${side} side of the join has no column '${name.text}'`, {
      span: name.span,
      hint: didYouMean(
        name.text,
        scope.columns.map((column) => column.name),
      ),
    });
  }
  const found = onlyMatch(alike, [name], context);
  checkLetterCase(found.name, name.span, context);
  return found;
}

function mergedValue(join: Join['type'], left: Column, right: Column, span: Span, context: Context): Expr {
  const widens = join === 'full' || (context.dialect.queries.widensJoinColumns && join !== 'semi' && join !== 'anti');
  const kept = columnRef(join === 'right' ? right : left);
  if (!widens) return kept;
  const type = commonType([left.type, right.type], 'case', context);
  if (!type) {
    const [ours, theirs] = [left, right].map((side) => context.dialect.typeName(side.type));
    throw new SqlError('type', `The column '${left.name}' is ${ours} on the left and ${theirs} on the right`, { span });
  }
  if (join !== 'full') return castTo(kept, type, 'implicit', context, span);
  const args = [left, right].map((side) => castTo(columnRef(side), type, 'implicit', context, span));
  return { kind: 'coalesce', type, nullable: true, args };
}
