import type { Span } from '../../errors/sql-error.js';
import type { Case } from '../../syntax/ast.js';
import { NULL_TYPE } from '../../types/sql-type.js';
import { literal } from '../exprs.js';
import type { Expr } from '../nodes.js';
import { bindComparison, unify } from './coerce.js';
import { asCondition } from './conditions.js';
import { type Binder, checkForm, checkTyped, type Rules, repeatable } from './rules.js';

export const BARE_NULL = literal(null, NULL_TYPE);

export function bindCase(node: Case, binder: Binder): Expr {
  // The parser gives `WHEN 1, 2` a branch for each value, with one result node.
  const shared = node.branches.find(({ result }, i) => result === node.branches[i - 1]?.result);
  if (shared) checkForm('several values after WHEN', binder, shared.when.span);
  const operand = node.operand && repeatable(binder.bind(node.operand), node.span);
  const conditions = node.branches.map(({ when }) =>
    operand
      ? bindComparison('=', operand, binder.bind(when), binder, when.span)
      : asCondition(binder.bind(when), 'WHEN', binder, when.span),
  );
  const results = node.branches.map(({ result }) => binder.bind(result));
  return choose(
    conditions,
    [...results, node.otherwise ? binder.bind(node.otherwise) : BARE_NULL],
    'CASE',
    binder,
    node.span,
  );
}

/** `results` has one more item than `conditions`, for when none holds. */
export function choose(
  conditions: readonly Expr[],
  results: readonly Expr[],
  name: string,
  rules: Rules,
  span: Span,
): Expr {
  const unified = unify(results, 'case', `The results of ${name}`, rules, span);
  const otherwise = unified[conditions.length];
  checkTyped([otherwise], rules, span);
  const branches = conditions.map((when, i) => ({ when, result: unified[i] }));
  return {
    kind: 'case',
    type: otherwise.type,
    nullable: unified.some((result) => result.nullable),
    branches,
    otherwise,
  };
}

export function coalesce(values: readonly Expr[], name: string, rules: Rules, span: Span): Expr {
  const args = unify(values, 'case', `The arguments of ${name}`, rules, span);
  checkTyped([args[0]], rules, span);
  return { kind: 'coalesce', type: args[0].type, nullable: args.every((arg) => arg.nullable), args };
}
