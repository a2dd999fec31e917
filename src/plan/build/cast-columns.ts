import type { Span } from '../../errors/sql-error.js';
import { type SqlType, sameType } from '../../types/sql-type.js';
import { columnRef } from '../exprs.js';
import type { Plan } from '../nodes.js';
import { newColumn, project } from '../operators.js';
import { castTo } from '../scalar/coerce.js';
import type { Context } from './context.js';

/** Widens a plan's columns to types that `commonType` chose. */
export function castColumns(plan: Plan, types: readonly SqlType[], context: Context, span: Span): Plan {
  if (plan.schema.every(({ type }, i) => sameType(type, types[i]))) return plan;
  const exprs = plan.schema.map((column, i) => castTo(columnRef(column), types[i], 'implicit', context, span));
  const schema = plan.schema.map(({ id, name }, i) => {
    const column = newColumn(name, exprs[i]);
    context.build.lineage.noteMerged(column.id, [id]);
    return column;
  });
  return project(plan, schema, exprs);
}

/** The same columns under other names. */
export function renameColumns(plan: Plan, names: readonly string[], context: Context): Plan {
  if (plan.schema.every(({ name }, i) => name === names[i])) return plan;
  if (plan.kind === 'values') return { ...plan, schema: plan.schema.map((column, i) => newColumn(names[i], column)) };
  const exprs = plan.schema.map(columnRef);
  const schema = exprs.map((expr, i) => context.build.columnFor(names[i], expr));
  return project(plan, schema, exprs);
}
