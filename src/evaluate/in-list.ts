import { vectorOf } from '../columns/build.js';
import { packKeys, sameKey } from '../columns/keys.js';
import { layoutOf, type Vector } from '../columns/vector.js';
import { compare, or } from '../plan/exprs.js';
import type { InListExpr } from '../plan/nodes.js';
import type { Compiler, Predicate } from './evaluator.js';
import { MAYBE, markNulls, NO, YES } from './truth.js';

/** Literal items are looked up in a hash table; any others are compared one by one. */
export function compileInList(expr: InListExpr, compiler: Compiler): Predicate {
  const { operand, items } = expr;
  const literals = items.filter((item) => item.kind === 'literal');
  if (literals.length < items.length) {
    const others = items.filter((item) => item.kind !== 'literal').map((item) => compare('=', operand, item));
    return compiler.predicate(or(literals.length > 0 ? [{ ...expr, items: literals }, ...others] : others));
  }
  const evaluate = compiler.value(operand);
  const present = literals.map(({ value }) => value).filter((value) => value !== null);
  const isListed = lookupIn(vectorOf(layoutOf(operand.type), present));
  const absent = present.length < literals.length ? MAYBE : NO;
  return (rows) => {
    const vector = evaluate(rows);
    const { words, starts } = packKeys({ length: rows.length, columns: [vector] });
    const truths = new Uint8Array(rows.length);
    for (let row = 0; row < truths.length; row++) truths[row] = isListed(words, starts[row]) ? YES : absent;
    return markNulls(truths, vector.nulls, MAYBE);
  };
}

/** The table is filled once and outlasts every batch, which one in the shared workspace could not. */
function lookupIn(values: Vector): (words: Int32Array, at: number) => boolean {
  const packed = packKeys({ length: values.length, columns: [values] });
  const keys = packed.words.slice();
  const slots = new Int32Array(4 << (32 - Math.clz32(values.length))).fill(-1);
  const mask = slots.length - 1;
  const slotOf = (words: Int32Array, at: number): number => {
    let slot = words[at] & mask;
    while (slots[slot] >= 0 && !sameKey(words, at, keys, slots[slot])) slot = (slot + 1) & mask;
    return slot;
  };
  for (const start of packed.starts.subarray(0, values.length)) slots[slotOf(keys, start)] = start;
  return (words, at) => slots[slotOf(words, at)] >= 0;
}
