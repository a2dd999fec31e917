import { type Span, SqlError } from '../../../errors/sql-error.js';
import { didYouMean } from '../../../errors/suggest.js';
import type { Join, Name } from '../../../syntax/ast.js';
import { sameType } from '../../../types/sql-type.js';
import { and, columnRef } from '../../exprs.js';
import type { Column, Expr } from '../../nodes.js';
import { project } from '../../operators.js';
import { bindComparison, castTo, commonType } from '../../scalar/coerce.js';
import { findIn, onlyMatch } from '../clause/columns.js';
import { type NamedPlan, Scope, type ScopeColumn } from '../clause/scope.js';
import type { Context } from '../context.js';
import { checkLetterCase, nameKey } from '../names.js';
import { noteComparison } from './original-text.js';

interface Pair {
  readonly left: ScopeColumn;
  readonly right: ScopeColumn;
  readonly span: Span;
}

/** USING and NATURAL: each pair of namesakes must be equal, and comes out as one column, ahead of the others. */
export function joinByNames(
  node: Join,
  left: NamedPlan,
  right: NamedPlan,
  joinOn: (condition: Expr) => NamedPlan,
  context: Context,
): NamedPlan {
  const pairs = pairsOf(node, new Scope(left.columns), new Scope(right.columns), context);
  const sides = pairs.map((pair) => [columnRef(pair.left.column), columnRef(pair.right.column)]);
  for (const [ours, theirs] of sides) noteComparison(ours, theirs, context);
  const { plan, columns } = joinOn(
    and(sides.map(([ours, theirs], i) => bindComparison('=', ours, theirs, context, pairs[i].span))),
  );

  const afterJoin = new Map(plan.schema.map((column) => [column.id, column]));
  const computed: { column: Column; expr: Expr }[] = [];
  const merged = pairs.map((pair): ScopeColumn => {
    const [ours, theirs] = [pair.left, pair.right].map(({ column }) => afterJoin.get(column.id) ?? column);
    const { name } = node.type === 'right' ? pair.right : pair.left;
    const expr = mergedValue(node.type, ours, theirs, pair.span, context);
    let column = [ours, theirs].find(
      ({ id, type }) => expr.kind === 'column' && id === expr.id && sameType(type, expr.type),
    );
    if (!column) {
      column = context.build.columnFor(name, expr);
      context.build.lineage.noteMerged(column.id, [ours.id, theirs.id]);
      computed.push({ column, expr });
    }
    return { name, column, merged: node.natural ? 'otherwise' : 'byLastUsing' };
  });

  const paired = new Set(pairs.flatMap((pair) => [pair.left.column.id, pair.right.column.id]));
  const others = columns.map((named) => (paired.has(named.column.id) ? { ...named, qualifiedOnly: true } : named));
  const schema = [...plan.schema, ...computed.map(({ column }) => column)];
  const exprs = [...plan.schema.map(columnRef), ...computed.map(({ expr }) => expr)];
  return { plan: computed.length > 0 ? project(plan, schema, exprs) : plan, columns: [...merged, ...others] };
}

function pairsOf({ using, operatorSpan }: Join, left: Scope, right: Scope, context: Context): Pair[] {
  const names = using ?? sharedNames(left, right, operatorSpan, context);
  const distinct = new Map(names.map((name) => [nameKey(name.text, context), name]));
  return [...distinct.values()].map((name) => ({
    left: sideColumn(name, left, 'left', context),
    right: sideColumn(name, right, 'right', context),
    span: name.span,
  }));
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
