import type { RowsOutcome } from '../../session/outcome.js';
import type { SqlType } from '../../types/sql-type.js';
import { displayNames, displayRows, readInSlices, withOpColumn } from '../cells.js';
import { piecesOf, type RenderContext, timeSuffix } from '../renderer.js';
import { Box } from './box.js';
import { type BoxStyle, rowsReceived } from './style.js';

const FIXED_WIDTHS: Partial<Record<SqlType['kind'], number>> = {
  boolean: 5,
  tinyint: 4,
  smallint: 6,
  int: 11,
  bigint: 20,
  date: 10,
};

/** The room that Flink's client leaves for values that it has not yet seen. */
function widthOfType(type: SqlType): number {
  if (type.kind === 'decimal') return type.precision + 2;
  if (type.kind === 'time') return type.precision === 0 ? 8 : 9 + type.precision;
  if (type.kind === 'timestamp') return type.precision === 0 ? 19 : 20 + 3 * Math.ceil(type.precision / 3);
  return FIXED_WIDTHS[type.kind] ?? 30;
}

function reserveRoom(box: Box, { columns }: RowsOutcome, style: BoxStyle, screenWidth = Infinity): void {
  const roomy = box.widths.map((width, i) =>
    i === 0 ? width : Math.max(width, widthOfType(columns[i].type), style.nullText.length),
  );
  if (box.lineWidth(roomy) <= screenWidth) Object.assign(box.widths, roomy);
}

/** Prints changes as they come. A value that outgrows its column widens it from there on; none is cut. */
export async function* renderChangelogBox(
  changes: RowsOutcome,
  style: BoxStyle,
  context: RenderContext,
): AsyncGenerator<string> {
  const result = withOpColumn(changes);
  const box = await Box.headed(displayNames(result), style, context.palette);
  if (style.counts) reserveRoom(box, result, style, context.width);
  let count = 0;
  try {
    for await (const slice of readInSlices(result.batches, context)) {
      const rows = displayRows(slice, result);
      await box.makeRoomFor(rows);
      if (count === 0) yield* piecesOf(box.head());
      count += rows.length;
      yield* piecesOf(box.body(rows));
    }
  } catch (error) {
    if (count > 0) yield `${box.rule()}\n`;
    throw error;
  }
  yield* piecesOf(count === 0 ? box.head() : [box.rule()]);
  if (style.counts) yield `${rowsReceived(count)}${timeSuffix(context.elapsed)}\n`;
}
