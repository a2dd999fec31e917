import type { Span } from '../errors/sql-error.js';
import type { Token } from './lexer.js';
import type { LexerOptions } from './lexer-options.js';

/** One exact token type, or a class of tokens with a name for messages. */
export type Terminal = { readonly type: string } | TokenClass;

export interface TokenClass {
  readonly label: string;
  test(token: Token): boolean;
}

/** What an action may know about the statement, beyond the parts of its own rule. */
export interface ParseInput {
  readonly text: string;
  readonly options: LexerOptions;
  /** How many `?` have been read. */
  readonly parameterCount: number;
  /** The type of a token that comes after the rule; 0 is the next one. */
  peek(distance: number): string | undefined;
}

/** An action returns this to say that its rule does not apply here. */
export const REJECT = Symbol('reject');
export type Reject = typeof REJECT;

/** Actions also run for readings that later die, so they neither throw nor change their parts. */
export interface GrammarRule<Parts = unknown[]> {
  readonly name: string;
  readonly symbols: readonly (string | Terminal)[];
  /** Without one, a rule stands for its first part, or for `undefined` when it is empty. */
  readonly action: ((parts: Parts, span: Span, input: ParseInput) => unknown) | undefined;
}
