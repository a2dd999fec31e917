import { bindAggregate } from '../../functions/aggregates/registry.js';
import type { Aggregate, AggregateCall, Column, Expr, Plan } from '../../plan/nodes.js';
import { newColumn } from '../../plan/operators.js';

/** A new column for an expression over `input`, under the name that EXPLAIN already shows for it, if any. */
export function columnFor(expr: Expr, input: Plan): Column {
  const source = expr.kind === 'column' ? input.schema.find(({ id }) => id === expr.id) : undefined;
  return newColumn(source?.name ?? 'key', expr);
}

export function group(input: Plan, keys: readonly Expr[], calls: readonly AggregateCall[] = []): Aggregate {
  const results = calls.map(({ routine }) =>
    newColumn(routine.name.toLowerCase(), { type: routine.type, nullable: true }),
  );
  return { kind: 'aggregate', schema: [...keys.map((key) => columnFor(key, input)), ...results], input, keys, calls };
}

export function extreme(name: 'MIN' | 'MAX', arg: Expr): AggregateCall {
  // Spark's MIN and MAX follow the same total order as a plan's comparisons.
  return { routine: bindAggregate(name, [arg.type], 'spark', false).routine, args: [arg], distinct: false };
}
