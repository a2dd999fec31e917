import type { Batch } from '../../columns/batch.js';
import type { RowsOutcome } from '../../session/outcome.js';
import { displayNames, displayRows, readInSlices } from '../cells.js';
import { piecesOf, type RenderContext, timeSuffix } from '../renderer.js';
import { Box } from './box.js';
import { type BoxStyle, rowsInSet } from './style.js';

/** Reads the rows twice, to measure and then to draw, so that they wait as columns and not as strings. */
export async function* renderWholeBox(
  result: RowsOutcome,
  style: BoxStyle,
  context: RenderContext,
): AsyncGenerator<string> {
  const box = await Box.headed(displayNames(result), style, context.palette);
  const slices: Batch[] = [];
  for await (const slice of readInSlices(result.batches, context)) {
    slices.push(slice);
    await box.makeRoomFor(displayRows(slice, result));
  }
  const count = slices.reduce((sum, { length }) => sum + length, 0);
  const lastLines = style.counts ? [rowsInSet(count) + timeSuffix(context.elapsed)] : [];

  if (count === 0 && style.counts) {
    yield* piecesOf(lastLines);
  } else if (box.isSmall(count)) {
    const rows = slices.flatMap((slice) => displayRows(slice, result));
    yield* piecesOf([...box.draw(rows), ...lastLines]);
  } else {
    yield* piecesOf(box.head());
    for await (const slice of readInSlices(slices, context)) yield* piecesOf(box.body(displayRows(slice, result)));
    yield* piecesOf([box.rule(), ...lastLines]);
  }
}
