import { checkLimit } from '../../errors/limits.js';
import { placeError, type Span, SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import type { CallSite } from '../../functions/definition.js';
import { findFunction, listFunctions, type Overload } from '../../functions/registry.js';
import type { Routine } from '../../functions/routine.js';
import { UNSUPPORTED_FUNCTIONS } from '../../functions/unsupported.js';
import type { Call, Expression, KeywordCall, Name } from '../../syntax/ast.js';
import { type SqlType, STRING } from '../../types/sql-type.js';
import { literal } from '../exprs.js';
import type { Expr } from '../nodes.js';
import { castTo, unify } from './coerce.js';
import { constantOf, isConstant } from './constants.js';
import { paramsFor, resolveOverload } from './overloads.js';
import { REWRITERS } from './rewrites.js';
import { type Binder, callOf, checkForm, checkTyped, strictError } from './rules.js';
import { unsupportedError } from './type-names.js';

export function bindCall({ name, args, distinct, star, filter, span }: Call, binder: Binder): Expr {
  const upper = name.text.toUpperCase();
  // The registry also holds operators, which no quoted name may reach.
  if (!/^\w+$/.test(upper) || findFunction(upper, binder.dialect.name).length === 0) throw unknownError(name, binder);
  const modifier = star ? '*' : distinct ? 'DISTINCT' : filter && 'FILTER';
  if (modifier) throw new SqlError('invalid', `${upper} is no aggregate, so it takes no ${modifier}`, { span });
  if (upper === 'POSITION' || upper === 'OVERLAY') checkForm('POSITION or OVERLAY with commas', binder, span);
  return bindFunction(upper, args, binder, span);
}

function unknownError({ text, span }: Name, { dialect }: Binder): SqlError {
  const upper = text.toUpperCase();
  const family = UNSUPPORTED_FUNCTIONS.find(({ names }) => names.test(upper))?.feature;
  if (family) return unsupportedError({ kind: 'unsupported', feature: `${upper}, nor other ${family}`, span });
  const known = listFunctions(dialect.name).map(({ name }) => name);
  return new SqlError('name', `Unknown function '${text}'`, { span, hint: didYouMean(upper, known) });
}

export function bindKeywordCall({ name, word, args, span }: KeywordCall, binder: Binder): Expr {
  const wordText: Expression = { kind: 'string', value: word ?? '', span };
  if (name === 'EXTRACT') {
    checkForm(`the field ${word}`, binder, span);
    return bindFunction(name, [wordText, ...args], binder, span);
  }
  if (name === 'FLOOR' || name === 'CEIL') return bindFunction(`${name} TO`, [...args, wordText], binder, span);
  if (name === 'TRIM') return bindFunction(`TRIM ${word ?? 'BOTH'}`, args.toReversed(), binder, span);
  if (name === 'POSITION' && args.length > 2) checkForm('POSITION with FROM', binder, span);
  return bindFunction(name, args, binder, span);
}

/** `name` is in the registry. */
export function bindFunction(name: string, nodes: readonly Expression[], binder: Binder, span: Span): Expr {
  checkLimit('columns', nodes.length, span);
  const overloads = findFunction(name, binder.dialect.name);
  const takesUnit = overloads.some((overload) => paramsFor(overload, nodes.length)?.[0] === 'unit');
  const given = nodes.map((node, i) => (takesUnit && i === 0 ? bindUnit(node) : binder.bind(node)));
  try {
    const { overload, params, types } = resolveOverload(name, overloads, given, binder);
    const typed = given.filter((_, i) => params[i] !== 'any');
    checkTyped(typed, binder, span);
    if (binder.strict && overload.constantAt !== undefined) checkConstant(given[overload.constantAt], binder, span);
    const args = params.includes('common')
      ? unify(given, 'extreme', `The arguments of ${name}`, binder, span)
      : given.map((arg, i) => castTo(arg, types[i], 'implicit', binder, span));
    return overload.rewrite
      ? REWRITERS[overload.rewrite](args, name, binder, span)
      : invoke(overload, args, binder, span);
  } catch (error) {
    throw placeError(error, span);
  }
}

function checkConstant(arg: Expr | undefined, binder: Binder, span: Span): void {
  if (arg && !isConstant(arg)) throw strictError('a column as this argument', 'Give a constant', binder, span);
}

function bindUnit(node: Expression): Expr {
  if (node.kind === 'column' && node.parts.length === 1) return literal(node.parts[0].text.toUpperCase(), STRING);
  throw new SqlError('invalid', 'Expected a unit of time, such as DAY, without quotes', { span: node.span });
}

function invoke(overload: Overload, args: readonly Expr[], { dialect, now }: Binder, span: Span): Expr {
  const { name, returns, atTime, notation, seesNulls, canFail, volatile, kernel, givesNull } = overload;
  const site: CallSite = {
    types: args.map((arg) => arg.type),
    constants: args.map(constantOf),
    nullable: args.map((arg) => arg.nullable),
    semantics: dialect,
  };
  const type = dialect.types.ofExpression(typeof returns === 'function' ? returns(site) : (returns as SqlType));
  if (atTime && now !== undefined) return literal(atTime(nanosOf(now), type), type);
  const compute = atTime ? () => atTime(nanosOf(Date.now()), type) : (overload.prepare?.(site, type) ?? overload.apply);
  const apply: Routine['apply'] = (values) => compute?.(...(values as never[])) ?? null;
  const routine = { name, notation, seesNulls, canFail, volatile: volatile || atTime !== undefined, apply, kernel };
  return callOf({ routine, type, givesNull }, args, span);
}

const nanosOf = (millis: number): bigint => BigInt(millis) * 1_000_000n;
