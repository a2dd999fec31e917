// A shortcut for the bulk of a large INSERT or IN list. It builds the nodes that the grammar would, many times faster.
import type { Span } from '../errors/sql-error.js';
import type { Expression, ValuesRow } from './ast.js';
import { cast, unary } from './build/expressions.js';
import * as literals from './build/literals.js';
import { typeName } from './build/names.js';
import type { Lexer, Token } from './lexer.js';
import type { LexerOptions } from './lexer-options.js';
import { unquoteString } from './quote.js';
import { DATE_TIME_TYPES, terminals } from './terminals.js';

/** Many items of a list, each with the comma before it, as one token. */
export interface Run extends Token {
  readonly type: 'rowRun' | 'literalRun';
  readonly items: readonly (ValuesRow | Expression)[];
}

/** The parser can pause only between tokens. */
const LONGEST_RUN = 1000;

/** Reads `, 1, 'a'` or `, (1, 'a'), (2, 'b')` for as long as the items are plain. */
export function readRun(type: Run['type'], lexer: Lexer, options: LexerOptions): Run | undefined {
  const items: (ValuesRow | Expression)[] = [];
  let after = lexer.next();
  while (after?.type === ',' && items.length < LONGEST_RUN) {
    const item = type === 'rowRun' ? readRow(lexer, options) : readItem(lexer, options);
    if (!item) break;
    after = lexer.next();
    // Anything else may make the item part of a larger expression.
    if (!after || after.type === ',' || after.type === ')') items.push(item);
  }
  if (items.length === 0) return undefined;
  return { kind: 'symbol', type, text: ',', start: items[0].span.start, end: items[items.length - 1].span.end, items };
}

function readRow(lexer: Lexer, options: LexerOptions): ValuesRow | undefined {
  const opening = lexer.next();
  if (opening?.type !== '(') return undefined;
  const items: Expression[] = [];
  for (let item = readItem(lexer, options); item; item = readItem(lexer, options)) {
    items.push(item);
    const after = lexer.next();
    // The copy drops the spare room that `push` leaves, which is most of a short row's memory.
    if (after?.type === ')') return { kind: 'valuesRow', span: spanOf(opening, after), items: items.slice() };
    if (after?.type !== ',') break;
  }
  return undefined;
}

function readItem(lexer: Lexer, options: LexerOptions): Expression | undefined {
  const token = lexer.next();
  return token?.type === 'CAST' ? readCast(token, lexer, options) : readLiteral(token, lexer, options);
}

/** `CAST(NULL AS INT)` is how Flink wants a NULL written, so it fills many a long list. */
function readCast(word: Token, lexer: Lexer, options: LexerOptions): Expression | undefined {
  const operand = lexer.next()?.type === '(' && readLiteral(lexer.next(), lexer, options);
  const name = operand && lexer.next()?.type === 'AS' && lexer.next();
  if (!name || !terminals.typeWord.test(name)) return undefined;
  const sizes: Token[] = [];
  let last = name;
  let next = lexer.next();
  while (next?.type === (sizes.length === 0 ? '(' : ',') && sizes.length < 2) {
    const size = lexer.next();
    if (!size || !terminals.digits.test(size)) return undefined;
    sizes.push(size);
    next = lexer.next();
  }
  if (sizes.length > 0 && next?.type === ')') [last, next] = [next, lexer.next()];
  if (next?.type !== ')') return undefined;
  return cast('CAST', operand, typeName([name], sizes, spanOf(name, last)), spanOf(word, next));
}

function readLiteral(token: Token | undefined, lexer: Lexer, options: LexerOptions): Expression | undefined {
  if (!token) return undefined;
  switch (token.type) {
    case 'number':
      return literals.number(token.text, spanOf(token, token));
    case 'string':
      return literals.string(unquoteString(token.text, options), spanOf(token, token));
    case 'NULL':
      return literals.nullValue(spanOf(token, token));
    case 'TRUE':
    case 'FALSE':
      return literals.boolean(token.type, spanOf(token, token));
    default:
      return readPrefixed(token, lexer.next(), options);
  }
}

function readPrefixed(prefix: Token, token: Token | undefined, options: LexerOptions): Expression | undefined {
  if (prefix.type === '-' && token?.kind === 'number') {
    return unary([prefix, literals.number(token.text, spanOf(token, token))], spanOf(prefix, token));
  }
  if (DATE_TIME_TYPES.has(prefix.type) && token?.kind === 'string') {
    return literals.typed(prefix.type, unquoteString(token.text, options), spanOf(prefix, token));
  }
  return undefined;
}

function spanOf(first: Token, last: Token): Span {
  return { start: first.start, end: last.end };
}
