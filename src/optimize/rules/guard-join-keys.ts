// Keeps a join key that can fail from the rows that the rest of the condition rejects, since a hash join computes
// its keys for every row first.
//
//   Join(a.x <> 0 AND 10 / a.x = b.y)   →   Join(a.x <> 0 AND CASE WHEN a.x <> 0 THEN 10 / a.x END = b.y)
//
// A guard reads the key's side alone and is not volatile. If it can fail itself, it must stand before the key.

import { onlyWhen } from '../../plan/cases.js';
import { and, canFail, conjunctsOf, isVolatile, mapKeeping, mapOperands } from '../../plan/exprs.js';
import { keyOf } from '../../plan/join-keys.js';
import type { Expr, Plan } from '../../plan/nodes.js';
import { idsOf, mapInputs } from '../../plan/walk.js';
import { partition } from '../partition.js';
import { readsAny } from '../reading.js';

export function guardJoinKeys(original: Plan): Plan {
  const plan = mapInputs(original, guardJoinKeys);
  if (plan.kind !== 'join' || !canFail(plan.condition)) return plan;
  const [leftIds, rightIds] = [idsOf(plan.left), idsOf(plan.right)];
  const [failing, safe] = partition(conjunctsOf(plan.condition), canFail);
  const conjuncts = [...safe, ...failing];
  const [leftGuards, rightGuards]: Expr[][] = [[], []];
  const guarded = mapKeeping(conjuncts, (conjunct) => {
    const key = keyOf(conjunct, leftIds, rightIds);
    if (key) return mapOperands(conjunct, (side) => guard(side, side === key.left ? leftGuards : rightGuards));
    if (isVolatile(conjunct)) return conjunct;
    if (!readsAny(conjunct, rightIds)) leftGuards.push(conjunct);
    if (!readsAny(conjunct, leftIds)) rightGuards.push(conjunct);
    return conjunct;
  });
  return guarded === conjuncts ? plan : { ...plan, condition: and(guarded) };
}

const guard = (key: Expr, guards: readonly Expr[]): Expr =>
  guards.length > 0 && canFail(key) ? onlyWhen(and(guards), key) : key;
