import { read } from './earley.js';
import type { LexerOptions } from './lexer-options.js';
import { TokenStream } from './token-stream.js';

export interface Expected {
  /** Keywords in capitals, and symbols. */
  readonly words: readonly string[];
}

/** What may come next at the end of the start of one statement. Nothing, if the text is already wrong. */
export function expectedAfter(text: string, options: LexerOptions): Expected {
  const next = read(new TokenStream(text, options)).waiting.map(({ rule, dot }) => rule.symbols[dot]);
  return { words: [...new Set(next.flatMap((part) => (typeof part === 'object' && 'type' in part ? part.type : [])))] };
}
