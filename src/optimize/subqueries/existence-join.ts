// A join that asks only whether a left row has a match. Copies on the right make no difference to that,
// so the right side is first grouped by what the condition reads of it:
//
//   l.k = r.k                 →   Join(l.k = k) with GroupAggregate(groupBy k)
//   l.k = r.k AND l.x < r.x   →   Join(l.k = k AND l.x < max) with GroupAggregate(groupBy k, MAX(x))
//
// The second form turns a search through many rows into a look at one.

import {
  and,
  canFail,
  columnRef,
  compare,
  isVolatile,
  mapOperands,
  operandsOf,
  or,
  sameExpr,
  TRUE,
} from '../../plan/exprs.js';
import { keyOf } from '../../plan/join-keys.js';
import type { ColumnId, Comparison, Expr, Join, Plan } from '../../plan/nodes.js';
import { join } from '../../plan/operators.js';
import { columnsRead, idsOf } from '../../plan/walk.js';
import { isApproximate } from '../../types/sql-type.js';
import { mayTellZerosApart, readsAny } from '../reading.js';
import { extreme, group } from './group.js';

export type ExistenceType = 'semi' | 'anti' | 'mark';

export function existenceJoin(type: ExistenceType, left: Plan, right: Plan, conjuncts: readonly Expr[]): Join {
  if (conjuncts.some(isVolatile)) return join(type, left, right, and(conjuncts));
  const [leftIds, rightIds] = [idsOf(left), idsOf(right)];
  const isKey = (conjunct: Expr): boolean => keyOf(conjunct, leftIds, rightIds) !== undefined;
  const searches = conjuncts.filter((conjunct) => !isKey(conjunct) && readsAny(conjunct, rightIds));
  const bound = searches.length === 1 ? boundOf(searches[0], rightIds) : undefined;
  const plain = bound ? conjuncts.filter((conjunct) => conjunct !== searches[0]) : conjuncts;

  const keys: Expr[] = [];
  for (const conjunct of plain) collectKeys(conjunct, rightIds, isKey(conjunct), keys);
  const mergesZeros = !bound && keys.some((key) => isApproximate(key.type));
  if (mergesZeros && searches.some(mayTellZerosApart)) return join(type, left, right, and(conjuncts));
  const calls = bound ? EXTREMES[bound.operator].map((name) => extreme(name, bound.right)) : [];
  // With no key there would be a row even for an empty right side.
  const grouped = group(right, keys.length + calls.length > 0 ? keys : [TRUE], calls);

  const overGroups = (expr: Expr): Expr => {
    const position = keys.findIndex((key) => sameExpr(key, expr));
    return position < 0 ? mapOperands(expr, overGroups) : columnRef(grouped.schema[position]);
  };
  const extremes = grouped.schema.slice(keys.length).map(columnRef);
  const withinBound = bound ? or(extremes.map((value) => compare(bound.operator, bound.left, value))) : TRUE;
  return join(type, left, grouped, and([...plain.map(overGroups), withinBound]));
}

const isOver = (expr: Expr, ids: ReadonlySet<ColumnId>): boolean =>
  readsAny(expr, ids) && [...columnsRead(expr)].every((id) => ids.has(id));

/** Adds the largest parts that read the right side alone. One that can fail may be guarded, so it is not lifted out. */
function collectKeys(expr: Expr, rightIds: ReadonlySet<ColumnId>, unguarded: boolean, keys: Expr[]): void {
  if (!isOver(expr, rightIds) || (!unguarded && canFail(expr))) {
    for (const operand of operandsOf(expr)) collectKeys(operand, rightIds, unguarded, keys);
  } else if (!keys.some((key) => sameExpr(key, expr))) {
    keys.push(expr);
  }
}

type Inequality = Exclude<Comparison, '=' | '<=>'>;

/** If `left <operator> right` holds for any value on the right, it holds for one of these. */
const EXTREMES: Readonly<Record<Inequality, readonly ('MIN' | 'MAX')[]>> = {
  '<': ['MAX'],
  '<=': ['MAX'],
  '>': ['MIN'],
  '>=': ['MIN'],
  '<>': ['MIN', 'MAX'],
};

const MIRRORED: Readonly<Record<Inequality, Inequality>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '<>': '<>' };

interface Bound {
  readonly left: Expr;
  readonly operator: Inequality;
  readonly right: Expr;
}

function boundOf(conjunct: Expr, rightIds: ReadonlySet<ColumnId>): Bound | undefined {
  if (conjunct.kind !== 'compare' || conjunct.ieee || canFail(conjunct)) return undefined;
  const { left, operator, right } = conjunct;
  if (operator === '=' || operator === '<=>') return undefined;
  if (isOver(right, rightIds) && !readsAny(left, rightIds)) return { left, operator, right };
  if (isOver(left, rightIds) && !readsAny(right, rightIds))
    return { left: right, operator: MIRRORED[operator], right: left };
  return undefined;
}
