import type { Chunk } from '../text/chunk.js';
import { BROKEN, type CsvMarks, FieldScanner } from './fields.js';

export interface SampleCell {
  readonly text: string;
  readonly isQuoted: boolean;
}

export interface SampleRow {
  readonly cells: readonly SampleCell[];
  /** How many cells hold more than spaces. */
  readonly filled: number;
  readonly start: number;
  readonly end: number;
  readonly isBroken: boolean;
}

const MOST_ROWS = 200;
const MOST_CELLS = 20_000;

/** The first rows as strings, to guess a layout from. A row that the chunk does not finish is left out. */
export function sampleRows(head: Chunk, from: number, marks: CsvMarks): SampleRow[] {
  const fields = new FieldScanner(head, marks);
  const rows: SampleRow[] = [];
  let total = 0;
  for (let start = from, filledRows = 0; start < head.length && filledRows < MOST_ROWS && total < MOST_CELLS; ) {
    if (fields.isComment(start)) {
      start = fields.nextLine(start);
      continue;
    }
    const row = sampleRow(fields, start, head.isLast);
    if (!row) break;
    rows.push(row);
    total += row.cells.length;
    filledRows += Math.sign(row.filled);
    start = row.end;
  }
  return rows;
}

function sampleRow(fields: FieldScanner, start: number, isLast: boolean): SampleRow | undefined {
  const cells: SampleCell[] = [];
  let filled = 0;
  for (let at = start; ; at += fields.delimiter.length) {
    const fieldStart = at;
    at = fields.scan(at);
    if (at < 0)
      return at === BROKEN || isLast
        ? { cells, filled: filled + 1, start, end: fields.nextLine(fieldStart), isBroken: true }
        : undefined;
    const text = fields.text();
    cells.push({ text, isQuoted: fields.isQuoted(fields.start) });
    if (text.trim() !== '') filled++;
    if (fields.isLineEnd(at) || cells.length > MOST_CELLS)
      return { cells, filled, start, end: fields.nextLine(at), isBroken: false };
  }
}
