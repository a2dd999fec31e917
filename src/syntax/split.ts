import { LIMITS } from '../errors/limits.js';
import { Lexer, type Token } from './lexer.js';
import type { LexerOptions } from './lexer-options.js';

/** One statement from its first token to its last, with no semicolon. Lines and columns count from 1. */
export interface SourceStatement {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/** Flink's `EXECUTE STATEMENT SET BEGIN …; …; END` is one statement with semicolons inside. */
const STATEMENT_SET_OPENING = 'STATEMENT SET BEGIN';

const LONGEST_STATEMENT = LIMITS.statementBytes.value;
/** A statement with no end by here is handed over as it is, to be refused, and the rest of the script is dropped. */
const LONGEST_SEARCH = 4 * LONGEST_STATEMENT;

/**
 * Cuts a script into statements as its text arrives. Statements are cut only when they are asked for,
 * so one that changes the dialect changes how the next is read.
 */
export class ScriptSplitter {
  private text = '';
  private line = 1;
  private column = 1;
  private scan = new StatementScan();
  private mayHoldStatement = false;
  /** How long the text must grow before it is searched again. */
  private searchAt = 0;
  private gaveUp = false;

  constructor(private readonly options: () => LexerOptions) {}

  /** Whether a statement, a quote or a comment has begun and not ended. */
  get pending(): boolean {
    const lexer = new Lexer(this.text, this.options());
    let token = lexer.next();
    while (token?.kind === 'comment') token = lexer.next();
    return token !== undefined;
  }

  push(chunk: string): Iterable<SourceStatement> {
    if (this.gaveUp) return [];
    const atStart = this.text === '' && this.line === 1 && this.column === 1;
    this.text += atStart ? chunk.replace(/^\ufeff/, '') : chunk;
    this.mayHoldStatement ||= chunk.includes(';');
    if (this.text.length > LONGEST_SEARCH && (this.searchAt > 0 || !this.mayHoldStatement)) {
      this.gaveUp = true;
      return this.end();
    }
    return this.text.length < this.searchAt ? [] : this.statements(false);
  }

  /** The rest, with a last statement that has no semicolon. */
  end(): Iterable<SourceStatement> {
    this.mayHoldStatement = true;
    return this.statements(true);
  }

  private *statements(atEnd: boolean): Generator<SourceStatement> {
    while (this.mayHoldStatement) {
      const semicolon = this.scan.findEnd(this.text, this.options(), atEnd);
      this.mayHoldStatement = semicolon !== undefined;
      // An open quote is read from its start each time, so a statement that is already too long is searched less often.
      this.searchAt = semicolon === undefined && this.text.length > LONGEST_STATEMENT ? 2 * this.text.length : 0;
      if (semicolon === undefined && !atEnd) return;
      const statement = this.take(semicolon ?? this.text.length);
      if (statement) yield statement;
    }
  }

  private take(length: number): SourceStatement | undefined {
    const { start, end } = this.scan;
    this.scan = new StatementScan();
    if (start === undefined) {
      this.advance(length);
      return undefined;
    }
    this.advance(start);
    const statement = { text: this.text.slice(0, end - start), line: this.line, column: this.column };
    this.advance(length - start);
    return statement;
  }

  private advance(length: number): void {
    const passed = this.text.slice(0, length);
    const lineBreak = /\r\n?|\n/g;
    let lineStart = 1 - this.column;
    while (lineBreak.test(passed)) {
      this.line++;
      lineStart = lineBreak.lastIndex;
    }
    this.column = length - lineStart + 1;
    this.text = this.text.slice(length);
  }
}

/** How far the search for one statement's end has come. */
class StatementScan {
  start: number | undefined;
  end = 0;
  private resumeAt = 0;
  private lastType = '';
  private opening = '';
  private inStatementSet = false;

  /** The offset after the closing semicolon. Until `atEnd`, the last token is left for later, as it may still grow. */
  findEnd(text: string, options: LexerOptions, atEnd: boolean): number | undefined {
    const lexer = new Lexer(text, options);
    lexer.seek(this.resumeAt);
    for (let token = lexer.next(); token; ) {
      if (token.type === ';' && !this.inStatementSet) return token.end;
      if (token.type === ',') token = skipPlainItems(text, token, lexer);
      const next = lexer.next();
      if (!next && !atEnd) break;
      if (token.kind !== 'comment') this.include(token);
      this.resumeAt = token.end;
      token = next;
    }
    return undefined;
  }

  private include(token: Token): void {
    this.start ??= token.start;
    this.end = token.end;
    this.opening = token.type === 'STATEMENT' ? token.type : this.opening && `${this.opening} ${token.type}`;
    if (!STATEMENT_SET_OPENING.startsWith(this.opening)) this.opening = '';
    if (this.opening === STATEMENT_SET_OPENING) this.inStatementSet = true;
    if (token.type === 'END' && (this.lastType === ';' || this.lastType === 'BEGIN')) this.inStatementSet = false;
    this.lastType = token.type;
  }
}

/** Text up to a comma that holds no semicolon, comment or escape, and so reads alike in every dialect. */
const PLAIN_ITEMS = /(?:[^;'"`/-]|-(?!-)|'[^'\\]*'){1,2000},/y;

/** Most of a large statement is a list, which need not be cut into tokens to find its end. */
function skipPlainItems(text: string, comma: Token, lexer: Lexer): Token {
  let end = comma.end;
  for (PLAIN_ITEMS.lastIndex = end; PLAIN_ITEMS.test(text); ) end = PLAIN_ITEMS.lastIndex;
  lexer.seek(end);
  return { ...comma, end };
}

export function splitScript(text: string, options: LexerOptions): SourceStatement[] {
  const splitter = new ScriptSplitter(() => options);
  return [...splitter.push(text), ...splitter.end()];
}
