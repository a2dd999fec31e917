import { constantVector, vectorOf } from '../columns/build.js';
import { concatVectors, gatherVector } from '../columns/gather.js';
import { allRows } from '../columns/rows.js';
import { type Layout, layoutOf, type Vector } from '../columns/vector.js';
import type { CaseExpr, CoalesceExpr, Expr } from '../plan/nodes.js';
import type { Compiler, Evaluator } from './evaluator.js';
import { pick, type Rows, rowsMarked } from './rows.js';
import { YES } from './truth.js';

/** Collects the values that the branches of a choice give for their own rows. Rows that get none are NULL. */
class Patchwork {
  private readonly pieces: Vector[] = [];
  private readonly sources: Int32Array;
  private cells = 0;

  constructor(
    private readonly layout: Layout,
    length: number,
  ) {
    this.sources = new Int32Array(length).fill(-1);
  }

  /** `piece` has a cell for each of `places`, or one cell for them all. */
  set(places: Int32Array, piece: Vector): void {
    const { sources, cells } = this;
    const step = piece.length === 1 ? 0 : 1;
    for (let i = 0; i < places.length; i++) sources[places[i]] = cells + i * step;
    this.pieces.push(piece);
    this.cells += piece.length;
  }

  finish(): Vector {
    const { pieces, sources } = this;
    if (pieces.length === 0) return constantVector(this.layout, null, sources.length);
    return gatherVector(pieces.length === 1 ? pieces[0] : concatVectors(pieces), sources);
  }
}

function compilePiece(expr: Expr, layout: Layout, compiler: Compiler): Evaluator {
  if (expr.kind !== 'literal') return compiler.value(expr);
  const cell = vectorOf(layout, [expr.value]);
  return () => cell;
}

export function compileCase(expr: CaseExpr, compiler: Compiler): Evaluator {
  const layout = layoutOf(expr.type);
  const branches = expr.branches.map(({ when, result }) => ({
    test: compiler.predicate(when),
    evaluate: compilePiece(result, layout, compiler),
  }));
  const otherwise = compilePiece(expr.otherwise, layout, compiler);

  return (rows) => {
    const patchwork = new Patchwork(layout, rows.length);
    let open: Rows = rows;
    let places = allRows(rows.length);
    for (const { test, evaluate } of branches) {
      const truths = test(open);
      if (!truths.includes(YES)) continue;
      const taken = rowsMarked(truths, YES);
      patchwork.set(pick(places, taken), evaluate(open.keep(taken)));
      if (taken.length === open.length) return patchwork.finish();
      const others = rowsMarked(truths, YES, false);
      open = open.keep(others);
      places = pick(places, others);
    }
    patchwork.set(places, otherwise(open));
    return patchwork.finish();
  };
}

export function compileCoalesce(expr: CoalesceExpr, compiler: Compiler): Evaluator {
  const layout = layoutOf(expr.type);
  const args = expr.args
    .filter((arg) => arg.kind !== 'literal' || arg.value !== null)
    .map((arg) => compilePiece(arg, layout, compiler));

  return (rows) => {
    const patchwork = new Patchwork(layout, rows.length);
    let open: Rows = rows;
    let places = allRows(rows.length);
    for (const evaluate of args) {
      const piece = evaluate(open);
      if (!piece.nulls && piece.length === rows.length && open === rows) return piece;
      patchwork.set(places, piece);
      if (!piece.nulls?.includes(1)) break;
      const missing = rowsMarked(piece.nulls, 1);
      open = open.keep(missing);
      places = pick(places, missing);
    }
    return patchwork.finish();
  };
}
