import { SqlError } from '../errors/sql-error.js';
import type { Token } from './lexer.js';
import type { LexerOptions } from './lexer-options.js';

export function syntaxError(text: string, _options: LexerOptions, token: Token | undefined): SqlError {
  const span = { start: token?.start ?? text.length, end: token?.end ?? text.length };
  return new SqlError('syntax', token ? `Unexpected ${token.text.slice(0, 40)}` : 'The statement ends too early', {
    span,
  });
}
