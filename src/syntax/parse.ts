import { SqlError } from '../errors/sql-error.js';
import type { Query, Statement } from './ast.js';
import { checkDepth, checkSize } from './bounds.js';
import { read } from './earley.js';
import type { LexerOptions } from './lexer-options.js';
import { syntaxError } from './syntax-error.js';
import { TokenStream } from './token-stream.js';

export function parseStatement(text: string, options: LexerOptions): Statement {
  checkSize(text, options);
  const { trees, stuckAt } = read(new TokenStream(text, options));
  if (trees.length === 0) throw syntaxError(text, options, stuckAt);
  if (trees.length > 1) throw new SqlError('internal', `Internal error: the statement has ${trees.length} readings`);
  const statement = trees[0] as Statement;
  checkDepth(statement);
  return statement;
}

export function parseQuery(text: string, options: LexerOptions): Query {
  const statement = parseStatement(text, options);
  if (statement.kind !== 'query') throw new SqlError('syntax', 'Expected a query', { span: statement.span });
  return statement.query;
}
