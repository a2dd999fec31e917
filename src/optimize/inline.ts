import { isVolatile, operandsOf } from '../plan/exprs.js';
import type { Column, ColumnId, Expr } from '../plan/nodes.js';

export type Definitions = ReadonlyMap<ColumnId, Expr>;

/** What each of a node's columns stands for. */
export const definitionsOf = (columns: readonly Column[], exprs: readonly Expr[]): Definitions =>
  new Map(exprs.map((expr, i) => [columns[i].id, expr]));

/** Whether putting the definitions into `exprs` leaves every computation done once at most. */
export function canInline(exprs: readonly Expr[], definitions: Definitions): boolean {
  const used = new Set<ColumnId>();
  const fits = (expr: Expr): boolean => {
    if (expr.kind !== 'column') return operandsOf(expr).every(fits);
    const definition = definitions.get(expr.id);
    if (!definition || definition.kind === 'column' || definition.kind === 'literal') return true;
    if (used.has(expr.id)) return false;
    used.add(expr.id);
    return !isVolatile(definition);
  };
  return exprs.every(fits);
}
