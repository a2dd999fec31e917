import type { Span } from '../../errors/sql-error.js';
import type { Case } from '../../syntax/ast.js';
import { NULL_TYPE } from '../../types/sql-type.js';
import { literal } from '../exprs.js';
import type { Expr } from '../nodes.js';
import { bindComparison, unify } from './coerce.js';
import { asCondition } from './predicates.js';
import type { Binder, Rules } from './rules.js';

const NULL = literal(null, NULL_TYPE);

export function bindCase(node: Case, binder: Binder): Expr {
  const operand = node.operand && binder.bind(node.operand);
  const conditions = node.branches.map(({ when }) =>
    operand
      ? bindComparison('=', operand, binder.bind(when), binder, when.span)
      : asCondition(binder.bind(when), 'WHEN', binder, when.span),
  );
  const results = node.branches.map(({ result }) => binder.bind(result));
  return choose(
    conditions,
    [...results, node.otherwise ? binder.bind(node.otherwise) : NULL],
    'CASE',
    binder,
    node.span,
  );
}

/** `results` has one more item than `conditions`, for when none holds. */
function choose(conditions: readonly Expr[], results: readonly Expr[], name: string, rules: Rules, span: Span): Expr {
  const unified = unify(results, 'case', `The results of ${name}`, rules, span);
  const otherwise = unified[conditions.length];
  const branches = conditions.map((when, i) => ({ when, result: unified[i] }));
  return {
    kind: 'case',
    type: otherwise.type,
    nullable: unified.some((result) => result.nullable),
    branches,
    otherwise,
  };
}
