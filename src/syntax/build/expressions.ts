import type { Span } from '../../errors/sql-error.js';
import type * as ast from '../ast.js';
import type { Expression, Query } from '../ast.js';
import { REJECT, type Reject } from '../grammar-rule.js';
import type { Token } from '../lexer.js';
import { type Chain, toArray } from './lists.js';
import { keywordOf } from './names.js';

type Maybe = Token | undefined;

export function column(parts: ast.Name[], span: Span): ast.ColumnReference {
  return { kind: 'column', span: parts.length === 1 ? parts[0].span : span, parts };
}

export function logical(operator: 'AND' | 'OR', operands: Chain<Expression>, span: Span): ast.Logical {
  return { kind: 'logical', span, operator, operands: toArray(operands) };
}

export function unary([operator, operand]: [Token, Expression], span: Span): ast.Unary {
  return { kind: 'unary', span, operator: operator.type as ast.Unary['operator'], operand };
}

export function binary([left, operator, right]: [Expression, Token, Expression], span: Span): ast.Binary {
  return { kind: 'binary', span, operator: operator.type as ast.Binary['operator'], left, right };
}

export function scalarQuery(query: Query, span: Span): ast.ScalarQuery {
  return { kind: 'scalarQuery', span, query };
}

export function row(items: readonly Expression[], span: Span): ast.Row {
  return { kind: 'row', span, items };
}

interface Branch {
  readonly values: readonly Expression[];
  readonly result: Expression;
}

/** Each value of a list gets a branch of its own, and they share their result. */
export function caseOf(
  [, operand, chain, otherwise]: [Token, Expression | undefined, Chain<Branch>, Expression | undefined, Token],
  span: Span,
): ast.Case | Reject {
  const typed = toArray(chain);
  if (!operand && typed.some(({ values }) => values.length > 1)) return REJECT;
  const branches = typed.flatMap(({ values, result }) => values.map((when) => ({ when, result })));
  return { kind: 'case', span, operand, branches, otherwise };
}

export function cast(form: ast.Cast['form'], operand: Expression, type: ast.TypeName, span: Span): ast.Cast {
  return { kind: 'cast', span, form, operand, type };
}

interface CallParts {
  readonly args?: readonly Expression[];
  readonly quantifier?: Token;
  readonly star?: boolean;
  readonly filter?: Expression;
}

export function call(name: ast.Name, parts: CallParts, span: Span): ast.Call | ast.Row | Reject {
  const { args = [], quantifier, star = false, filter } = parts;
  const keyword = keywordOf(name);
  // `POSITION(a IN (b))` has a rule of its own.
  if (keyword === 'POSITION' && args.length === 1) return REJECT;
  if (keyword === 'ROW' && args.length > 0 && quantifier?.type !== 'DISTINCT' && !filter) return row(args, span);
  return { kind: 'call', span, name, args, distinct: quantifier?.type === 'DISTINCT', star, filter };
}

const KEYWORD_CALL_ALIASES: Readonly<Record<string, string>> = { CEILING: 'CEIL', SUBSTR: 'SUBSTRING' };

export function keywordCall(name: Token, word: Maybe, args: (Expression | undefined)[], span: Span): ast.KeywordCall {
  return {
    kind: 'keywordCall',
    span,
    name: (KEYWORD_CALL_ALIASES[name.type] ?? name.type) as ast.KeywordCall['name'],
    word: word && (word.kind === 'word' ? word.type : word.text.slice(1, -1).toUpperCase()),
    args: args.filter((arg) => arg !== undefined),
  };
}
