import type { Vector } from '../columns/vector.js';
import type { Expr } from '../plan/nodes.js';
import type { Rows } from './rows.js';
import type { Truths } from './truth.js';

export type Evaluator = (rows: Rows) => Vector;

/** The result is new each time, so the caller may write to it. */
export type Predicate = (rows: Rows) => Truths;

/** How the compiler of one kind of expression gets its operands compiled. */
export interface Compiler {
  value(expr: Expr): Evaluator;
  predicate(expr: Expr): Predicate;
}
