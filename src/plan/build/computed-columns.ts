import { valueKey } from '../../types/value.js';
import { mapOperands, operandsOf, sameExpr } from '../exprs.js';
import type { Column, ColumnId, Expr } from '../nodes.js';
import { substituteOuter } from '../walk.js';

/** Which column holds the value of which expression. Lookups are by hash, since a query may have thousands. */
export class ComputedColumns {
  private readonly buckets = new Map<number, { expr: Expr; column: Column }[]>();
  private readonly plainColumns = new Map<ColumnId, Expr>();

  add(expr: Expr, column: Column): void {
    const hash = hashOf(expr);
    this.buckets.set(hash, [...(this.buckets.get(hash) ?? []), { expr, column }]);
    if (expr.kind === 'column') this.plainColumns.set(expr.id, { ...expr, id: column.id });
  }

  find(expr: Expr): Column | undefined {
    return this.buckets.get(hashOf(expr))?.find((known) => sameExpr(known.expr, expr))?.column;
  }

  holds(id: ColumnId): boolean {
    return this.plainColumns.has(id);
  }

  /** Reads the columns instead of computing the expressions again, inside subqueries too. */
  rewrite(expr: Expr): Expr {
    if (expr.kind === 'literal') return expr;
    if (expr.kind === 'column') {
      const copy = this.plainColumns.get(expr.id);
      return copy?.kind === 'column' ? { ...expr, id: copy.id } : expr;
    }
    const column = this.find(expr);
    if (column) return { kind: 'column', type: expr.type, nullable: expr.nullable, id: column.id };
    const changed = mapOperands(expr, (operand) => this.rewrite(operand));
    return changed.kind === 'subquery'
      ? { ...changed, plan: substituteOuter(changed.plan, this.plainColumns) }
      : changed;
  }
}

const hashes = new WeakMap<Expr, number>();

/** Equal for two expressions whenever `sameExpr` holds. */
export function hashOf(expr: Expr): number {
  if (expr.kind === 'column') return expr.id;
  if (expr.kind === 'literal') return [...String(valueKey(expr.value)).slice(0, 32)].reduce(mixLetter, 0);
  let hash = hashes.get(expr);
  if (hash === undefined) {
    hash = operandsOf(expr).reduce((sum, operand) => mix(sum, hashOf(operand)), expr.kind.length);
    hashes.set(expr, hash);
  }
  return hash;
}

const mix = (hash: number, part: number): number => (Math.imul(hash, 1_000_003) + part) | 0;
const mixLetter = (hash: number, letter: string): number => mix(hash, letter.charCodeAt(0));
