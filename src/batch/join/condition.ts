import { caseOf, onlyWhen } from '../../plan/cases.js';
import { and, canFail, conjunctsOf, FALSE, isVolatile, TRUE } from '../../plan/exprs.js';
import { type JoinKey, splitJoinCondition } from '../../plan/join-keys.js';
import type { Expr, Join, Plan } from '../../plan/nodes.js';
import { columnsRead, idsOf } from '../../plan/walk.js';

export interface HashCondition {
  /** With none, every row has the same key, and the join is a nested loop. */
  readonly keys: readonly JoinKey[];
  /** What a pair with equal keys must still satisfy. */
  readonly residual: Expr | undefined;
}

/**
 * Conjuncts that read one side only become one more key: TRUE where they hold, and otherwise a value that the
 * other side never has. So they are tested once a row, and a row that fails is never paired.
 */
export function hashConditionOf(join: Join): HashCondition {
  const { keys, residual } = splitJoinCondition(join);
  const conjuncts = conjunctsOf(residual);
  const onLeft = new Set(conjuncts.filter(testableOn(join.left)));
  const onRight = new Set(conjuncts.filter(testableOn(join.right)));
  const onPairs = conjuncts.filter((conjunct) => !onLeft.has(conjunct) && !onRight.has(conjunct));
  const rest = onPairs.length > 0 ? and(onPairs) : undefined;
  if (onLeft.size + onRight.size === 0) return { keys, residual: rest };
  const [leftTest, rightTest] = [and([...onLeft]), and([...onRight])];
  const passes = { left: caseOf([[leftTest, TRUE]], FALSE), right: onlyWhen(rightTest, TRUE), nullsMatch: false };
  return { keys: [...keys, passes], residual: rest };
}

function testableOn(side: Plan): (conjunct: Expr) => boolean {
  const ids = idsOf(side);
  return (conjunct) =>
    !canFail(conjunct) && !isVolatile(conjunct) && [...columnsRead(conjunct)].every((id) => ids.has(id));
}
