import { setTimeout as delay } from 'node:timers/promises';
import type { BoxStyle } from '../box/style.js';
import { displayRows, type TextRow } from '../cells.js';
import type { FoldedTable } from '../fold.js';
import { CLEAR_BELOW, cursorUp, withoutWrapping } from './ansi.js';
import { type Ends, glimpse, rowsAtEachEnd, type ScreenContext } from './glimpse.js';

const MILLIS_BETWEEN_FRAMES = 100;

function endsOf(table: FoldedTable, perEnd: number): Ends {
  const rows = (start: number, end?: number): TextRow[] =>
    [...table.batches(start, end)].flatMap((batch) => displayRows(batch, table.changelog));
  const count = table.size;
  if (count <= 2 * perEnd + 1) return { first: rows(0), last: [], count };
  return { first: rows(0, perEnd), last: rows(-perEnd), count };
}

/**
 * Redraws a table in place until `folding` is done. At the end it wipes its drawing,
 * for the caller to print the final table; after a failure or Ctrl-C the last state stays on the screen.
 */
export async function* watchTable(
  table: FoldedTable,
  folding: Promise<unknown>,
  style: BoxStyle,
  context: ScreenContext,
): AsyncGenerator<string> {
  let drawnVersion = 0;
  let drawnLines = 0;
  const wipe = (): string => (drawnLines > 0 ? cursorUp(drawnLines) + CLEAR_BELOW : '');
  const frame = async (): Promise<string> => {
    drawnVersion = table.version;
    const { lines } = await glimpse(table.changelog, endsOf(table, rowsAtEachEnd(context.height)), style, context);
    // What has scrolled off the screen cannot be drawn over.
    const visible = lines.slice(1 - context.height);
    const text = `${wipe()}${withoutWrapping(visible.join('\n'))}\n`;
    drawnLines = visible.length;
    return text;
  };

  try {
    while (!(await Promise.race([folding, delay(MILLIS_BETWEEN_FRAMES, false)])))
      if (table.version > drawnVersion) yield await frame();
  } catch (error) {
    if (table.version > drawnVersion) yield await frame();
    throw error;
  }
  yield wipe();
}
