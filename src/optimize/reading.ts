// Questions about what an expression reads.

import { containsExpr } from '../plan/exprs.js';
import type { ColumnId, Expr } from '../plan/nodes.js';
import { columnsRead } from '../plan/walk.js';
import { isApproximate } from '../types/sql-type.js';

export const readsAny = (expr: Expr, ids: ReadonlySet<ColumnId>): boolean =>
  [...columnsRead(expr)].some((id) => ids.has(id));

/** Grouping makes −0 and 0 one value, but a function can tell them apart. */
export const mayTellZerosApart = (expr: Expr): boolean =>
  containsExpr(expr, (part) => part.kind === 'call') &&
  containsExpr(expr, (part) => part.kind === 'column' && isApproximate(part.type));
