import type { Span } from '../../errors/sql-error.js';
import type * as ast from '../ast.js';
import type { Expression, Query } from '../ast.js';
import type { Token } from '../lexer.js';
import { type Chain, toArray } from './lists.js';
import { number } from './literals.js';
import { keywordOf } from './names.js';

type Maybe<Part = Token> = Part | undefined;

export function withTables(
  [, recursive, tables, query]: [Token, Maybe, Chain<ast.CommonTable>, Query],
  span: Span,
): ast.With {
  return { kind: 'with', span, recursive: recursive !== undefined, tables: toArray(tables), query };
}

export function commonTable(
  [name, columns, , query]: [ast.Name, Maybe<ast.Name[]>, Maybe, Query],
  span: Span,
): ast.CommonTable {
  return { kind: 'commonTable', span, name, columns, query };
}

export function setChain([first, steps]: [Query, Chain<ast.SetStep>, undefined], span: Span): ast.SetChain {
  return { kind: 'setChain', span, first, steps: toArray(steps) };
}

export function setStep([operator, quantifier, operand]: [Token, Maybe, Query], span: Span): ast.SetStep {
  return {
    kind: 'setStep',
    span,
    operator: operator.type as ast.SetStep['operator'],
    quantifier: quantifier?.type as ast.SetStep['quantifier'],
    operatorSpan: { start: operator.start, end: (quantifier ?? operator).end },
    operand,
  };
}

type SelectParts = [
  Token,
  Maybe,
  ast.SelectItem[],
  Maybe<ast.Relation>,
  Maybe<Expression>,
  ast.Select['groupBy'],
  Maybe<Expression>,
];

export function select([, quantifier, items, from, where, groupBy, having]: SelectParts, span: Span): ast.Select {
  return { kind: 'select', span, distinct: quantifier?.type === 'DISTINCT', items, from, where, groupBy, having };
}

export function selectExpression([expression, alias]: [Expression, Maybe<ast.Name>], span: Span): ast.SelectExpression {
  return { kind: 'selectExpression', span, expression, alias };
}

export function star(qualifier: ast.Name[], except: Maybe<ast.Name[][]>, span: Span): ast.SelectStar {
  return { kind: 'star', span, qualifier, except: except ?? [] };
}

/** ROLLUP and CUBE are parsed as calls, since neither word is reserved. */
export function groupKey([key]: [Expression]): ast.GroupKey {
  if (key.kind !== 'call' || key.star || key.distinct || key.filter) return key;
  const form = keywordOf(key.name);
  if (form !== 'ROLLUP' && form !== 'CUBE') return key;
  return { kind: 'groupingSets', span: key.span, form, items: key.args.map((arg) => groupKey([arg])) };
}

export function groupingSets([, , , items]: [Token, Token, Token, ast.GroupKey[]], span: Span): ast.GroupingSets {
  return { kind: 'groupingSets', span, form: 'GROUPING SETS', items };
}

export function suffixedKeys([items, , word]: [ast.GroupKey[], Token, Token], span: Span): ast.GroupKey[] {
  return [{ kind: 'groupingSets', span, form: word.type === 'CUBE' ? 'CUBE' : 'ROLLUP', items, suffix: true }];
}

export function values(rows: ast.ValuesRow[], span: Span): ast.Values {
  return { kind: 'values', span, rows };
}

export function aliasedValues([values, alias]: [ast.Values, Maybe<ast.Alias>], span: Span): ast.Values {
  return alias ? { ...values, span, alias } : values;
}

export function valuesRow(row: Expression, span: Span): ast.ValuesRow {
  return { kind: 'valuesRow', span, items: row.kind === 'row' ? row.items : [row] };
}

export function tableQuery(table: ast.TableName | ast.FileName, span: Span): ast.TableQuery {
  return { kind: 'tableQuery', span, table };
}

export function orderItem([expression, direction, nulls]: [Expression, Maybe, Maybe], span: Span): ast.OrderItem {
  const descending = direction?.type === 'DESC';
  return { kind: 'orderItem', span, expression, descending, nulls: nulls?.type as ast.OrderItem['nulls'] };
}

type Bound = Pick<ast.Ordered, 'limit' | 'offset' | 'boundWords'>;

export function limit(word: 'LIMIT' | 'FETCH', count: Expression | 'all'): Bound {
  return { limit: count, boundWords: [word] };
}

export function fetch(count: Maybe<Expression>, span: Span): Bound {
  return limit('FETCH', count ?? number('1', span));
}

export function offset(count: Expression, rows: Maybe): Bound {
  return { offset: count, boundWords: rows ? ['OFFSET', 'ROWS'] : ['OFFSET'] };
}

export function ordered(query: Query, orderBy: ast.OrderItem[], bounds: Maybe<Bound[]>, span: Span): ast.Ordered {
  const [first, second] = bounds ?? [];
  const boundWords = bounds?.flatMap((bound) => bound.boundWords) ?? [];
  return { kind: 'ordered', span, query, orderBy, ...first, ...second, boundWords };
}
