import { Lexer, type Token } from './lexer.js';
import type { LexerOptions } from './lexer-options.js';

/** What surrounds the token at which the parser stopped. */
export interface Place {
  /** The types of the statement's first token and of the nearest ones, with `•` before the token itself. */
  readonly types: string;
  readonly previous: Token | undefined;
  /** The innermost bracket that is open there. */
  readonly openBracket: Token | undefined;
}

const TOKENS_BEFORE = 12;
const TOKENS_FROM = 3;

export function placeOf(text: string, options: LexerOptions, stuckAt: Token | undefined): Place {
  const lexer = new Lexer(text, options);
  const before: Token[] = [];
  const from: Token[] = [];
  const brackets: Token[] = [];
  for (let token = lexer.next(); token && from.length < TOKENS_FROM; token = lexer.next()) {
    if (token.kind === 'comment') continue;
    if (stuckAt && token.start >= stuckAt.start) {
      from.push(token);
      continue;
    }
    if (before.push(token) > TOKENS_BEFORE) before.splice(1, 1);
    if (token.type === '(') brackets.push(token);
    if (token.type === ')') brackets.pop();
  }
  const types = (tokens: Token[]): string[] => tokens.map((token) => token.type.slice(0, 30));
  return {
    types: `${[...types(before), '•'].join(' ')} ${types(from).join(' ')}`,
    previous: before.at(-1),
    openBracket: brackets.at(-1),
  };
}
