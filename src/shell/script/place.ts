import type { Excerpt } from '../../errors/position.js';
import { type Span, SqlError } from '../../errors/sql-error.js';
import type { Entry } from './entries.js';

/** More of a line than an error ever shows. */
const REACH = 2000;

/** The same error, with each place moved, or dropped where `move` gives none. */
export function moveSpans(error: SqlError, move: (span: Span) => Span | undefined): SqlError {
  const notes = error.notes.map(({ message, span }) => ({ message, span: span && move(span) }));
  const { code, message, span, hint, cause } = error;
  return new SqlError(code, message, { span: span && move(span), notes, hint, cause });
}

/** Widens an entry to its whole lines, so that an error in it shows them as they are in the script. */
export function inWholeLines(error: SqlError, entry: Entry): { error: SqlError; source: Excerpt } {
  if (!error.span) return { error, source: entry };
  const { text, line, column, lines } = entry;
  const ownLines = text.split(/\r\n?|\n/);
  const end = (ownLines.length === 1 ? column - 1 : 0) + ownLines[ownLines.length - 1].length;
  const before = lines.at(line).slice(Math.max(column - 1 - REACH, 0), column - 1);
  const after = lines.at(line + ownLines.length - 1).slice(end, end + REACH);
  return {
    error: moveSpans(error, (span) => ({ start: span.start + before.length, end: span.end + before.length })),
    source: { text: before + text + after, line, column: column - before.length },
  };
}
