import type { Excerpt } from '../../errors/position.js';
import type { LexerOptions } from '../../syntax/lexer-options.js';
import { ScriptSplitter } from '../../syntax/split.js';

const BEFORE_BACKSLASH_LINE = /^(?=[ \t]*\\)/m;
const BACKSLASH_LINE = /^([ \t]*)(\\.*)/;

/** Cuts text, as it arrives, into statements and the backslash commands that stand on lines between them. */
export class EntrySplitter {
  private readonly statements: ScriptSplitter;
  /** A command whose line has not ended. */
  private held = '';
  private line = 1;
  private lastCharacter = '\n';
  /** How many blanks the current line has, as long as it has nothing else. */
  private indent: number | undefined = 0;

  constructor(options: () => LexerOptions) {
    this.statements = new ScriptSplitter(options);
  }

  /** Whether a statement has begun and not ended. */
  get pending(): boolean {
    return this.statements.pending;
  }

  *push(chunk: string): Generator<Excerpt> {
    const text = this.held + chunk;
    this.held = '';
    for (const part of text.split(BEFORE_BACKSLASH_LINE)) {
      const { indent } = this;
      const command = BACKSLASH_LINE.exec(part);
      if (indent === undefined || !command || this.pending) {
        yield* this.pass(part);
      } else if (command[0] === part) {
        this.held = part;
      } else {
        yield { text: command[2].trimEnd(), line: this.line, column: indent + command[1].length + 1 };
        yield* this.pass(part.slice(command[0].length));
      }
    }
  }

  *end(): Generator<Excerpt> {
    if (this.held) yield* this.push('\n');
    yield* this.statements.end();
  }

  private pass(text: string): Iterable<Excerpt> {
    const continuesBreak = this.lastCharacter === '\r' && text[0] === '\n';
    this.line += (text.match(/\r\n?|\n/g)?.length ?? 0) - Number(continuesBreak);
    this.lastCharacter = text.at(-1) ?? this.lastCharacter;
    const lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    const earlier = lineStart > 0 ? 0 : this.indent;
    const isBlank = earlier !== undefined && text.slice(lineStart).trim() === '';
    this.indent = isBlank ? earlier + text.length - lineStart : undefined;
    return this.statements.push(text);
  }
}
