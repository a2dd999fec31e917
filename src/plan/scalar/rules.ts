import type { Dialect, LenientForm } from '../../dialect/dialect.js';
import { checkLimit } from '../../errors/limits.js';
import { type Span, SqlError } from '../../errors/sql-error.js';
import type { Operation } from '../../functions/operation.js';
import type { Expression } from '../../syntax/ast.js';
import { operandsOf } from '../exprs.js';
import type { Expr } from '../nodes.js';

export interface Rules {
  readonly dialect: Dialect;
  readonly strict: boolean;
}

/** What the binder of one kind of expression is given. */
export interface Binder extends Rules {
  /** When the statement began, in milliseconds since 1970. Without it, NOW() reads the clock at each row. */
  readonly now?: number;
  bind(node: Expression): Expr;
}

export function strictError(form: string, hint: string | undefined, { dialect }: Rules, span?: Span): SqlError {
  return new SqlError('invalid', `${dialect.title} does not accept ${form}`, { span, hint });
}

/** Refuses a form if the session is strict and the engine would. */
export function checkForm(form: string, rules: Rules, span?: Span): void {
  const hint = rules.strict ? rules.dialect.refusals[form as LenientForm] : undefined;
  if (hint) throw strictError(form, hint, rules, span);
}

/** For the places where an engine may want each NULL to have a type. */
export function checkTyped(exprs: readonly Expr[], rules: Rules, span: Span): void {
  if (exprs.some(({ type }) => type.kind === 'null')) checkForm('a NULL with no type', rules, span);
}

const SIZES = new WeakMap<Expr, number>();

function sizeOf(expr: Expr): number {
  const size = SIZES.get(expr) ?? operandsOf(expr).reduce((sum, operand) => sum + sizeOf(operand), 1);
  SIZES.set(expr, size);
  return size;
}

/** For an operand that a rewrite writes out more than once: nesting such forms doubles the tree at each level. */
export function repeatable(expr: Expr, span: Span): Expr {
  checkLimit('planNodes', sizeOf(expr), span);
  return expr;
}

export function callOf({ routine, type, givesNull }: Operation, args: readonly Expr[], span?: Span): Expr {
  const nullable = givesNull === true || args.some((arg) => arg.nullable);
  return { kind: 'call', type, nullable, routine, args, span };
}
