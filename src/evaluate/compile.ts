import type { Batch } from '../columns/batch.js';
import { vectorOf } from '../columns/build.js';
import { layoutOf, type Vector, valueAt } from '../columns/vector.js';
import { conjunctsOf } from '../plan/exprs.js';
import type { Column, Expr, Values } from '../plan/nodes.js';
import type { Value } from '../types/value.js';
import { applyCall } from './call.js';
import { ExpressionCompiler } from './expression-compiler.js';
import { Rows, rowsMarked } from './rows.js';
import { YES } from './truth.js';

/** Compiles an expression once, into closures that compute it for whole batches with this schema. */
export function compileExpr(expr: Expr, schema: readonly Column[]): (batch: Batch) => Vector {
  const evaluate = new ExpressionCompiler(schema).value(expr);
  return (batch) => evaluate(new Rows(batch));
}

export function compileColumns(exprs: readonly Expr[], schema: readonly Column[]): (batch: Batch) => Batch {
  const computes = exprs.map((expr) => compileExpr(expr, schema));
  return (batch) => ({ length: batch.length, columns: computes.map((compute) => compute(batch)) });
}

/** Finds the rows where a condition is TRUE. Each conjunct sees only the rows that passed the earlier ones. */
export function compileFilter(condition: Expr, schema: readonly Column[]): (batch: Batch) => Int32Array {
  const compiler = new ExpressionCompiler(schema);
  const tests = conjunctsOf(condition).map((conjunct) => compiler.predicate(conjunct));
  return (batch) => {
    let rows = new Rows(batch);
    for (let i = 0; i < tests.length && rows.length > 0; i++) rows = rows.keep(rowsMarked(tests[i](rows), YES));
    return rows.positions();
  };
}

const NO_COLUMNS: readonly Column[] = [];

/** The value of an expression that reads no column. */
export function evaluateConstant(expr: Expr): Value {
  if (expr.kind === 'literal') return expr.value;
  // Most cells of a long VALUES list are casts of literals, which need no vectors.
  if (expr.kind === 'call') return applyCall(expr, expr.args.map(evaluateConstant));
  return valueAt(compileExpr(expr, NO_COLUMNS)({ length: 1, columns: [] }), 0);
}

export function evaluateValues({ schema, rows }: Values): Batch {
  const cellsOf = (column: number): Value[] => rows.map((row) => evaluateConstant(row[column]));
  return { length: rows.length, columns: schema.map(({ type }, i) => vectorOf(layoutOf(type), cellsOf(i))) };
}
