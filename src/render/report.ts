import { CHANGE_LABELS, INSERT } from '../columns/batch.js';
import type { Position } from '../errors/position.js';
import type { SqlError } from '../errors/sql-error.js';
import type { RowsOutcome } from '../session/outcome.js';
import { readInSlices, textRows } from './cells.js';
import type { RenderContext } from './renderer.js';

export const OK_REPORT = '{"kind":"ok"}\n';

/** The items of a list, to be put after those of `earlier` pieces. */
const listPiece = (items: readonly unknown[], earlier: readonly unknown[]): Buffer =>
  Buffer.from((earlier.length > 0 ? ',' : '') + JSON.stringify(items).slice(1, -1));

/** Prints nothing until the last row is read: a statement that fails half-way has only its error for a line. */
export async function* renderReport(result: RowsOutcome, context: RenderContext): AsyncGenerator<string | Buffer> {
  const rows: Buffer[] = [];
  const ops: Buffer[] = [];
  for await (const slice of readInSlices(result.batches, context)) {
    rows.push(listPiece(textRows(slice, result), rows));
    if (!result.changelog) continue;
    const labels = Array.from({ length: slice.length }, (_, row) => CHANGE_LABELS[slice.ops?.[row] ?? INSERT]);
    ops.push(listPiece(labels, ops));
  }
  const columns = JSON.stringify(result.columns.map(({ name, typeName }) => ({ name, type: typeName })));
  const start = `{"kind":"rows","columns":${columns},"rows":[`;
  const pieces = [start, ...rows, ...(result.changelog ? ['],"ops":[', ...ops] : []), ']}\n'];
  if (rows.length <= 1) yield pieces.join('');
  else yield* pieces;
}

export function errorReport(error: SqlError, { line, column }: Position): string {
  const parts = [error.message, ...error.notes.map((note) => note.message), ...(error.hint ? [error.hint] : [])];
  const internal = error.code === 'internal' || undefined;
  return `${JSON.stringify({ kind: 'error', message: parts.join('\n'), line, column, internal })}\n`;
}
