import { vectorOf } from '../columns/build.js';
import {
  type FixedVector,
  floatsOf,
  isVariable,
  layoutOf,
  type VariableVector,
  type Vector,
  WORDS,
} from '../columns/vector.js';
import type { CompareExpr, Comparison } from '../plan/nodes.js';
import type { Compiler, Predicate } from './evaluator.js';
import { MAYBE, markNulls, NO, type Truths, YES } from './truth.js';

/** What an operator answers for each way that two values can stand to each other. */
interface Verdicts {
  readonly less: number;
  readonly equal: number;
  readonly greater: number;
}

const VERDICTS: Readonly<Record<Comparison, Verdicts>> = {
  '=': { less: NO, equal: YES, greater: NO },
  '<=>': { less: NO, equal: YES, greater: NO },
  '<>': { less: YES, equal: NO, greater: YES },
  '<': { less: YES, equal: NO, greater: NO },
  '<=': { less: YES, equal: YES, greater: NO },
  '>': { less: NO, equal: NO, greater: YES },
  '>=': { less: NO, equal: YES, greater: YES },
};

export function compileComparison(expr: CompareExpr, compiler: Compiler): Predicate {
  const { operator, ieee } = expr;
  const swapped = expr.left.kind === 'literal';
  const [left, right] = swapped ? [expr.right, expr.left] : [expr.left, expr.right];
  const { less, equal, greater } = VERDICTS[operator];
  const verdicts = swapped ? { less: greater, equal, greater: less } : VERDICTS[operator];
  const forNaN = ieee && (operator === '<>' ? YES : NO);

  const evaluateLeft = compiler.value(left);
  // A literal stays one cell, which the loops read with a step of 0.
  const constant = right.kind === 'literal' ? vectorOf(layoutOf(left.type), [right.value]) : undefined;
  const evaluateRight = constant ? (): Vector => constant : compiler.value(right);
  const step = constant ? 0 : 1;

  return (rows) => {
    const a = evaluateLeft(rows);
    const b = evaluateRight(rows);
    const truths = new Uint8Array(rows.length);
    if (isVariable(a)) compareRanges(a, b as VariableVector, step, verdicts, truths);
    else if (a.layout === 'float64') compareFloats(a, b as FixedVector, step, verdicts, truths, forNaN);
    else if (WORDS[a.layout] === 1) compareInts(a.words, (b as FixedVector).words, step, verdicts, truths);
    else compareWide(a, b as FixedVector, step, verdicts, truths);
    const rightNulls = constant?.nulls ? new Uint8Array(rows.length).fill(1) : b.nulls;
    if (operator === '<=>') return matchNulls(truths, a.nulls, rightNulls);
    return markNulls(markNulls(truths, a.nulls, MAYBE), rightNulls, MAYBE);
  };
}

function matchNulls(truths: Truths, a: Uint8Array | null, b: Uint8Array | null): Truths {
  if (!a || !b) return markNulls(truths, a ?? b, NO);
  for (let row = 0; row < truths.length; row++) if (a[row] | b[row]) truths[row] = a[row] & b[row] ? YES : NO;
  return truths;
}

function compareInts(a: Int32Array, b: Int32Array, step: number, verdicts: Verdicts, truths: Truths): void {
  const { less, equal, greater } = verdicts;
  for (let row = 0; row < truths.length; row++) {
    const x = a[row];
    const y = b[row * step];
    truths[row] = +(x < y) * less + +(x === y) * equal + +(x > y) * greater;
  }
}

/** The highest word holds the sign; the first lower word that differs decides, read as unsigned. */
function compareWide(left: FixedVector, right: FixedVector, step: number, verdicts: Verdicts, truths: Truths): void {
  const { less, equal, greater } = verdicts;
  const [a, b, width] = [left.words, right.words, WORDS[left.layout]];
  for (let row = 0; row < truths.length; row++) {
    const i = row * width;
    const j = i * step;
    let word = width - 1;
    let x = a[i + word];
    let y = b[j + word];
    while (x === y && --word >= 0) {
      x = a[i + word] ^ SIGN_BIT;
      y = b[j + word] ^ SIGN_BIT;
    }
    truths[row] = +(x < y) * less + +(x === y) * equal + +(x > y) * greater;
  }
}

const SIGN_BIT = 1 << 31;

function compareFloats(
  left: FixedVector,
  right: FixedVector,
  step: number,
  { less, equal, greater }: Verdicts,
  truths: Truths,
  forNaN: number | undefined,
): void {
  const [a, b] = [floatsOf(left), floatsOf(right)];
  for (let row = 0; row < truths.length; row++) {
    const x = a[row];
    const y = b[row * step];
    if (x < y) truths[row] = less;
    else if (x > y) truths[row] = greater;
    else if (x === y) truths[row] = equal;
    else truths[row] = forNaN ?? (Number.isNaN(x) ? (Number.isNaN(y) ? equal : greater) : less);
  }
}

/** UTF-8 bytes sort as their code points do. */
function compareRanges(a: VariableVector, b: VariableVector, step: number, verdicts: Verdicts, truths: Truths): void {
  const { less, equal, greater } = verdicts;
  const [ours, theirs] = [a.bytes, b.bytes];
  for (let row = 0; row < truths.length; row++) {
    const i = a.starts[row];
    const j = b.starts[row * step];
    const ourLength = a.ends[row] - i;
    const theirLength = b.ends[row * step] - j;
    let order = ourLength - theirLength;
    // Texts of different lengths are unequal, so only an ordering needs their bytes.
    if (order === 0 || less !== greater) {
      const shared = Math.min(ourLength, theirLength);
      let at = 0;
      while (at < shared && ours[i + at] === theirs[j + at]) at++;
      if (at < shared) order = ours[i + at] - theirs[j + at];
    }
    truths[row] = order < 0 ? less : order > 0 ? greater : equal;
  }
}
