import { tokenize } from '../../syntax/lexer.js';
import type { LexerOptions } from '../../syntax/lexer-options.js';
import { type Entry, EntrySplitter } from '../script/entries.js';

/** What a newcomer types first, most often without a semicolon. */
const BARE_WORD = /^\s*(quit|exit|help([ \t]+\w+){0,2})\s*$/i;
const LAST_LINE_COMMAND = /\n[ \t]*(\\.*)$/;
const LONG_TEXT = 10_000;

/** Lazy, so that each entry is read by the dialect that the one before it left. */
export function* entriesOf(text: string, lexer: () => LexerOptions): Generator<Entry> {
  const splitter = new EntrySplitter(lexer);
  yield* splitter.push(text);
  yield* splitter.end();
}

function isPending(text: string, lexer: LexerOptions): boolean {
  const splitter = new EntrySplitter(() => lexer);
  Array.from(splitter.push(`${text}\n`));
  if (!splitter.pending || !text.includes('\\')) return splitter.pending;
  const [rest] = splitter.end();
  // A command needs no semicolon, also when it follows a statement on its line.
  return !/^\\.*$/.test(rest?.text ?? '');
}

/** A command typed under a statement that has not ended. The command runs, and the statement waits. */
export function interruption(text: string, lexer: LexerOptions): { draft: string; command: string } | undefined {
  const match = LAST_LINE_COMMAND.exec(text);
  const draft = text.slice(0, match?.index);
  if (!match || !isPending(draft, lexer) || tokenize(draft, lexer).at(-1)?.kind === 'unclosed') return undefined;
  return { draft, command: match[1] };
}

/** Whether Enter runs the text, or starts another line of it. */
export function isComplete(text: string, lexer: LexerOptions): boolean {
  // A long paste is not lexed again at a line that cannot end it.
  const lastLine = text.slice(text.lastIndexOf('\n') + 1);
  if (text.length > LONG_TEXT && /^[^;\\]+$/.test(lastLine)) return false;
  return BARE_WORD.test(text) || !isPending(text, lexer) || interruption(text, lexer) !== undefined;
}
