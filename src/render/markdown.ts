import type { RowsOutcome } from '../session/outcome.js';
import { isNumeric } from '../types/sql-type.js';
import { readInSlices, type TextRow, textRows, withOpColumn } from './cells.js';
import { escapeControls } from './escape.js';
import { piecesOf, type RenderContext } from './renderer.js';

/** An underscore inside a word marks nothing, so `order_id` stays as it is. */
const MARKS = /[\\|`*[\]<>&~$]|(?<![a-z\d])_|_(?![a-z\d])/gi;

/** In italics, which no escaped text can be. */
const NULL_CELL = '*NULL*';

const escapeMarks = (text: string): string => escapeControls(text.replace(MARKS, '\\$&'));

const lineOf = (row: TextRow): string =>
  `| ${row.map((cell) => (cell === null ? NULL_CELL : escapeMarks(cell))).join(' | ')} |`;

export async function* renderMarkdown(changes: RowsOutcome, context: RenderContext): AsyncGenerator<string> {
  const result = withOpColumn(changes);
  const head = [
    lineOf(result.columns.map(({ name }) => name)),
    lineOf(result.columns.map(({ type }) => (isNumeric(type) ? '---:' : '---'))),
  ];
  for await (const slice of readInSlices(result.batches, context)) {
    yield* piecesOf([...head.splice(0), ...textRows(slice, result).map(lineOf)]);
  }
  // Without a blank line the next result would join this table.
  yield* piecesOf([...head, '']);
}
