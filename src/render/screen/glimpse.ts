import { isBinary, isText } from '../../types/sql-type.js';
import { Box } from '../box/box.js';
import { type BoxStyle, rowsInSet } from '../box/style.js';
import { displayNames, type ResultShape, type TextRow } from '../cells.js';
import { type RenderContext, timeSuffix } from '../renderer.js';
import { Records } from '../vertical.js';
import { clipToWidth } from '../width.js';

/** The two ends of a result. `last` is empty when `first` is all of it. */
export interface Ends {
  readonly first: readonly TextRow[];
  readonly last: readonly TextRow[];
  readonly count: number;
}

export interface ScreenContext extends RenderContext {
  readonly width: number;
  readonly height: number;
}

interface Glimpse {
  readonly lines: readonly string[];
  /** Whether a row or a part of a value is left out. */
  readonly isCut: boolean;
}

const GAP = '…';
const NARROWEST_CLIP = 16;
/** The lines for the frame, the gap, the count, a note, and the statement and prompt around them. */
const SPARE_LINES = 9;

export const rowsAtEachEnd = (height: number): number => Math.min(Math.max((height - SPARE_LINES) >> 1, 1), 20);

/** The widest that text columns may be for the box to fit. Numbers and dates are never clipped. */
function fittedWidths(box: Box, { columns }: ResultShape, screenWidth: number): readonly number[] | undefined {
  const isClippable = columns.map(({ type }) => isText(type) || isBinary(type));
  for (let most = screenWidth; most >= NARROWEST_CLIP; most--) {
    const widths = box.widths.map((width, i) => (isClippable[i] ? Math.min(width, most) : width));
    if (box.lineWidth(widths) <= screenWidth) return widths;
  }
  return undefined;
}

const clipRow = (row: TextRow, widthOf: (column: number) => number): TextRow =>
  row.map((cell, i) => cell && clipToWidth(cell, widthOf(i)));

async function asBox(
  shape: ResultShape,
  ends: Ends,
  style: BoxStyle,
  context: ScreenContext,
): Promise<Glimpse | undefined> {
  const names = displayNames(shape);
  const gap = ends.last.length > 0 ? [names.map(() => GAP)] : [];
  const rows = [...ends.first, ...gap, ...ends.last].map((row) => clipRow(row, () => context.width));
  const whole = await Box.headed(names, style, context.palette);
  await whole.makeRoomFor(rows);
  if (whole.lineWidth() <= context.width) return { lines: [...whole.draw(rows)], isCut: gap.length > 0 };

  // A lone row reads better whole and upright than clipped.
  const widths = ends.count === 1 ? undefined : fittedWidths(whole, shape, context.width);
  if (!widths) return undefined;
  const [head, ...body] = [names, ...rows].map((row) => clipRow(row, (i) => widths[i]));
  const box = await Box.headed(head as string[], style, context.palette);
  await box.makeRoomFor(body);
  return { lines: [...box.draw(body)], isCut: true };
}

function asRecords(shape: ResultShape, { first, last, count }: Ends, context: ScreenContext): Glimpse {
  const { width, height, palette } = context;
  const names = displayNames(shape).map((name) => clipToWidth(name, width >> 1));
  const records = new Records(names, palette);
  const known = [...first, ...last];
  const perEnd = Math.max(Math.floor(rowsAtEachEnd(height) / (names.length + 1)), 1);
  const showsAll = last.length === 0 && count <= 2 * perEnd + 1;
  const [head, tail] = showsAll ? [known, []] : [known.slice(0, perEnd), known.slice(-perEnd)];
  const room = count === 1 ? (width * height) >> 1 : width - records.indent;
  const clip = (rows: readonly TextRow[]): TextRow[] => rows.map((row) => clipRow(row, () => room));
  const isClipped = clip(head).some((row, r) => row.some((cell, i) => cell !== head[r][i]));
  const lines = [...records.draw(clip(head), 0), ...(showsAll ? [] : [GAP])];
  return { lines: [...lines, ...records.draw(clip(tail), count - tail.length)], isCut: !showsAll || isClipped };
}

/** As much of a result as a screen has room for: a box if that can be made to fit, else records. */
export async function glimpse(
  shape: ResultShape,
  ends: Ends,
  style: BoxStyle,
  context: ScreenContext,
): Promise<Glimpse> {
  const lastLine = rowsInSet(ends.count) + timeSuffix(context.elapsed);
  if (ends.count === 0 && style.counts) return { lines: [lastLine], isCut: false };
  const { lines, isCut } = (await asBox(shape, ends, style, context)) ?? asRecords(shape, ends, context);
  return { lines: style.counts || isCut || lines.length === 0 ? [...lines, lastLine] : lines, isCut };
}
