import type { Batch } from '../columns/batch.js';
import { compileExpr } from '../evaluate/compile.js';
import type { Column, Expr } from '../plan/nodes.js';

export function compileColumns(exprs: readonly Expr[], schema: readonly Column[]): (batch: Batch) => Batch {
  const computes = exprs.map((expr) => compileExpr(expr, schema));
  return (batch) => ({ length: batch.length, columns: computes.map((compute) => compute(batch)) });
}
