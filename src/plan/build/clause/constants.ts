import { placeError, SqlError } from '../../../errors/sql-error.js';
import type { Expression } from '../../../syntax/ast.js';
import { isInteger, type SqlType } from '../../../types/sql-type.js';
import type { Value } from '../../../types/value.js';
import type { Expr } from '../../nodes.js';
import type { Context } from '../context.js';
import { bareClause, bind, type ClauseName } from './clause.js';

/** A whole number that the build itself needs, such as a LIMIT. */
export function constantInteger(
  node: Expression,
  place: ClauseName,
  context: Context,
): { value: bigint; type: SqlType } {
  const expr = bind(node, bareClause(place, { ...context, outer: undefined }));
  try {
    const value = isInteger(expr.type) ? computed(expr) : undefined;
    if (typeof value === 'number' || typeof value === 'bigint') return { value: BigInt(value), type: expr.type };
    throw new SqlError('type', `${place} needs a constant whole number here`);
  } catch (error) {
    throw placeError(error, node.span);
  }
}

/** Literals and calls on them are all that such a place takes, so the builder needs no evaluator. */
function computed(expr: Expr): Value | undefined {
  if (expr.kind === 'literal') return expr.value;
  if (expr.kind !== 'call' || expr.routine.volatile) return undefined;
  const args = expr.args.map(computed);
  return args.every((arg) => arg !== undefined && arg !== null) ? expr.routine.apply(args) : undefined;
}

/** The number in `ORDER BY 2`, or nothing if the expression is not a plain integer. */
export function positionOf(node: Expression): number | undefined {
  const negative = node.kind === 'unary' && node.operator === '-';
  const number = negative ? node.operand : node;
  if (number.kind !== 'number' || number.suffix || !/^\d+$/.test(number.text)) return undefined;
  return negative ? -Number(number.text) : Number(number.text);
}
