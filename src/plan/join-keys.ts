import { and, conjunctsOf, isVolatile } from './exprs.js';
import type { ColumnId, Expr, Join } from './nodes.js';
import { columnsRead, idsOf } from './walk.js';

export interface JoinKey {
  readonly left: Expr;
  readonly right: Expr;
  /** True for IS NOT DISTINCT FROM; under `=` a NULL key matches nothing. */
  readonly nullsMatch: boolean;
}

export interface JoinCondition {
  readonly keys: readonly JoinKey[];
  /** What a pair with equal keys must still satisfy; TRUE if nothing. */
  readonly residual: Expr;
}

/** Finds the equalities that a hash table can answer. */
export function splitJoinCondition({ left, right, condition }: Join): JoinCondition {
  const [leftIds, rightIds] = [idsOf(left), idsOf(right)];
  const keys: JoinKey[] = [];
  const residual: Expr[] = [];
  for (const conjunct of conjunctsOf(condition)) {
    const key = keyOf(conjunct, leftIds, rightIds);
    if (key) keys.push(key);
    // The table matches NaN with NaN, so an IEEE equality is checked again.
    if (!key || (conjunct.kind === 'compare' && conjunct.ieee)) residual.push(conjunct);
  }
  return { keys, residual: and(residual) };
}

export function keyOf(conjunct: Expr, leftIds: Set<ColumnId>, rightIds: Set<ColumnId>): JoinKey | undefined {
  if (conjunct.kind !== 'compare' || isVolatile(conjunct)) return undefined;
  const { operator, left, right } = conjunct;
  if (operator !== '=' && operator !== '<=>') return undefined;
  const nullsMatch = operator === '<=>';
  if (readsOnly(left, leftIds) && readsOnly(right, rightIds)) return { left, right, nullsMatch };
  if (readsOnly(right, leftIds) && readsOnly(left, rightIds)) return { left: right, right: left, nullsMatch };
  return undefined;
}

function readsOnly(expr: Expr, ids: Set<ColumnId>): boolean {
  const read = [...columnsRead(expr)];
  return read.length > 0 && read.every((id) => ids.has(id));
}
