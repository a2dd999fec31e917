import { canFail, conjunctsOf } from '../../plan/exprs.js';
import { keyOf } from '../../plan/join-keys.js';
import type { Expr, Join } from '../../plan/nodes.js';
import { idsOf } from '../../plan/walk.js';
import { compareValues, type PresentValue } from '../../types/value.js';

/** A conjunct such as `l.x < r.y`, by which the rows of one key can be kept in order. */
export interface Inequality {
  /** The left input's operand, then the right one's. */
  readonly operands: readonly [Expr, Expr];
  /** The input whose operand must be the greater. */
  readonly greater: 0 | 1;
  readonly orEqual: boolean;
  /** NaN satisfies nothing. */
  readonly ieee: boolean;
  /** There is no other conjunct beside the keys. */
  readonly alone: boolean;
}

export function findInequality(join: Join, residual: Expr): Inequality | undefined {
  const conjuncts = conjunctsOf(residual);
  const alone = conjuncts.length === 1;
  const [leftIds, rightIds] = [idsOf(join.left), idsOf(join.right)];
  for (const conjunct of conjuncts) {
    // Its operands are computed for every row, even one that meets no other.
    if (conjunct.kind !== 'compare' || !/^[<>]=?$/.test(conjunct.operator) || canFail(conjunct)) continue;
    const sides = keyOf({ ...conjunct, operator: '=' }, leftIds, rightIds);
    if (!sides) continue;
    const greater = conjunct.operator.startsWith('>') === (sides.left === conjunct.left) ? 0 : 1;
    const orEqual = conjunct.operator.endsWith('=');
    return { operands: [sides.left, sides.right], greater, orEqual, ieee: conjunct.ieee === true, alone };
  }
  return undefined;
}

/** Whether `ours`, from the input `side`, and `theirs`, from the other one, satisfy the inequality. */
export function satisfies(inequality: Inequality, side: number, ours: PresentValue, theirs: PresentValue): boolean {
  const order = compareValues(ours, theirs);
  return order === 0 ? inequality.orEqual : order > 0 === (side === inequality.greater);
}
