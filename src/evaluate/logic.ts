import { canFail, isVolatile } from '../plan/exprs.js';
import type { ColumnId, Expr, LogicalExpr } from '../plan/nodes.js';
import type { Compiler, Predicate } from './evaluator.js';
import { pick, rowsMarked } from './rows.js';
import { NO, type Truths, YES } from './truth.js';

export function compileLogical(expr: LogicalExpr, compiler: Compiler): Predicate {
  const args = expr.kind === 'or' ? equalitiesAsLists(expr.args) : expr.args;
  const decisive = expr.kind === 'or' ? YES : NO;
  const first = compiler.predicate(args[0]);
  const rest = args
    .slice(1)
    .map((arg) => ({ test: compiler.predicate(arg), guarded: canFail(arg) || isVolatile(arg) }));

  return (rows) => {
    const truths = first(rows);
    let open = rows;
    /** Where the rows of `open` are among `rows`; absent while they are all of them. */
    let places: Int32Array | undefined;
    let soFar = truths;
    for (const { test, guarded } of rest) {
      const undecided = countOthers(soFar, decisive);
      if (undecided === 0) break;
      // Narrowing costs a gather, which a safe operand repays only when it skips most rows.
      if (undecided < (guarded ? open.length : open.length / 2)) {
        const kept = rowsMarked(soFar, decisive, false);
        if (places) scatter(soFar, places, truths);
        open = open.keep(kept);
        places = places ? pick(places, kept) : kept;
        soFar = gatherTruths(truths, places);
      }
      combine(soFar, test(open), decisive);
    }
    if (places) scatter(soFar, places, truths);
    return truths;
  };
}

function countOthers(truths: Truths, truth: number): number {
  let count = 0;
  for (let row = 0; row < truths.length; row++) count += +(truths[row] !== truth);
  return count;
}

function combine(soFar: Truths, next: Truths, decisive: number): void {
  if (decisive === YES) for (let row = 0; row < soFar.length; row++) soFar[row] = Math.max(soFar[row], next[row]);
  else for (let row = 0; row < soFar.length; row++) soFar[row] = Math.min(soFar[row], next[row]);
}

function gatherTruths(truths: Truths, places: Int32Array): Truths {
  const gathered = new Uint8Array(places.length);
  for (let i = 0; i < places.length; i++) gathered[i] = truths[places[i]];
  return gathered;
}

function scatter(part: Truths, places: Int32Array, whole: Truths): void {
  for (let i = 0; i < places.length; i++) whole[places[i]] = part[i];
}

const EQUALITIES_WORTH_A_LOOKUP = 4;

/** `x = 1 OR x = 2 OR …` becomes one lookup, in the place of its first equality. */
function equalitiesAsLists(args: readonly Expr[]): readonly Expr[] {
  const lists = new Map<ColumnId, Expr[]>();
  const merged = args.flatMap((arg): Expr[] => {
    if (arg.kind !== 'compare' || arg.operator !== '=' || arg.ieee) return [arg];
    const { left, right, type } = arg;
    if (left.kind !== 'column' || right.kind !== 'literal') return [arg];
    const known = lists.get(left.id);
    if (known) {
      known.push(right);
      return [];
    }
    const items = [right];
    lists.set(left.id, items);
    return [{ kind: 'inList', type, nullable: true, operand: left, items }];
  });
  return args.length - merged.length >= EQUALITIES_WORTH_A_LOOKUP ? merged : args;
}
