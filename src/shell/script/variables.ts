import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import { type Token, tokenize } from '../../syntax/lexer.js';
import type { LexerOptions } from '../../syntax/lexer-options.js';

const VARIABLE = /\$\{([A-Za-z_][\w.-]*)\}/g;

/** Inside quotes a value stays text, whatever quotes it holds. */
function escapeFor({ text }: Token, value: string, lexer: LexerOptions): string {
  const quote = text[text.length - 1];
  const takesBackslashes = lexer.backslashEscapes && quote !== '`' && text[0] === quote;
  if (!takesBackslashes) return value.replaceAll(quote, quote + quote);
  return value.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);
}

/** Fills each `${NAME}` outside comments. With no variables at all, one inside quotes is ordinary text. */
export function fillVariables(text: string, variables: ReadonlyMap<string, string>, lexer: LexerOptions): string {
  if (!text.includes('${')) return text;
  const tokens = tokenize(text, lexer);
  let next = 0;
  return text.replace(VARIABLE, (whole, name: string, start: number) => {
    while (tokens[next].end <= start) next++;
    const token = tokens[next];
    const isQuoted = token.kind === 'string' || token.kind === 'quotedName';
    if (token.kind === 'comment' || (isQuoted && variables.size === 0)) return whole;
    const value = variables.get(name);
    if (value !== undefined) return isQuoted ? escapeFor(token, value, lexer) : value;
    throw new SqlError('name', `The variable '${name}' has no value`, {
      span: { start, end: start + whole.length },
      hint: didYouMean(name, variables.keys()) ?? `Give it one with --var ${name}=VALUE`,
    });
  });
}
