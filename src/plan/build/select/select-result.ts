import { SqlError } from '../../../errors/sql-error.js';
import { columnRef } from '../../exprs.js';
import type { Column, ColumnId, Expr, Plan } from '../../nodes.js';
import { filter, keepColumns } from '../../operators.js';
import { columnsRead } from '../../walk.js';
import type { Context } from '../context.js';
import { ComputedColumns } from './computed-columns.js';
import { type PlacedKey, sortBy } from './order-by.js';
import { Projection } from './projection.js';
import type { Output } from './select-list.js';

/** What is left of a SELECT once its rows are filtered and grouped. */
export interface SelectResult {
  readonly distinct: boolean;
  readonly outputs: readonly Output[];
  readonly having?: Expr;
  readonly sortKeys: readonly PlacedKey[];
}

export function finishSelect(
  input: Plan,
  { distinct, outputs, having, sortKeys }: SelectResult,
  context: Context,
): Plan {
  const projection = new Projection(outputs);
  const rows = having ? filter(projection.provide(input, [having]), having) : input;
  if (distinct) return sortDistinct(projection.finish(rows, []), sortKeys, input.schema, context);
  const projected = projection.finish(rows, columnsSortedBy(sortKeys, input.schema));
  return keepColumns(
    sortBy(projected, sortKeys),
    outputs.map(({ column }) => column),
  );
}

function columnsSortedBy(keys: readonly PlacedKey[], among: readonly Column[]): Column[] {
  const read = new Set<ColumnId>();
  for (const { expr } of keys) columnsRead(expr, read);
  return among.filter(({ id }) => read.has(id));
}

function sortDistinct(input: Plan, sortKeys: readonly PlacedKey[], hidden: readonly Column[], context: Context): Plan {
  if (columnsSortedBy(sortKeys, hidden).length > 0) {
    throw new SqlError('invalid', 'With SELECT DISTINCT, ORDER BY can only use what is in the select list', {
      span: sortKeys.find((key) => columnsSortedBy([key], hidden).length > 0)?.span,
    });
  }
  const keys = input.schema.map(columnRef);
  const schema = input.schema.map(({ name }, i) => context.build.columnFor(name, keys[i]));
  const distinct: Plan = { kind: 'aggregate', schema, input, keys, calls: [] };
  return sortBy(
    distinct,
    readingColumns(
      sortKeys,
      schema.map((column, i) => ({ column, expr: keys[i] })),
    ),
  );
}

/** The same keys, reading these columns wherever they would compute the same values. */
export function readingColumns(
  keys: readonly PlacedKey[],
  outputs: readonly Omit<Output, 'span'>[],
): readonly PlacedKey[] {
  if (keys.length === 0) return keys;
  const computed = new ComputedColumns();
  for (const { expr, column } of outputs) computed.add(expr, column);
  return keys.map((key) => ({ ...key, expr: computed.rewrite(key.expr) }));
}
