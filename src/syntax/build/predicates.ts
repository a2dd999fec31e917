import type { Span } from '../../errors/sql-error.js';
import type * as ast from '../ast.js';
import type { Expression, Query } from '../ast.js';
import type { ParseInput } from '../grammar-rule.js';
import type { Token } from '../lexer.js';
import { binary } from './expressions.js';
import { keywordOf, unsupported } from './names.js';
import { values, valuesRow } from './queries.js';

type Maybe = Token | undefined;
type Word = Pick<Token, 'type'>;

const COMPARATORS = /^[<=>!]/;

/** `a = ANY (1, 2)` arrives as a call, since ANY and SOME are also names of aggregates. */
export function comparison(
  [left, operator, , right]: [Expression, Token, undefined, Expression],
  span: Span,
): Expression {
  const word = quantifierOf(right);
  if (!word || right.kind !== 'call' || right.args.length < 2) return binary([left, operator, right], span);
  return quantifiedList([left, operator, { type: word }, right.args], span);
}

function quantifierOf(node: Expression): string | undefined {
  const keyword = node.kind === 'call' ? keywordOf(node.name) : undefined;
  return keyword === 'ANY' || keyword === 'SOME' ? keyword : undefined;
}

export function quantifiedList(
  [operand, operator, word, items]: [Expression, Token, Word, readonly Expression[]],
  span: Span,
): ast.Quantified {
  const rows = items.map((item) => valuesRow(item, item.span));
  return quantified([operand, operator, word, values(rows, span)], span);
}

export function quantified(
  [operand, operator, quantifier, query]: [Expression, Token, Word, Query],
  span: Span,
): ast.Quantified {
  return {
    kind: 'quantified',
    span,
    operand,
    operator: operator.type as ast.ComparisonOperator,
    quantifier: quantifier.type as ast.Quantified['quantifier'],
    query,
  };
}

export function isTest([operand, , not, test]: [Expression, Token, Maybe, Token], span: Span): ast.IsTest {
  return { kind: 'is', span, operand, negated: not !== undefined, test: test.type as ast.IsTest['test'] };
}

/** `negated` is `IS NOT DISTINCT FROM`. */
export function distinctFrom(
  [left, , not, , , right]: [Expression, Token, Maybe, Token, Token, Expression],
  span: Span,
): ast.DistinctFrom {
  return { kind: 'distinctFrom', span, left, right, negated: not !== undefined };
}

/** Builds a test of `operand`, or of its right side only, where the dialect binds tests before comparisons. */
function predicate(
  operand: Expression,
  span: Span,
  input: ParseInput,
  build: (operand: Expression, span: Span) => Expression,
): Expression {
  const isBareComparison =
    operand.kind === 'binary' && operand.span.start === span.start && COMPARATORS.test(operand.operator);
  if (!isBareComparison || !input.options.predicatesBeforeComparisons) return build(operand, span);
  return { ...operand, span, right: build(operand.right, { start: operand.right.span.start, end: span.end }) };
}

export function between(
  [tested, not, , symmetry, low, , high]: [Expression, Maybe, Token, Maybe, Expression, Token, Expression],
  whole: Span,
  input: ParseInput,
): Expression {
  const negated = not !== undefined;
  const symmetric = symmetry?.type === 'SYMMETRIC';
  return predicate(tested, whole, input, (operand, span) => ({
    kind: 'between',
    span,
    operand,
    negated,
    symmetric,
    low,
    high,
  }));
}

export function like(
  [tested, not, word, pattern, mark]: [Expression, Maybe, Token, Expression, Expression | undefined],
  whole: Span,
  input: ParseInput,
): Expression {
  const quantifier = quantifierOf(pattern);
  if (quantifier) return unsupported(`${word.type} ${quantifier}`, whole);
  const negated = not !== undefined;
  const operator = (word.type === 'SIMILAR' ? 'SIMILAR TO' : word.type) as ast.Like['operator'];
  return predicate(tested, whole, input, (operand, span) => ({
    kind: 'like',
    span,
    operator,
    operand,
    negated,
    pattern,
    escape: mark,
  }));
}

export function inList(
  [tested, not, word, , items]: [Expression, Maybe, Token, Token, Expression[], Token],
  whole: Span,
  input: ParseInput,
): Expression {
  const [item] = items;
  if (items.length === 1 && item.kind === 'scalarQuery' && !input.options.bracketedQueryIsListItem) {
    return inQuery([tested, not, word, word, item.query], whole, input);
  }
  const negated = not !== undefined;
  return predicate(tested, whole, input, (operand, span) => ({ kind: 'inList', span, operand, negated, items }));
}

export function inQuery(
  [tested, not, , , query]: [Expression, Maybe, Token, Token, Query],
  whole: Span,
  input: ParseInput,
): Expression {
  const negated = not !== undefined;
  return predicate(tested, whole, input, (operand, span) => ({ kind: 'inQuery', span, operand, negated, query }));
}

export function exists(query: Query, span: Span): ast.Exists {
  return { kind: 'exists', span, query };
}

export function existsAfterOperand([ignored, not, , query]: [Expression, Maybe, Token, Query], span: Span): Expression {
  const operand: ast.Exists = { kind: 'exists', span, ignored, query };
  return not ? { kind: 'unary', span, operator: 'NOT', operand } : operand;
}
