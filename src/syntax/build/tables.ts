import type { Span } from '../../errors/sql-error.js';
import type * as ast from '../ast.js';
import type { Name, Query } from '../ast.js';
import type { Token } from '../lexer.js';
import { type Chain, toArray } from './lists.js';
import { unsupported } from './names.js';

type Maybe<Part = Token> = Part | undefined;
type Creation = Pick<ast.CreateTable, 'orReplace' | 'temporary'>;
type Head = [creation: Creation, object: Token, ifNotExists: Maybe, name: Name[]];
type TableParts = [...Head, Maybe<TableElement[]>, using: Maybe<Name>, Maybe<Chain<ast.Option[]>>, Query?];

/** A column, a primary key, or a column that is the primary key. */
interface TableElement {
  readonly column?: ast.ColumnDefinition;
  readonly key?: Name[];
  readonly span: Span;
}

export function creation([, orReplace, temporary]: [Token, Maybe, Maybe]): Creation {
  return { orReplace: orReplace !== undefined, temporary: temporary !== undefined };
}

export function createTable(
  [creation, , ifNotExists, name, elements = [], using, clauses, query]: TableParts,
  span: Span,
): ast.CreateTable {
  const [key, ...otherKeys] = elements.filter((element) => element.key);
  const columns = elements.flatMap((element) => element.column ?? []);
  return {
    kind: 'createTable',
    span,
    ...creation,
    ifNotExists: ifNotExists !== undefined,
    name,
    columns: [...columns, ...otherKeys.map((other) => unsupported('a second primary key', other.span))],
    primaryKey: key?.key,
    using,
    options: toArray(clauses).flat(),
    query,
  };
}

export function createFileView(parts: TableParts, span: Span): ast.CreateTable {
  return { ...createTable(parts, span), temporary: true };
}

export function createView(
  [creation, , ifNotExists, name, columns, , , body]: [
    ...Head,
    Maybe<Name[]>,
    undefined,
    Token,
    { query: Query; span: Span },
  ],
  span: Span,
): ast.CreateView {
  const { query, span: querySpan } = body;
  return {
    kind: 'createView',
    span,
    ...creation,
    ifNotExists: ifNotExists !== undefined,
    name,
    columns,
    query,
    querySpan,
  };
}

export function drop(
  [, temporary, object, ifExists, name]: [Token, Maybe, Token, Maybe, Name[]],
  span: Span,
): ast.Drop {
  return {
    kind: 'drop',
    span,
    object: object.type === 'VIEW' ? 'view' : 'table',
    name,
    temporary: temporary !== undefined,
    ifExists: ifExists !== undefined,
  };
}

export function column(
  [name, type, nullability, key]: [Name, ast.TypeName, Maybe, Maybe, undefined],
  span: Span,
): TableElement {
  const notNull = nullability?.type === 'NOT';
  return { column: { kind: 'columnDefinition', span, name, type, notNull }, key: key && [name], span };
}

export function primaryKey(key: Name[], span: Span): TableElement {
  return { key, span };
}

export function option(key: string, value: string, span: Span): ast.Option {
  return { kind: 'option', span, key, value };
}
