import { SqlError } from '../../errors/sql-error.js';
import { counted } from '../../errors/wording.js';
import type { Values, ValuesRow } from '../../syntax/ast.js';
import { type SqlType, sameType } from '../../types/sql-type.js';
import { containsExpr, isVolatile } from '../exprs.js';
import type { Column, Expr, Plan } from '../nodes.js';
import { newColumn, ONE_ROW, project } from '../operators.js';
import { castTo, commonType } from '../scalar/coerce.js';
import { bareClause, bindValue } from './clause/clause.js';
import type { Context } from './context.js';
import { applyColumnList } from './from/aliases.js';
import { checkQueryForm } from './strict.js';

export function buildValues(values: Values, context: Context): Plan {
  const { rows, alias } = values;
  const cells = bindRows(rows, bindValue, context);
  const types = cells[0].map((_, i) => columnType(i, cells, rows, context));
  const cast = cells.map((row, r) =>
    row.map((cell, i) => castTo(cell, types[i], 'implicit', context, rows[r].items[i].span)),
  );
  const byPosition = context.dialect.queries.unnamedColumns === 'position';
  const names = types.map((_, i) => (byPosition ? `EXPR$${i}` : `col${i + 1}`));
  const plan = planOfRows(cast, names);
  if (!alias) return plan;
  checkQueryForm('valuesAlias', alias.span, context);
  return applyColumnList(plan, alias, context);
}

/** Each cell with its own type. */
export function bindRows(rows: readonly ValuesRow[], bindCell: typeof bindValue, context: Context): Expr[][] {
  const clause = bareClause('VALUES', context);
  const width = rows[0].items.length;
  return rows.map(({ items, span }) => {
    if (items.length !== width) {
      throw new SqlError('invalid', `This row has ${counted(items.length, 'value')}, but the first has ${width}`, {
        span,
        notes: [{ message: 'The first row', span: rows[0].span }],
      });
    }
    return items.map((item) => {
      const cell = bindCell(item, clause);
      if (cell.kind !== 'literal' && (readsRows(cell) || isVolatile(cell)))
        checkQueryForm('computedValues', item.span, context);
      return cell;
    });
  });
}

/** `rows` have one type in each column. */
export function planOfRows(rows: readonly (readonly Expr[])[], names: readonly string[]): Plan {
  const nullable = names.map((_, i) => rows.some((row) => row[i].nullable));
  const newSchema = (): Column[] =>
    names.map((name, i) => newColumn(name, { type: rows[0][i].type, nullable: nullable[i] }));
  if (!rows.some((row) => row.some(readsRows))) return { kind: 'values', schema: newSchema(), rows };
  const inputs = rows.map((row) => project(ONE_ROW, newSchema(), row));
  return inputs.length === 1
    ? inputs[0]
    : { kind: 'setOperation', schema: newSchema(), operator: 'union', all: true, inputs };
}

const readsRows = (cell: Expr): boolean =>
  cell.kind !== 'literal' && containsExpr(cell, ({ kind }) => kind === 'column' || kind === 'subquery');

function columnType(position: number, cells: readonly Expr[][], rows: readonly ValuesRow[], context: Context): SqlType {
  const types = cells.map((row) => row[position].type);
  const common = commonType(
    types.filter((type, r) => r === 0 || !sameType(type, types[r - 1])),
    'values',
    context,
  );
  if (common) return common;
  let soFar = types[0];
  for (const [r, type] of types.entries()) {
    const wider = commonType([soFar, type], 'values', context);
    if (!wider) {
      const [earlier, here] = [soFar, type].map((side) => context.dialect.typeName(side));
      throw new SqlError(
        'type',
        `Column ${position + 1} of VALUES is ${here} here, but ${earlier} in the rows before`,
        {
          span: rows[r].items[position].span,
        },
      );
    }
    soFar = wider;
  }
  return soFar;
}
