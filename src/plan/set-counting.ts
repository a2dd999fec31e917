import type { SetOperator } from './nodes.js';

/**
 * How many copies of a row a set operation gives when its left operand has `m` and its right one `n`.
 * More operands fold from the left. Both executors, and the explanations of results, rest on this.
 */
export function combineCopies(operator: SetOperator, all: boolean, m: number, n: number): number {
  if (!all) return Math.min(combineCopies(operator, true, Math.min(m, 1), Math.min(n, 1)), 1);
  if (operator === 'union') return m + n;
  return operator === 'intersect' ? Math.min(m, n) : Math.max(m - n, 0);
}
