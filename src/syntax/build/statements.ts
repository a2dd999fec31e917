import type { Span } from '../../errors/sql-error.js';
import type * as ast from '../ast.js';
import type { Expression, Name, Query } from '../ast.js';
import type { ParseInput } from '../grammar-rule.js';
import type { Token } from '../lexer.js';
import { type Chain, toArray } from './lists.js';
import { tableQuery } from './queries.js';

type Maybe<Part = Token> = Part | undefined;

export function query(query: Query, span: Span): ast.QueryStatement {
  return { kind: 'query', span, query };
}

export function insert(
  [, mode, , table, columns, query]: [Token, Token, Maybe, Name[], Maybe<Name[]>, Query],
  span: Span,
): ast.Insert {
  return { kind: 'insert', span, table, overwrite: mode.type === 'OVERWRITE', columns, query };
}

export function update(
  [, table, , assignments, where]: [
    Token,
    ast.TableName,
    Token,
    Chain<ast.Update['assignments'][number]>,
    Maybe<Expression>,
  ],
  span: Span,
): ast.Update {
  return { kind: 'update', span, table, assignments: toArray(assignments), where };
}

export function deleteFrom(
  [, , table, where]: [Token, Token, ast.TableName, Maybe<Expression>],
  span: Span,
): ast.Delete {
  return { kind: 'delete', span, table, where };
}

export function truncate(table: Name[], span: Span): ast.Truncate {
  return { kind: 'truncate', span, table };
}

export function show([, what, like]: [Token, Token, ast.Show['like']], span: Span): ast.Show {
  return { kind: 'show', span, what: what.type.toLowerCase() as ast.Show['what'], like };
}

export function showCreate([, , object, name]: [Token, Token, Token, Name[]], span: Span): ast.ShowCreate {
  return { kind: 'showCreate', span, object: object.type === 'VIEW' ? 'view' : 'table', name };
}

/** `DESCRIBE TABLE t` describes the table, not the query `TABLE t`. */
export function describe(subject: ast.TableName | ast.FileName | Query, span: Span): ast.Describe {
  if (subject.kind === 'tableQuery') return describe(subject.table, span);
  return { kind: 'describe', span, subject: subject.kind === 'fileName' ? tableQuery(subject, subject.span) : subject };
}

export function explain([, mode, statement]: [Token, Maybe, ast.QueryStatement | ast.Insert], span: Span): ast.Explain {
  return { kind: 'explain', span, analyze: mode?.type === 'ANALYZE', statement };
}

export function set(key: Maybe<string>, value: Maybe<string>, span: Span): ast.SetOption {
  return { kind: 'set', span, key, value };
}

export function rawText(span: Span, input: ParseInput): string {
  return input.text.slice(span.start, span.end);
}

export function setUnquoted(raw: string, span: Span): ast.SetOption {
  const equals = raw.indexOf('=');
  if (equals < 0) return set(unwrap(raw), undefined, span);
  return set(unwrap(raw.slice(0, equals)), unwrap(raw.slice(equals + 1)), span);
}

function unwrap(raw: string): string {
  return raw.trim().replace(/^(['`])(.*)\1$/s, '$2');
}

export function reset(key: Maybe<string>, span: Span): ast.Reset {
  return { kind: 'reset', span, key };
}

export function copy(
  [, query, , path, options = []]: [Token, Query, Token, string, Maybe<ast.Option[]>],
  span: Span,
): ast.Copy {
  return { kind: 'copy', span, query, path, options };
}

export function assert(actual: Query, expected: Maybe<Query>, span: Span): ast.Assert {
  return { kind: 'assert', span, actual, expected };
}

export function stopJob(id: string, span: Span): ast.StopJob {
  return { kind: 'stopJob', span, id };
}
