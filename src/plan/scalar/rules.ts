import type { Dialect, LenientForm } from '../../dialect/dialect.js';
import { type Span, SqlError } from '../../errors/sql-error.js';
import type { Operation } from '../../functions/operation.js';
import type { Expression } from '../../syntax/ast.js';
import type { Expr } from '../nodes.js';

export interface Rules {
  readonly dialect: Dialect;
  readonly strict: boolean;
}

/** What the binder of one kind of expression is given. */
export interface Binder extends Rules {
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

export function callOf({ routine, type, givesNull }: Operation, args: readonly Expr[], span?: Span): Expr {
  const nullable = givesNull !== 'never' && (givesNull === true || args.some((arg) => arg.nullable));
  return { kind: 'call', type, nullable, routine, args, span };
}
