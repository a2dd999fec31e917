import { checkLimit } from '../../errors/limits.js';
import { unreachable } from '../../errors/sql-error.js';
import type { OrderItem, Query } from '../../syntax/ast.js';
import type { Plan } from '../nodes.js';
import { unsupportedError } from '../scalar/type-names.js';
import { withCommonTables } from './common-tables.js';
import { type Context, nested } from './context.js';
import { buildRelation } from './from/relations.js';
import { sortResult } from './select/order-by.js';
import { boundRows } from './select/row-bounds.js';
import { buildSelect } from './select/select.js';
import { buildSetChain } from './set-operations.js';
import { buildValues } from './values.js';

/** The names in the plan's schema are those that an enclosing query reads. */
export function buildQuery(query: Query, context: Context): Plan {
  context.build.spend(1, query.span);
  const plan = buildBody(query, context);
  checkLimit('columns', plan.schema.length, query.span);
  return plan;
}

function buildBody(query: Query, context: Context): Plan {
  switch (query.kind) {
    case 'select':
      return buildSelect(query, [], context);
    case 'values':
      return buildValues(query, context);
    case 'tableQuery':
      return buildRelation(query.table, context).plan;
    case 'setChain':
      return buildSetChain(query, context);
    case 'ordered':
      return boundRows(buildSorted(query.query, query.orderBy, context), query, context);
    case 'with':
      return buildQuery(query.query, withCommonTables(query, context));
    case 'unsupported':
      throw unsupportedError(query);
    default:
      return unreachable(query);
  }
}

/** The ORDER BY of a SELECT can read that SELECT's tables; any other sees only the result. */
function buildSorted(query: Query, orderBy: readonly OrderItem[], context: Context): Plan {
  if (query.kind === 'select') return buildSelect(query, orderBy, context);
  if (query.kind === 'with') return buildSorted(query.query, orderBy, withCommonTables(query, context));
  const plan = buildQuery(query, query.kind === 'ordered' ? nested(context, query.span) : context);
  return sortResult(plan, orderBy, query, context);
}
