import type { Span } from '../../errors/sql-error.js';
import type * as ast from '../ast.js';
import type { Alias, Relation } from '../ast.js';
import { REJECT, type Reject } from '../grammar-rule.js';
import type { Token } from '../lexer.js';
import { type Chain, toArray } from './lists.js';

type Argument = ast.TableFunction['args'][number];
type JoinOperator = Pick<ast.Join, 'type' | 'natural' | 'operatorSpan'>;

export function tableName(name: ast.Name[], span: Span): ast.TableName {
  return { kind: 'tableName', span, name };
}

export function fileName(path: string, span: Span): ast.FileName {
  return { kind: 'fileName', span, path };
}

export function tableFunction(name: ast.Name, args: Chain<Argument> | undefined, span: Span): ast.TableFunction {
  return { kind: 'tableFunction', span, name, args: toArray(args) };
}

/** `header = false` names an argument, as `header => false` does. */
export function argument(value: ast.Expression): Argument {
  if (value.kind !== 'binary' || value.operator !== '=') return { value };
  const { left, right } = value;
  return left.kind === 'column' && left.parts.length === 1 ? { name: left.parts[0], value: right } : { value };
}

export function aliased([relation, alias]: [Relation, Alias | undefined], span: Span): Relation {
  return alias && relation.kind !== 'unsupported' ? { ...relation, span, alias } : relation;
}

export function derived(
  query: ast.Query,
  form: 'bracketed' | 'lateral' | 'bare',
  alias: Alias | undefined,
  span: Span,
): ast.DerivedTable {
  return { kind: 'derivedTable', span, query, lateral: form === 'lateral', bracketed: form !== 'bare', alias };
}

/** `(VALUES 1)` is read as a query in brackets instead. */
export function bracketed(
  [, inner, , alias]: [Token, Relation, Token, Alias | undefined],
  span: Span,
): Relation | Reject {
  return inner.kind === 'derivedTable' && !inner.bracketed ? REJECT : aliased([inner, alias], span);
}

export function commaJoin([left, comma, right]: [Relation, Token, Relation], span: Span): ast.Join {
  const operatorSpan = { start: comma.start, end: comma.end };
  return { kind: 'join', span, type: 'comma', natural: false, operatorSpan, left, right };
}

export function joinOperator(
  [natural, type]: [Token | undefined, Token | undefined, Token],
  operatorSpan: Span,
): JoinOperator {
  return {
    type: (type?.type.toLowerCase() ?? 'inner') as ast.Join['type'],
    natural: natural !== undefined,
    operatorSpan,
  };
}

export function join(
  [left, operator, right, condition]: [Relation, JoinOperator, Relation, Pick<ast.Join, 'on' | 'using'> | undefined],
  span: Span,
): ast.Join {
  return { kind: 'join', span, ...operator, left, right, ...condition };
}
