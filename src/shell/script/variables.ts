import { type Span, SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import { type Token, tokenize } from '../../syntax/lexer.js';
import type { LexerOptions } from '../../syntax/lexer-options.js';

export interface Filled {
  readonly text: string;
  /** Where a span of `text` is in what was written. A part of a value stands for its whole variable. */
  writtenSpan(span: Span): Span;
}

interface Filling {
  readonly variable: Span;
  readonly length: number;
}

const VARIABLE = /\$\{([A-Za-z_][\w.-]*)\}/g;

/** Inside quotes a value stays text, whatever quotes it holds. */
function escapeFor({ text }: Token, value: string, lexer: LexerOptions): string {
  const quote = text[text.length - 1];
  const takesBackslashes = lexer.backslashEscapes && quote !== '`' && text[0] === quote;
  if (!takesBackslashes) return value.replaceAll(quote, quote + quote);
  return value.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);
}

function writtenOffset(span: Span, side: keyof Span, fillings: readonly Filling[]): number {
  let offset = span[side];
  for (const { variable, length } of fillings) {
    if (offset <= variable.start) break;
    if (offset < variable.start + length) return variable[side];
    offset += variable.end - variable.start - length;
  }
  return offset;
}

/** Fills each `${NAME}` outside comments. With no variables at all, one inside quotes is ordinary text. */
export function fillVariables(written: string, variables: ReadonlyMap<string, string>, lexer: LexerOptions): Filled {
  if (!written.includes('${')) return { text: written, writtenSpan: (span) => span };
  const tokens = tokenize(written, lexer);
  const fillings: Filling[] = [];
  let next = 0;
  const text = written.replace(VARIABLE, (whole, name: string, start: number) => {
    while (tokens[next].end <= start) next++;
    const token = tokens[next];
    const isQuoted = token.kind === 'string' || token.kind === 'quotedName';
    if (token.kind === 'comment' || (isQuoted && variables.size === 0)) return whole;
    const variable = { start, end: start + whole.length };
    const value = variables.get(name);
    if (value === undefined) {
      const hint = didYouMean(name, variables.keys()) ?? `Give it one with --var ${name}=VALUE`;
      throw new SqlError('name', `The variable '${name}' has no value`, { span: variable, hint });
    }
    const sql = isQuoted ? escapeFor(token, value, lexer) : value;
    fillings.push({ variable, length: sql.length });
    return sql;
  });
  return {
    text,
    writtenSpan: (span) => ({
      start: writtenOffset(span, 'start', fillings),
      end: writtenOffset(span, 'end', fillings),
    }),
  };
}
