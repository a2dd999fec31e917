import type { Span } from '../../errors/sql-error.js';
import type { Rewrite } from '../../functions/definition.js';
import { orNull } from '../../functions/failures.js';
import { type Arithmetic, positiveRemainder } from '../../functions/operators/arithmetic.js';
import { INT, type SqlType } from '../../types/sql-type.js';
import { isNull, literal, not } from '../exprs.js';
import type { CallExpr, Expr } from '../nodes.js';
import { bindArithmetic, bindSign } from './arithmetic.js';
import { bindComparison, castTo } from './coerce.js';
import { BARE_NULL, choose, coalesce } from './conditionals.js';
import { checkTyped, type Rules, repeatable } from './rules.js';

type Rewriter = (args: readonly Expr[], name: string, rules: Rules, span: Span) => Expr;

const ZERO = literal(0, INT);

const nullIf: Rewriter = ([value, other], name, rules, span) =>
  choose([bindComparison('=', repeatable(value, span), other, rules, span)], [BARE_NULL, value], name, rules, span);

const decode: Rewriter = ([value, ...rest], name, rules, span) => {
  const pairs = Math.floor(rest.length / 2);
  const conditions = Array.from({ length: pairs }, (_, i) =>
    bindComparison('<=>', repeatable(value, span), rest[2 * i], rules, span),
  );
  return choose(
    conditions,
    [...conditions.map((_, i) => rest[2 * i + 1]), rest[2 * pairs] ?? BARE_NULL],
    name,
    rules,
    span,
  );
};

const tried =
  (operator: Arithmetic): Rewriter =>
  ([a, b], name, rules, span) => {
    const failing: Rules = { ...rules, dialect: { ...rules.dialect, overflow: 'fail', floatDivisionByZero: 'fail' } };
    const call = bindArithmetic(operator, a, b, failing, span) as CallExpr;
    return {
      ...call,
      nullable: true,
      routine: { name, apply: orNull(call.routine.apply), kernel: call.routine.kernel },
    };
  };

/** What each function that is no routine of its own turns into. */
export const REWRITERS: Readonly<Record<Rewrite, Rewriter>> = {
  coalesce,
  if: ([condition, ...results], name, rules, span) => {
    checkTyped(results, rules, span);
    return choose([condition], results, name, rules, span);
  },
  ifPresent: ([value, ...results], name, rules, span) => choose([not(isNull(value))], results, name, rules, span),
  nullIf,
  nullIfZero: ([value], name, rules, span) => nullIf([value, ZERO], name, rules, span),
  zeroIfNull: ([value], name, rules, span) => coalesce([value, ZERO], name, rules, span),
  isNull: ([value]) => isNull(value),
  isNotNull: ([value]) => not(isNull(value)),
  notDistinct: ([a, b], _, rules, span) => bindComparison('<=>', a, b, rules, span),
  decode,
  cast: ([value], name, rules, span) =>
    castTo(value, rules.dialect.types.named(name, []) as SqlType, 'explicit', rules, span),
  negate: ([value], _, rules, span) => bindSign('-', value, rules, span),
  remainder: ([a, b], _, rules, span) => bindArithmetic('%', a, b, rules, span),
  positiveRemainder: ([a, b], _, rules, span) => {
    const call = bindArithmetic('%', a, b, rules, span) as CallExpr;
    return { ...call, routine: positiveRemainder(call.routine, call.args[1].type, call.type) };
  },
  'try+': tried('+'),
  'try-': tried('-'),
  'try*': tried('*'),
  'try/': tried('/'),
  'try%': tried('%'),
};
