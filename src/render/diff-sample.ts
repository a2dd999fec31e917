import { type Batch, sliceBatch } from '../columns/batch.js';
import { grouped } from '../errors/wording.js';
import type { Difference, Side } from '../session/diff/difference.js';
import { isNumeric } from '../types/sql-type.js';
import { displayNames, type ResultShape, type TextRow, textRows } from './cells.js';
import { escapeControls } from './escape.js';
import type { Palette } from './palette.js';
import { clipToWidth, displayWidth } from './width.js';

/** Of each kind: left only, right only and changed. */
const ROWS_SHOWN = 10;
const WIDEST_CELL = 60;
/** How much of what two long texts start with is shown before their first difference. */
const LEAD_IN = 20;
const NULL_TEXT = '<NULL>';

export const MARKS = ['-', '+'] as const;
export const CHANGED_MARK = '~';

interface Change {
  readonly rows: readonly TextRow[];
  readonly columns: readonly number[];
}

/** Reads all of the differences, and gives lines that show the first few of each kind. */
export async function sampleLines(difference: Difference, palette: Palette): Promise<string[]> {
  const only: TextRow[][] = [[], []];
  const changes: Change[] = [];
  const rowsAt = (batch: Batch, row: number, count: number): TextRow[] =>
    textRows(sliceBatch(batch, row, row + count), difference);
  for await (const { batch, entries } of difference.pieces) {
    for (const entry of entries) {
      if (entry.kind === 'changed') {
        if (changes.length < ROWS_SHOWN) changes.push({ rows: rowsAt(batch, entry.row, 2), columns: entry.columns });
      } else if (only[entry.side].length < ROWS_SHOWN) {
        only[entry.side].push(...rowsAt(batch, entry.row, 1));
      }
    }
  }
  const blocks = [tableLines(only, difference, palette), changeLines(changes, difference, palette)];
  return blocks.flatMap((lines) => (lines.length > 0 ? [...lines, ''] : []));
}

/** Quotes text in which the eye would miss something. */
function shown(cell: string | null): string {
  if (cell === null) return NULL_TEXT;
  const needsQuotes = cell === '' || cell === NULL_TEXT || cell !== cell.trim();
  const text = clipToWidth(escapeControls(cell.slice(0, 64 * WIDEST_CELL)), WIDEST_CELL);
  return needsQuotes ? `'${text}'` : text;
}

function moreLine(total: number, palette: Palette): string[] {
  return total > ROWS_SHOWN ? [palette.faint(`  … and ${grouped(total - ROWS_SHOWN)} more`)] : [];
}

function tableLines(only: readonly TextRow[][], difference: Difference, palette: Palette): string[] {
  const names = displayNames(difference);
  const cells = only.map((rows) => rows.map((row) => row.map(shown)));
  if (cells.flat().length === 0) return [];
  const widths = names.map((name, i) =>
    Math.max(displayWidth(name), ...cells.flat().map((row) => displayWidth(row[i]))),
  );
  const line = (mark: string, row: readonly string[]): string => {
    const padded = row.map((cell, i) => {
      const room = ' '.repeat(widths[i] - displayWidth(cell));
      return isNumeric(difference.columns[i].type) ? room + cell : cell + room;
    });
    return `${mark} ${padded.join(' | ')}`.trimEnd();
  };
  const sideLines = (side: Side): string[] => [
    ...cells[side].map((row) => (side === 0 ? palette.removed : palette.added)(line(MARKS[side], row))),
    ...moreLine(difference.totals.only[side], palette),
  ];
  return [palette.strong(line(' ', names)), ...sideLines(0), ...sideLines(1)];
}

function changeLines(changes: readonly Change[], difference: Difference, palette: Palette): string[] {
  const { key, totals, style } = difference;
  const names = displayNames(difference);
  const keyShape = { columns: key.map((column) => difference.columns[column]), style };
  const lines = changes.map(({ rows: [left, right], columns }) => {
    const fields = columns.map((column) => {
      const [before, after] = fromFirstDifference(left[column], right[column]).map(shown);
      return `${names[column]}: ${palette.removed(before)} → ${palette.added(after)}`;
    });
    return `${CHANGED_MARK} ${palette.strong(
      keyText(
        key.map((column) => left[column]),
        keyShape,
      ),
    )} | ${fields.join(' | ')}`;
  });
  return [...lines, ...moreLine(totals.changed, palette)];
}

export function keyText(cells: TextRow, keyShape: ResultShape): string {
  return displayNames(keyShape)
    .map((name, i) => `${name} = ${shown(cells[i])}`)
    .join(', ');
}

/** Clipping two long texts at the end could leave them looking the same. */
function fromFirstDifference(a: string | null, b: string | null): (string | null)[] {
  if (a === null || b === null || Math.max(a.length, b.length) <= WIDEST_CELL / 2) return [a, b];
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  const skipped = shared - LEAD_IN;
  return [a, b].map((text) =>
    skipped > LEAD_IN / 2 ? `…${text.slice(skipped).replace(/^\p{Surrogate}/u, '')}` : text,
  );
}
