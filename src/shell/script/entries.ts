import type { Excerpt } from '../../errors/position.js';
import type { LexerOptions } from '../../syntax/lexer-options.js';
import { ScriptSplitter } from '../../syntax/split.js';
import { ScriptLines } from './lines.js';

/** A statement or a backslash command. */
export interface Entry extends Excerpt {
  /** Has the entry's own lines until the next text arrives. */
  readonly lines: ScriptLines;
}

const BEFORE_BACKSLASH_LINE = /^(?=[ \t]*\\)/m;
const BACKSLASH_LINE = /^([ \t]*)(\\.*)/;

/** Cuts text, as it arrives, into statements and the backslash commands that stand on lines between them. */
export class EntrySplitter {
  private readonly statements: ScriptSplitter;
  private readonly lines = new ScriptLines();
  /** A command whose line has not ended. */
  private held = '';
  private lastEntryLine = 1;
  private hasBegun = false;

  constructor(options: () => LexerOptions) {
    this.statements = new ScriptSplitter(options);
  }

  /** Whether a statement has begun and not ended. */
  get pending(): boolean {
    return this.statements.pending;
  }

  *push(chunk: string): Generator<Entry> {
    const { lines } = this;
    const text = this.held + (this.hasBegun ? chunk : chunk.replace(/^\ufeff/, ''));
    this.hasBegun ||= chunk !== '';
    this.held = '';
    lines.forgetBefore(this.lastEntryLine);
    for (const part of text.split(BEFORE_BACKSLASH_LINE)) {
      const line = lines.lastNumber;
      const lead = lines.at(line);
      const command = BACKSLASH_LINE.exec(part);
      if (!command || /\S/.test(lead) || this.pending) {
        lines.add(part);
        yield* this.entries(this.statements.push(part));
      } else if (command[0] === part) {
        this.held = part;
      } else {
        lines.add(part);
        yield* this.entries([{ text: command[2].trimEnd(), line, column: lead.length + command[1].length + 1 }]);
        yield* this.entries(this.statements.push(part.slice(command[0].length)));
      }
    }
  }

  *end(): Generator<Entry> {
    if (this.held) yield* this.push('\n');
    yield* this.entries(this.statements.end());
  }

  private *entries(excerpts: Iterable<Excerpt>): Generator<Entry> {
    for (const { text, line, column } of excerpts) {
      this.lastEntryLine = line;
      yield { text, line, column, lines: this.lines };
    }
  }
}
