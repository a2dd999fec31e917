// Runs all the grouping sets in one Aggregate. Each row is paired with each set, a key that the set leaves out
// becomes NULL, and the set's number keeps its groups apart from the others'.
//
//   GROUP BY ROLLUP (a)   →   GROUP BY set, CASE WHEN has_a THEN a END   over   t, VALUES (0, TRUE), (1, FALSE)
//
// So no rows give no groups, not even a total. Flink and Spark do the same.

import { BOOLEAN, INT } from '../../../types/sql-type.js';
import type { Value } from '../../../types/value.js';
import { onlyWhen } from '../../cases.js';
import { columnRef, literal, TRUE } from '../../exprs.js';
import type { Aggregate, Column, Expr, Plan, Values } from '../../nodes.js';
import { asNullable, join, newColumn } from '../../operators.js';
import type { KeySet } from './grouping-sets.js';

/** These rows are part of the query and not of its input, so a stream reads them before any source. */
interface GroupingSets extends Values {
  readonly groupingSets: true;
}

export const isGroupingSets = (plan: Plan): plan is GroupingSets => 'groupingSets' in plan;

/** A call of GROUPING: for each of these keys, the last one lowest, a bit that is 1 where the set leaves it out. */
export interface Indicator {
  readonly column: Column;
  readonly keys: readonly number[];
}

/** Sets and indicators name the keys of `aggregate` by their positions. */
export function expandSets(
  aggregate: Aggregate,
  keySets: readonly KeySet<number>[],
  indicators: readonly Indicator[],
): Aggregate {
  if (keySets.length === 1 && indicators.length === 0) return aggregate;
  const sets = keySets.map((keys) => new Set(keys));
  const schema: Column[] = [];
  const rows: Expr[][] = sets.map(() => []);
  const addColumn = ({ name, type }: Pick<Column, 'name' | 'type'>, values: readonly Value[]): Expr => {
    schema.push(newColumn(name, { type, nullable: false }));
    for (const [i, row] of rows.entries()) row.push(literal(values[i], type));
    return columnRef(schema[schema.length - 1]);
  };

  const number = newColumn('set', { type: INT, nullable: false });
  const marks = [
    addColumn(number, [...sets.keys()]),
    ...indicators.map((indicator) => addColumn(indicator.column, bitsOf(indicator, sets))),
  ];
  const keys = aggregate.keys.map((key, i) => {
    const present = sets.map((set) => set.has(i));
    const flag = { name: `has_${aggregate.schema[i].name}`, type: BOOLEAN };
    return present.includes(false) ? onlyWhen(addColumn(flag, present), key) : key;
  });
  const values: GroupingSets = { kind: 'values', schema, rows, groupingSets: true };
  const own = aggregate.schema.map((column, i) => (keys[i]?.nullable ? asNullable(column) : column));
  return {
    ...aggregate,
    schema: [number, ...indicators.map(({ column }) => column), ...own],
    input: join('inner', aggregate.input, values, TRUE),
    keys: [...marks, ...keys],
  };
}

function bitsOf({ column, keys }: Indicator, sets: readonly ReadonlySet<number>[]): Value[] {
  const bits = sets.map((set) => keys.reduce((sum, key) => 2n * sum + (set.has(key) ? 0n : 1n), 0n));
  return column.type.kind === 'bigint' ? bits : bits.map(Number);
}
