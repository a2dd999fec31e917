import { readerOf, type Vector } from '../columns/vector.js';
import { compare, or } from '../plan/exprs.js';
import type { InListExpr } from '../plan/nodes.js';
import { type Value, valueKey } from '../types/value.js';
import type { Compiler, Predicate } from './evaluator.js';
import { MAYBE, markNulls, NO, type Truths, YES } from './truth.js';

/** Literal items are looked up in a hash table; any others are compared one by one. */
export function compileInList(expr: InListExpr, compiler: Compiler): Predicate {
  const { operand, items } = expr;
  const literals = items.filter((item) => item.kind === 'literal');
  if (literals.length < items.length) {
    const others = items.filter((item) => item.kind !== 'literal').map((item) => compare('=', operand, item));
    return compiler.predicate(or(literals.length > 0 ? [{ ...expr, items: literals }, ...others] : others));
  }
  const evaluate = compiler.value(operand);
  const lookUp = lookupIn(literals.map(({ value }) => value));
  return (rows) => {
    const vector = evaluate(rows);
    return markNulls(lookUp(vector), vector.nulls, MAYBE);
  };
}

function lookupIn(values: readonly Value[]): (vector: Vector) => Truths {
  const keys = new Set(values.map(valueKey));
  const absent = keys.has(null) ? MAYBE : NO;
  return (vector) => {
    const read = readerOf(vector);
    const truths = new Uint8Array(vector.length);
    for (let row = 0; row < truths.length; row++) truths[row] = keys.has(valueKey(read(row))) ? YES : absent;
    return truths;
  };
}
