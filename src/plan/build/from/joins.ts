import { checkLimit } from '../../../errors/limits.js';
import { SqlError } from '../../../errors/sql-error.js';
import type { Join, Relation } from '../../../syntax/ast.js';
import { TRUE } from '../../exprs.js';
import type { Expr, JoinType } from '../../nodes.js';
import { join, keepColumns } from '../../operators.js';
import { idsOf, outerColumns } from '../../walk.js';
import { renameColumns } from '../cast-columns.js';
import { bindCondition } from '../clause/clause.js';
import { type NamedPlan, Scope, type ScopeColumn } from '../clause/scope.js';
import { type Context, nested } from '../context.js';
import { checkQueryForm } from '../strict.js';
import { asTable } from './aliases.js';
import { joinByNames } from './join-columns.js';
import { buildRelation } from './relations.js';

/** Walks a chain of joins from its first table, with a loop, since a FROM may list hundreds. */
export function buildJoins(last: Join, outside: Context): NamedPlan {
  const context = nested(outside, last.span);
  const chain: Join[] = [];
  let first: Relation = last;
  for (; first.kind === 'join'; first = first.left) chain.push(first);
  checkLimit('nesting', chain.length, last.span);
  return chain.reduceRight((left, node) => buildJoin(node, left, context), buildRelation(first, context));
}

function buildJoin(node: Join, left: NamedPlan, context: Context): NamedPlan {
  checkJoinForm(node, context);
  const right = buildRightSide(node, left, context);
  if (context.strict) checkSides(left, right, node, context);
  const type: JoinType = node.type === 'comma' || node.type === 'cross' ? 'inner' : node.type;
  const joinOn = (condition: Expr): NamedPlan => joined(type, left, right, condition, node);
  let result: NamedPlan;
  if (node.natural || node.using) result = joinByNames(node, left, right, joinOn, context);
  else if (!node.on) result = joinOn(TRUE);
  else
    result = joinOn(
      bindCondition(node.on, { name: 'ON', context, scope: new Scope([...left.columns, ...right.columns]) }),
    );
  checkLimit('columns', result.plan.schema.length, node.span);
  return node.alias ? withAlias(result, node, context) : result;
}

function checkJoinForm({ type, natural, on, using, alias, operatorSpan }: Join, context: Context): void {
  if (natural && (on || using)) {
    throw new SqlError('invalid', 'A NATURAL JOIN takes neither ON nor USING', { span: operatorSpan });
  }
  const hasCondition = Boolean(natural || on || using);
  if (type === 'semi' || type === 'anti') checkQueryForm('semiJoin', operatorSpan, context);
  if (type === 'cross' && natural)
    throw new SqlError('invalid', 'A CROSS JOIN cannot be NATURAL', { span: operatorSpan });
  if (type === 'cross' && hasCondition) checkQueryForm('crossJoinCondition', operatorSpan, context);
  if (type !== 'cross' && type !== 'comma' && !hasCondition)
    checkQueryForm('joinWithoutCondition', operatorSpan, context);
  if (alias) checkQueryForm('joinAlias', alias.span, context);
}

function buildRightSide({ right, type, operatorSpan }: Join, left: NamedPlan, context: Context): NamedPlan {
  if (right.kind !== 'derivedTable' || !right.lateral) return buildRelation(right, context);
  if (type !== 'comma' && type !== 'cross' && type !== 'inner' && type !== 'left') {
    throw new SqlError('invalid', `LATERAL does not go with a ${type.toUpperCase()} JOIN`, { span: operatorSpan });
  }
  return buildRelation(right, { ...context, outer: { name: 'FROM', context, scope: new Scope(left.columns) } });
}

function checkSides(left: NamedPlan, right: NamedPlan, node: Join, context: Context): void {
  const { type, operatorSpan } = node;
  const leftIds = idsOf(left.plan);
  const readsOuter = ({ plan }: NamedPlan): boolean => [...outerColumns(plan)].some((id) => !leftIds.has(id));
  const optionalSides = {
    comma: [],
    cross: [],
    inner: [],
    left: [right],
    semi: [right],
    anti: [right],
    right: [left],
    full: [left, right],
  };
  if (context.outer && optionalSides[type].some(readsOuter))
    checkQueryForm('outerColumnInOuterJoin', operatorSpan, context);
  const isFile = ({ column }: ScopeColumn): boolean => context.build.lineage.isFromFile(column.id);
  const tables = new Set(right.columns.map(({ table }) => table));
  if (left.columns.some((known) => known.table !== undefined && tables.has(known.table) && !isFile(known))) {
    checkQueryForm('repeatedTableName', node.right.span, context);
  }
}

function joined(type: JoinType, left: NamedPlan, right: NamedPlan, condition: Expr, node: Join): NamedPlan {
  const plan = join(type, left.plan, right.plan, condition, node.operatorSpan);
  if (type === 'semi' || type === 'anti') return { plan, columns: left.columns };
  const columns = [...left.columns, ...right.columns].map(
    (named): ScopeColumn => (named.merged ? { ...named, merged: 'otherwise' } : named),
  );
  if (type === 'inner') return { plan, columns };
  const padded = new Map(plan.schema.map((column) => [column.id, column]));
  return { plan, columns: columns.map((named) => ({ ...named, column: padded.get(named.column.id) ?? named.column })) };
}

function withAlias({ plan, columns }: NamedPlan, { alias }: Join, context: Context): NamedPlan {
  const visible = columns.filter(({ qualifiedOnly }) => !qualifiedOnly);
  const kept = keepColumns(
    plan,
    visible.map(({ column }) => column),
  );
  return asTable(
    renameColumns(
      kept,
      visible.map(({ name }) => name),
      context,
    ),
    alias,
    undefined,
    context,
  );
}
