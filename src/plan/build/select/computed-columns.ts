import { mapOperands } from '../../exprs.js';
import type { Column, ColumnExpr, ColumnId, Expr } from '../../nodes.js';
import { substituteOuter } from '../../walk.js';
import { equivalent, hashOf } from './equivalence.js';

/** Which column holds the value of which expression. Lookups are by hash, since a query may have thousands. */
export class ComputedColumns {
  private readonly buckets = new Map<number, { expr: Expr; column: Column }[]>();
  private readonly plainColumns = new Map<ColumnId, ColumnExpr>();

  add(expr: Expr, column: Column): void {
    const hash = hashOf(expr);
    this.buckets.set(hash, [...(this.buckets.get(hash) ?? []), { expr, column }]);
    if (expr.kind === 'column') this.plainColumns.set(expr.id, { ...expr, id: column.id });
  }

  find(expr: Expr): Column | undefined {
    return this.buckets.get(hashOf(expr))?.find((known) => equivalent(known.expr, expr))?.column;
  }

  holds(id: ColumnId): boolean {
    return this.plainColumns.has(id);
  }

  /** Reads the columns instead of computing the expressions again, inside subqueries too. */
  rewrite(expr: Expr): Expr {
    if (expr.kind === 'literal') return expr;
    if (expr.kind === 'column') {
      const copy = this.plainColumns.get(expr.id);
      return copy ? { ...expr, id: copy.id } : expr;
    }
    const column = this.find(expr);
    if (column) return { kind: 'column', type: expr.type, nullable: expr.nullable, id: column.id };
    const changed = mapOperands(expr, (operand) => this.rewrite(operand));
    return changed.kind === 'subquery'
      ? { ...changed, plan: substituteOuter(changed.plan, this.plainColumns) }
      : changed;
  }
}
