import { type Span, SqlError } from '../../errors/sql-error.js';
import { counted } from '../../errors/wording.js';
import type { Insert, Query } from '../../syntax/ast.js';
import type { Field } from '../../types/sql-type.js';
import { columnRef, literal } from '../exprs.js';
import type { Expr, Plan } from '../nodes.js';
import { newColumn, project } from '../operators.js';
import { bind } from './clause/clause.js';
import type { Context } from './context.js';
import type { PlanEnvironment } from './environment.js';
import { buildQuery } from './query.js';
import { buildStatement } from './statement.js';
import { castToField, positionsOf } from './target-columns.js';
import { bindRows, planOfRows } from './values.js';

/** The rows to add, with the target's columns in the target's types. Columns that were not listed are NULL. */
export async function planInsert(
  { query, columns }: Pick<Insert, 'query' | 'columns' | 'span'>,
  fields: readonly Field[],
  environment: PlanEnvironment,
): Promise<Plan> {
  const positions = columns ? positionsOf(columns, fields, environment) : fields.map((_, i) => i);
  const blanks: readonly Expr[] = fields.map(({ type }) => literal(null, type));

  const targetRow = (values: readonly Expr[], spanAt: (i: number) => Span, whole: Span): Expr[] => {
    if (values.length !== positions.length) {
      const target = `${columns ? 'its list' : 'the table'} has ${counted(positions.length, 'column')}`;
      throw new SqlError('invalid', `INSERT gives ${counted(values.length, 'value')}, but ${target}`, { span: whole });
    }
    const row = [...blanks];
    for (const [i, position] of positions.entries())
      row[position] = castToField(values[i], fields[position], environment, spanAt(i));
    return row;
  };

  const build = (context: Context): Plan => {
    // Each cell goes straight to its column's type: a common type on the way could round it.
    if (query.kind === 'values' && !query.alias) {
      const { rows } = query;
      const cast = bindRows(rows, bind, context).map((row, r) =>
        targetRow(row, (i) => rows[r].items[i].span, rows[r].span),
      );
      return planOfRows(
        cast,
        fields.map(({ name }) => name),
      );
    }
    const input = buildQuery(query, { ...context, inserted: query });
    const exprs = targetRow(input.schema.map(columnRef), (i) => spanOfColumn(query, i), query.span);
    return project(
      input,
      fields.map(({ name }, i) => newColumn(name, exprs[i])),
      exprs,
    );
  };

  const [plan] = await buildStatement([query], environment, (context) => [build(context)]);
  return plan;
}

function spanOfColumn(query: Query, position: number): Span {
  const listed = query.kind === 'select' && query.items.every(({ kind }) => kind !== 'star');
  return listed ? query.items[position].span : query.span;
}
