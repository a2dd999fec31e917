import { checkLimit } from '../errors/limits.js';
import type { Span } from '../errors/sql-error.js';
import type { ParseInput } from './grammar-rule.js';
import { Lexer, type Token } from './lexer.js';
import type { LexerOptions } from './lexer-options.js';

const PREFIX_OPERATORS = new Set(['NOT', '!', '-', '+', '~']);

/** A statement's tokens without comments, read on demand. It refuses deep nesting before the parser pays for it. */
export class TokenStream implements ParseInput {
  parameterCount = 0;
  private readonly lexer: Lexer;
  private readonly ahead: Token[] = [];
  private readonly starts: number[] = [];
  private end = 0;
  private depth = 0;
  private prefixRun = 0;

  constructor(
    readonly text: string,
    readonly options: LexerOptions,
  ) {
    this.lexer = new Lexer(text, options);
  }

  take(): Token | undefined {
    const token = this.ahead.shift() ?? this.read();
    if (!token) return undefined;
    if (token.type === '?') this.parameterCount++;
    this.starts.push(token.start);
    this.end = token.end;
    return token;
  }

  peekToken(distance: number): Token | undefined {
    while (this.ahead.length <= distance) {
      const token = this.read();
      if (!token) return undefined;
      this.ahead.push(token);
    }
    return this.ahead[distance];
  }

  peek(distance: number): string | undefined {
    return this.peekToken(distance)?.type;
  }

  /** From the token with that number to the last one taken. */
  spanFrom(index: number): Span {
    return { start: index < this.starts.length ? this.starts[index] : this.end, end: this.end };
  }

  private read(): Token | undefined {
    let token = this.lexer.next();
    while (token?.kind === 'comment') token = this.lexer.next();
    if (token) this.checkNesting(token);
    return token;
  }

  private checkNesting({ type, start, end }: Token): void {
    if (type === '(' || type === 'CASE') this.depth++;
    else if (type === ')' || type === 'END') this.depth--;
    this.prefixRun = PREFIX_OPERATORS.has(type) ? this.prefixRun + 1 : 0;
    checkLimit('nesting', Math.max(this.depth, this.prefixRun), { start, end });
  }
}
