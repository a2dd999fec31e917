import { checkLimit } from '../../../errors/limits.js';
import { SqlError } from '../../../errors/sql-error.js';
import type { Join, Relation } from '../../../syntax/ast.js';
import { TRUE } from '../../exprs.js';
import type { Expr, Plan } from '../../nodes.js';
import { join, keepColumns } from '../../operators.js';
import { renameColumns } from '../cast-columns.js';
import { bindCondition } from '../clause/clause.js';
import { type NamedPlan, Scope, type ScopeColumn } from '../clause/scope.js';
import { type Context, nested } from '../context.js';
import { asTable } from './aliases.js';
import { equalityOf, mergeColumns, pairsOf } from './join-columns.js';
import { buildRelation } from './relations.js';
import { checkJoin, type Sides } from './strict-joins.js';

/** Walks a chain of joins from its first table, with a loop, since a FROM may list hundreds. */
export function buildJoins(last: Join, outside: Context): NamedPlan {
  const context = nested(outside, last.span);
  const chain: Join[] = [];
  let first: Relation = last;
  for (; first.kind === 'join'; first = first.left) chain.push(first);
  return chain.reduceRight((left, node) => buildJoin(node, left, context), buildRelation(first, context));
}

function buildJoin(node: Join, left: NamedPlan, context: Context): NamedPlan {
  if (node.natural && (node.on || node.using || node.type === 'cross')) {
    throw new SqlError('invalid', 'NATURAL does not go with CROSS, ON or USING', { span: node.operatorSpan });
  }
  const sides = { left, right: buildRightSide(node, left, context) };
  const on = node.on && bindCondition(node.on, { name: 'ON', context, scope: new Scope(columnsOf(sides)) });
  checkJoin(node, sides, on, context);
  let result: NamedPlan;
  if (node.natural || node.using) {
    const pairs = pairsOf(node, sides, context);
    result = mergeColumns(joinOn(node, sides, equalityOf(pairs, context)), pairs, node, context);
  } else {
    result = joinOn(node, sides, on ?? TRUE);
  }
  checkLimit('columns', result.plan.schema.length, node.span);
  return node.alias ? asTable(visibleColumns(result, context), node.alias, undefined, context) : result;
}

function buildRightSide({ right, type, operatorSpan }: Join, left: NamedPlan, context: Context): NamedPlan {
  if (right.kind !== 'derivedTable' || !right.lateral) return buildRelation(right, context);
  if (type !== 'comma' && type !== 'cross' && type !== 'inner' && type !== 'left') {
    throw new SqlError('invalid', `LATERAL does not go with a ${type.toUpperCase()} JOIN`, { span: operatorSpan });
  }
  return buildRelation(right, { ...context, outer: { name: 'FROM', context, scope: new Scope(left.columns) } });
}

const columnsOf = ({ left, right }: Sides): ScopeColumn[] => [...left.columns, ...right.columns];

function joinOn(node: Join, sides: Sides, condition: Expr): NamedPlan {
  const type = node.type === 'comma' || node.type === 'cross' ? 'inner' : node.type;
  const plan = join(type, sides.left.plan, sides.right.plan, condition, node.operatorSpan);
  if (type === 'semi' || type === 'anti') return { plan, columns: sides.left.columns };
  // An outer join makes a side's columns nullable.
  const afterJoin = new Map(type === 'inner' ? [] : plan.schema.map((column) => [column.id, column]));
  const columns = columnsOf(sides).map((named): ScopeColumn => {
    const column = afterJoin.get(named.column.id) ?? named.column;
    if (named.merged) return { ...named, column, merged: 'otherwise' };
    return column === named.column ? named : { ...named, column };
  });
  return { plan, columns };
}

/** What `SELECT *` would give. */
function visibleColumns({ plan, columns }: NamedPlan, context: Context): Plan {
  const visible = columns.filter(({ qualifiedOnly }) => !qualifiedOnly);
  const [kept, names] = [visible.map(({ column }) => column), visible.map(({ name }) => name)];
  return renameColumns(keepColumns(plan, kept), names, context);
}
