import { checkLimit } from '../errors/limits.js';
import { type Span, SqlError } from '../errors/sql-error.js';
import type { ParseInput } from './grammar-rule.js';
import { Lexer, type Token } from './lexer.js';
import type { LexerOptions } from './lexer-options.js';
import { type Run, readRun } from './literal-runs.js';

const PREFIX_OPERATORS = new Set(['NOT', '!', '-', '+', '~']);

/** A statement's tokens without comments, read on demand. It refuses deep nesting before the parser pays for it. */
export class TokenStream implements ParseInput {
  parameterCount = 0;
  /** Where the last token taken ends. */
  end = 0;
  private readonly lexer: Lexer;
  private readonly ahead: Token[] = [];
  private readonly starts: number[] = [];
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
    this.checkNesting(token);
    return this.record(token);
  }

  /** Takes the literals or rows that follow a comma as one token, if there are any. */
  takeRun(type: Run['type']): Token | undefined {
    this.ahead.length = 0;
    this.lexer.seek(this.end);
    const run = readRun(type, this.lexer, this.options);
    this.lexer.seek(run?.end ?? this.end);
    return run && this.record(run);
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

  private record(token: Token): Token {
    this.starts.push(token.start);
    this.end = token.end;
    return token;
  }

  private read(): Token | undefined {
    let token = this.lexer.next();
    for (; token?.kind === 'comment'; token = this.lexer.next()) refuseHint(token);
    return token;
  }

  private checkNesting({ type, start, end }: Token): void {
    if (type === '(' || type === 'CASE') this.depth++;
    else if (type === ')' || type === 'END') this.depth--;
    this.prefixRun = PREFIX_OPERATORS.has(type) ? this.prefixRun + 1 : 0;
    checkLimit('nesting', Math.max(this.depth, this.prefixRun), { start, end });
  }
}

/** Most hints only steer a planner and can be skipped. These two change the rows. */
function refuseHint({ text, start, end }: Token): void {
  const hint = text.startsWith('/*+') ? /\b(OPTIONS|STATE_TTL)\s*\(/i.exec(text)?.[1].toUpperCase() : undefined;
  if (hint) throw new SqlError('unsupported', `The ${hint} hint is not supported`, { span: { start, end } });
}
