import { limitError } from '../errors/limits.js';
import { operandsOf } from './exprs.js';
import type { Expr, Plan } from './nodes.js';
import { exprsOf, inputsOf } from './walk.js';

/** Later stages walk a plan by recursion. This many operators fit the stack, and 500 ordinary levels of nesting. */
const MAX_HEIGHT = 1500;

const HINT = 'Each change of set operator in a chain, and each table of WITH that reads the one before, adds depth.';

/** Refuses a plan that is too deep, which it can be though its text is flat. */
export function checkHeight(root: Plan): void {
  let level = [root];
  for (let height = 0; level.length > 0; height++) {
    if (height > MAX_HEIGHT) throw limitError('nesting', undefined, HINT);
    level = level.flatMap((plan) =>
      plan.kind === 'values' ? [] : [...inputsOf(plan), ...exprsOf(plan).flatMap(subqueriesIn)],
    );
  }
}

function subqueriesIn(expr: Expr): Plan[] {
  const inOperands = operandsOf(expr).flatMap(subqueriesIn);
  return expr.kind === 'subquery' ? [expr.plan, ...inOperands] : inOperands;
}
