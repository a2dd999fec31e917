import { orNull } from '../../functions/failures.js';
import type { Routine } from '../../functions/routine.js';
import { isApproximate } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import { containsExpr } from '../exprs.js';
import type { ColumnId, Expr } from '../nodes.js';
import type { Rules } from './rules.js';

/** The value of a literal, or of one operator over literals; `undefined` for anything else. */
export function constantOf(expr: Expr): Value | undefined {
  if (expr.kind === 'literal') return expr.value;
  if (expr.kind !== 'call' || !expr.routine.notation || expr.args.some(({ kind }) => kind !== 'literal'))
    return undefined;
  const values = expr.args.map(constantOf) as Value[];
  return values.includes(null) ? null : (orNull(expr.routine.apply)(values) ?? undefined);
}

/** Whether an expression has one value for all rows, given the columns that do. */
export function isConstant(expr: Expr, constants?: ReadonlySet<ColumnId>): boolean {
  return !containsExpr(expr, (part) =>
    part.kind === 'column'
      ? !constants?.has(part.id)
      : part.kind === 'subquery' || (part.kind === 'call' && part.routine.volatile === true),
  );
}

const FLOAT_DIGITS = 7;

/** Flink's planner computes a constant and keeps it as a decimal: a FLOAT gets seven digits, and no zero has a sign. */
export function asPrecomputed(expr: Expr, host: Rules & { readonly constants?: ReadonlySet<ColumnId> }): Expr {
  if (expr.kind !== 'call' || !isApproximate(expr.type) || host.dialect.literals !== 'asTyped') return expr;
  if (!isConstant(expr, host.constants)) return expr;
  const keep = (number: number): number =>
    expr.type.kind === 'float' ? Math.fround(Number(number.toPrecision(FLOAT_DIGITS))) : number + 0;
  const apply: Routine['apply'] = (args) => {
    const value = expr.routine.apply(args);
    return value === null ? null : keep(value as number);
  };
  return { ...expr, routine: { ...expr.routine, apply, kernel: undefined } };
}
