import { FLINK } from '../../dialect/flink/dialect.js';
import { type Span, SqlError } from '../../errors/sql-error.js';
import type { Query, Statement, Unsupported } from '../../syntax/ast.js';
import { type Token, tokenize } from '../../syntax/lexer.js';
import { parseStatement } from '../../syntax/parse.js';

const PLACEHOLDER = 'VALUES 0';

export const significantTokens = (text: string): Token[] =>
  tokenize(text, FLINK.lexer).filter(({ kind }) => kind !== 'comment');

export function looksLikeQuery(text: string): boolean {
  const [first] = significantTokens(text);
  return ['SELECT', 'WITH', 'VALUES', 'TABLE', '('].includes(first?.type);
}

/**
 * What can be told of a statement that the grammar refused. If only the queries inside it were at fault, they become
 * `unsupported` nodes, so that `ASSERT`, `COPY` and a local `INSERT` work with all of Flink's SQL. Else the whole is one.
 */
export function outlineOf(text: string): Statement {
  const opaque = (span: Span): Unsupported => ({ kind: 'unsupported', feature: 'this SQL', span });
  const spans = querySpans(significantTokens(text)).filter(({ start, end }) => end - start >= PLACEHOLDER.length);
  const skeleton = spans.reduce(
    (rest, { start, end }) => rest.slice(0, start) + PLACEHOLDER.padEnd(end - start) + rest.slice(end),
    text,
  );
  const restore = (query: Query): Query => {
    const span = spans.find(({ start }) => start === query.span.start);
    return span ? opaque(span) : query;
  };
  const span = { start: 0, end: text.length };
  const statement = spans.length > 0 ? parsedOrNothing(skeleton) : undefined;
  switch (statement?.kind) {
    case 'assert':
      return {
        ...statement,
        actual: restore(statement.actual),
        expected: statement.expected && restore(statement.expected),
      };
    case 'copy':
    case 'insert':
    case 'createView':
    case 'createTable':
      return { ...statement, span, query: restore(statement.query as Query) };
    default:
      return opaque(span);
  }
}

function parsedOrNothing(text: string): Statement | undefined {
  try {
    return parseStatement(text, FLINK.lexer);
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}

function querySpans(tokens: readonly Token[]): Span[] {
  const inBrackets = tokens[0]?.type === 'ASSERT' || tokens[0]?.type === 'COPY';
  const spans: Span[] = [];
  let depth = 0;
  let start: number | undefined;
  for (const [i, { type, start: at }] of tokens.entries()) {
    if (depth === 0 && i > 0 && startsQuery(tokens, i)) {
      if (!inBrackets) return [{ start: at, end: tokens[tokens.length - 1].end }];
      start = tokens[i + 1]?.start;
    }
    depth += Number(type === '(') - Number(type === ')');
    if (depth > 0 || start === undefined) continue;
    spans.push({ start, end: at });
    start = undefined;
  }
  return spans;
}

function startsQuery(tokens: readonly Token[], at: number): boolean {
  let first = at;
  while (tokens[first]?.type === '(') first++;
  const type = tokens[first]?.type;
  return (
    type === 'SELECT' ||
    type === 'VALUES' ||
    (type === 'WITH' && tokens[first + 1]?.type !== '(' && tokens[first + 1]?.type !== 'LOCAL')
  );
}
