import { literal } from './exprs.js';
import type { Expr } from './nodes.js';

export function caseOf(branches: readonly (readonly [when: Expr, result: Expr])[], otherwise: Expr): Expr {
  const nullable = otherwise.nullable || branches.some(([, result]) => result.nullable);
  return {
    kind: 'case',
    type: otherwise.type,
    nullable,
    branches: branches.map(([when, result]) => ({ when, result })),
    otherwise,
  };
}

/** NULL, without computing `value`, unless the condition holds. */
export const onlyWhen = (condition: Expr, value: Expr): Expr => caseOf([[condition, value]], literal(null, value.type));
