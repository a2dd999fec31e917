import { SqlError } from '../../errors/sql-error.js';
import { orNull } from '../../functions/failures.js';
import type { Operation } from '../../functions/operation.js';
import type { Routine } from '../../functions/routine.js';
import { formatFloat } from '../../types/format.js';
import { isApproximate, isNumeric, isText, type SqlType } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import { containsExpr, literal } from '../exprs.js';
import type { ColumnId, Expr, LiteralExpr } from '../nodes.js';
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

// Flink's planner keeps every constant number as decimal digits, which shows in the last digits of floats.

const FLOAT_DIGITS = 7;

/** A computed FLOAT keeps seven digits, and no zero has a sign. */
function throughDigits(value: Value, { kind }: SqlType): Value {
  if (typeof value !== 'number') return value;
  return kind === 'float' ? Math.fround(Number(value.toPrecision(FLOAT_DIGITS))) : value + 0;
}

export function asPrecomputed(expr: Expr, host: Rules & { readonly constants?: ReadonlySet<ColumnId> }): Expr {
  if (expr.kind !== 'call' || !isApproximate(expr.type) || host.dialect.literals !== 'asTyped') return expr;
  if (!isConstant(expr, host.constants)) return expr;
  const apply: Routine['apply'] = (args) => throughDigits(expr.routine.apply(args), expr.type);
  return { ...expr, routine: { ...expr.routine, apply, kernel: undefined } };
}

/** A literal that fails to cast is left for run time, since its branch may never be taken. */
export function castLiteral(
  { value, type: from }: LiteralExpr,
  { routine, type }: Operation,
  rules: Rules,
): Expr | undefined {
  if (value === null) return literal(null, type);
  const byDigits = rules.dialect.literals === 'asTyped';
  const widensFloat = byDigits && from.kind === 'float' && isNumeric(type);
  try {
    const cast = routine.apply([widensFloat ? Number(formatFloat(value as number, 'float')) : value]);
    return literal(byDigits && isText(from) && isApproximate(type) ? throughDigits(cast, type) : cast, type);
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}
