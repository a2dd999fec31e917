import type { TypeUsage } from '../../dialect/dialect.js';
import { DIALECTS } from '../../dialect/dialects.js';
import { placeError, type Span, SqlError } from '../../errors/sql-error.js';
import { castOperation } from '../../functions/casts/cast.js';
import type { CastMode } from '../../functions/casts/conversion.js';
import type { Semantics } from '../../functions/semantics.js';
import type { ComparisonOperator } from '../../syntax/ast.js';
import { isApproximate, NULL_TYPE, type SqlType, sameType, sized } from '../../types/sql-type.js';
import { characterCount } from '../../types/text.js';
import { compare, literal, sameExpr } from '../exprs.js';
import type { CompareExpr, Comparison, Expr } from '../nodes.js';
import { castLiteral } from './constants.js';
import { callOf, checkForm, type Rules } from './rules.js';

/** The type of a bare NULL if all are that; `undefined` if they have no type in common. */
export function commonType(types: readonly SqlType[], usage: TypeUsage, { dialect }: Rules): SqlType | undefined {
  let common: SqlType | undefined = NULL_TYPE;
  for (const type of types) {
    if (type.kind === 'null') continue;
    common = dialect.types.common(common.kind === 'null' ? type : common, type, usage);
    if (!common) return undefined;
  }
  return common;
}

const CAST_RESULTS = new WeakSet<Expr>();

/** Tells `CAST(2 AS BIGINT)` from `2L`, once both are literals. */
export const wasCast = (expr: Expr): boolean => CAST_RESULTS.has(expr);

/** A CAST as typed. */
export function bindCast(expr: Expr, type: SqlType, mode: 'explicit' | 'try', rules: Rules, span: Span): Expr {
  const result = castTo(expr, type, mode, rules, span);
  if (result.kind !== 'literal') return result;
  const marked = { ...result };
  CAST_RESULTS.add(marked);
  return marked;
}

export function castTo(expr: Expr, type: SqlType, mode: CastMode, rules: Rules, span?: Span): Expr {
  if (sameType(expr.type, type)) return expr;
  if (expr.type.kind === 'null') return literal(null, type);
  const semantics = mode === 'implicit' ? rules.dialect : semanticsFor(expr.type, type, mode, rules);
  if (!semantics) throw castError(expr.type, type, rules, span);
  try {
    const operation = castOperation({ from: expr.type, to: type, mode, semantics });
    return (expr.kind === 'literal' && castLiteral(expr, operation, rules)) || callOf(operation, [expr], span);
  } catch (error) {
    throw placeError(error, span);
  }
}

/** Unless strict, a column also takes what the other engine would store in it, provided that the value fits. */
function semanticsFor(from: SqlType, to: SqlType, mode: CastMode, { dialect, strict }: Rules): Semantics | undefined {
  if (dialect.types.canCast(from, to, mode)) return dialect;
  const borrows =
    mode === 'assignment' && !strict && Object.values(DIALECTS).some(({ types }) => types.canCast(from, to, mode));
  return borrows && dialect.types.canCast(from, to, 'explicit') ? { ...dialect, overflow: 'fail' } : undefined;
}

function castError(from: SqlType, to: SqlType, { dialect }: Rules, span?: Span): SqlError {
  const [source, target] = [dialect.typeName(from), dialect.declaredTypeName(to)];
  if (!dialect.types.canCast(from, to, 'explicit'))
    return new SqlError('type', `Cannot cast ${source} to ${target}`, { span });
  return new SqlError('type', `Cannot store ${source} as ${target}`, { span, hint: `Write CAST(… AS ${target})` });
}

/** Lists types for a message, each once: `INT, DATE and STRING`. */
export function listTypes(exprs: readonly Expr[], { dialect }: Rules): string {
  const names = [...new Set(exprs.map(({ type }) => dialect.typeName(type)))].slice(0, 6);
  return names.length === 1 ? names[0] : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

export function mismatchError(subject: string, exprs: readonly Expr[], rules: Rules, span?: Span): SqlError {
  const message = `${subject} have no type in common: ${listTypes(exprs, rules)}`;
  return new SqlError('type', message, { span, hint: 'Cast them to one type' });
}

/** Casts the values that one expression may yield to their common type. `subject` names them in the error. */
export function unify(exprs: readonly Expr[], usage: TypeUsage, subject: string, rules: Rules, span: Span): Expr[] {
  const type = commonType(
    exprs.map((expr) => expr.type),
    usage,
    rules,
  );
  if (!type) throw mismatchError(subject, exprs, rules, span);
  return exprs.map((expr) => castTo(expr, type, 'implicit', rules, span));
}

/** The plan's operator for a typed one. */
export function comparisonOf(operator: ComparisonOperator, rules: Rules, span?: Span): Comparison {
  checkForm(operator, rules, span);
  return operator === '==' ? '=' : operator === '!=' ? '<>' : operator;
}

function fixedLengthOf(expr: Expr): number | undefined {
  if (expr.type.kind === 'char') return expr.type.length;
  return expr.kind === 'literal' && typeof expr.value === 'string' ? characterCount(expr.value) : undefined;
}

/** Where the dialect does so, a CHAR column and a constant or another such column are compared at one length. */
export function padToMatch(expr: Expr, other: Expr, rules: Rules): Expr {
  if (!rules.dialect.padsComparedChars || (expr.type.kind !== 'char' && other.type.kind !== 'char')) return expr;
  const [ours, theirs] = [fixedLengthOf(expr), fixedLengthOf(other)];
  const isShorter = ours !== undefined && theirs !== undefined && ours < theirs;
  return isShorter ? castTo(expr, sized('char', theirs), 'explicit', rules) : expr;
}

/** `<=>` here is also IS NOT DISTINCT FROM, so it is never refused. */
export function bindComparison(operator: ComparisonOperator, left: Expr, right: Expr, rules: Rules, span?: Span): Expr {
  const comparison = operator === '<=>' ? operator : comparisonOf(operator, rules, span);
  const type = commonType([left.type, right.type], /^[<>]=?$/.test(comparison) ? 'ordering' : 'comparison', rules);
  if (!type) {
    const [ours, theirs] = [left, right].map((side) => rules.dialect.typeName(side.type));
    throw new SqlError('type', `Cannot compare ${ours} with ${theirs}`, {
      span,
      hint: 'Cast one side to the type of the other',
    });
  }
  const [a, b] = [padToMatch(left, right, rules), padToMatch(right, left, rules)].map((side) =>
    castTo(side, type, 'implicit', rules, span),
  );
  const compared = compare(comparison, a, b) as CompareExpr;
  // An engine whose NaN equals nothing still takes any expression for equal to itself.
  const ieee = isApproximate(type) && comparison !== '<=>' && rules.dialect.nanComparison === 'ieee' && !sameExpr(a, b);
  return ieee ? { ...compared, ieee } : compared;
}
