import type { RowsOutcome } from '../session/outcome.js';
import { rowsInSet, rowsReceived, TABLEAU } from './box/style.js';
import { displayNames, displayRows, readInSlices, type TextRow, withOpColumn } from './cells.js';
import type { Palette } from './palette.js';
import { piecesOf, type RenderContext, timeSuffix } from './renderer.js';
import { displayWidth, padToWidth } from './width.js';

/** Draws each row as a numbered record with a line for each column. */
export class Records {
  /** The columns that a line takes before its value. */
  readonly indent: number;
  private readonly labels: readonly string[];

  constructor(
    names: readonly string[],
    private readonly palette: Palette,
  ) {
    const width = names.reduce((widest, name) => Math.max(widest, displayWidth(name)), 0);
    this.labels = names.map((name) => `${palette.strong(padToWidth(name, width))} | `);
    this.indent = width + ' | '.length;
  }

  *draw(rows: readonly TextRow[], rowsBefore: number): Generator<string> {
    const { faint } = this.palette;
    for (const [index, row] of rows.entries()) {
      yield faint(`-[ row ${rowsBefore + index + 1} ]-`.padEnd(this.indent + 12, '-'));
      for (const [i, cell] of row.entries()) yield this.labels[i] + (cell ?? faint(TABLEAU.nullText));
    }
  }
}

export async function* renderVertical(changes: RowsOutcome, context: RenderContext): AsyncGenerator<string> {
  const result = withOpColumn(changes);
  const records = new Records(displayNames(result), context.palette);
  let count = 0;
  for await (const slice of readInSlices(result.batches, context)) {
    yield* piecesOf(records.draw(displayRows(slice, result), count));
    count += slice.length;
  }
  yield `${(result.changelog ? rowsReceived : rowsInSet)(count)}${timeSuffix(context.elapsed)}\n`;
}
