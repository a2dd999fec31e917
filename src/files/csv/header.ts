// Tells a title from a header, and a header from data.
import type { SampleCell, SampleRow } from './sample.js';

const NUMBER_OR_TIME = /^[-+]?[.,]?\d[\d.,:/ T-]*(?:[eE][-+]?\d+|Z)?$/;
const DATE = /^\d+([./-])\d\d?\1\d+/;

/** Whether text reads as a number, a time or a truth value, which a column is seldom called. */
export const looksLikeValue = (text: string): boolean =>
  NUMBER_OR_TIME.test(text.trim()) || /^(?:true|false)$/i.test(text.trim());

const isValue = ({ text }: SampleCell): boolean => looksLikeValue(text);
const isFilled = (cell: SampleCell | undefined): cell is SampleCell => cell !== undefined && cell.text.trim() !== '';

const cellsIn = (rows: readonly SampleRow[], column: number): SampleCell[] =>
  rows.map((row) => row.cells[column]).filter(isFilled);

/** Whether most of what `rows` hold in a column are values and not words. */
function holdsValues(rows: readonly SampleRow[], column: number): boolean {
  const cells = cellsIn(rows, column);
  return cells.filter(isValue).length * 2 > cells.length;
}

/** A word above a column of values is the surest sign of a header. */
const namesValues = (row: SampleRow, below: readonly SampleRow[]): boolean =>
  row.cells.some((cell, column) => isFilled(cell) && !isValue(cell) && holdsValues(below, column));

/** The most common number of cells, less the columns at the end that are empty throughout. */
function usualWidth(rows: readonly SampleRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells, filled } of rows) if (filled > 0) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [[width] = [0]] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  return Math.min(width, Math.max(...rows.map(({ cells }) => cells.findLastIndex(isFilled) + 1)));
}

/** The index of the table's first row, below any title. */
export function findTableStart(rows: readonly SampleRow[]): number {
  const first = Math.max(
    0,
    rows.findIndex(({ filled }) => filled > 0),
  );
  const width = usualWidth(rows);
  const afterWideTitle = headerAfterWideTitle(rows, first, width);
  if (afterWideTitle !== undefined) return afterWideTitle;
  // One column is no wider than a title, so only an empty line can set them apart.
  const earliest = width === 1 && rows[first + 1]?.filled === 0 ? first + 1 : first;
  const start = rows.findIndex(({ cells, filled }, i) => i >= earliest && filled * 2 > width && cells.length >= width);
  if (start <= first || rows[start].isBroken) return first;
  return isTitle(rows.slice(first, start), rows[start], rows.slice(start + 1), width) ? start : first;
}

/** A title such as `Orders, March` can be as wide as its table, or wider. Then only a sure header ends it. */
function headerAfterWideTitle(rows: readonly SampleRow[], first: number, width: number): number | undefined {
  const start = rows.findIndex(({ filled }, i) => i > first && filled === width);
  if (start < 0) return undefined;
  const above = rows.slice(first, start);
  const isProse = ({ cells }: SampleRow): boolean => cells.some((cell) => isValue(cell) || cell.text.startsWith(' '));
  const isSetApart = above.at(-1)?.filled === 0 || above.some(({ filled }) => filled > width);
  const isHeading = (row: SampleRow): boolean => row.filled < 2 || isProse(row);
  if (!isSetApart || !above.some(isProse) || !above.every(isHeading) || isProse(rows[start])) return undefined;
  return namesValues(rows[start], rows.slice(start + 1)) ? start : undefined;
}

/** Narrow rows above a wide one may also be a header above rows that are too long, which must stay an error. */
function isTitle(above: readonly SampleRow[], header: SampleRow, below: readonly SampleRow[], width: number): boolean {
  const isSetApart = above.some(({ filled }) => filled === 0);
  const values = header.cells.filter(isValue).length;
  if (isSetApart && above[0].cells.length < width) return true;
  if (values * 2 < width && namesValues(header, below)) return true;
  if (values > 0 || width === 1 || below.length === 0) return false;
  // With nothing but words to go by, a title is one cell above a regular table.
  const isRegular = below.every(({ cells, filled }) => filled === 0 || cells.length >= width);
  const isHeading = ({ cells, filled }: SampleRow): boolean =>
    filled === 1 &&
    isFilled(cells[0]) &&
    (isSetApart || width > 2 || cells.length === 1 || cells[0].text.includes(' '));
  return isRegular && above.every((row) => row.filled === 0 || isHeading(row));
}

/** Only a first row that is plainly of a kind with the rows below is taken for data. */
export function isData(row: SampleRow, below: readonly SampleRow[], quotesAll: boolean): boolean {
  const values = row.cells.filter(isValue);
  if (values.length === 0 || namesValues(row, below)) return false;
  if (!quotesAll && values.some(({ isQuoted }) => isQuoted)) return false;
  const years = values.map(({ text }) => Number(/^\s*(?:19|20)\d\d(?=$|-\d\d$)/.exec(text)?.[0]));
  if (years.length > 1 && years.every((year, i) => i === 0 || Math.abs(year - years[i - 1]) <= 1)) return false;
  const fitsColumn = (cell: SampleCell, column: number): boolean =>
    holdsValues(below, column) && !namesPeriod(cell, cellsIn(below, column));
  return row.cells.every((cell, column) => !isValue(cell) || below.length === 0 || fitsColumn(cell, column));
}

/** As in a pivot table: a date or a year above numbers that are neither. */
function namesPeriod({ text }: SampleCell, below: readonly SampleCell[]): boolean {
  const isAlone = (like: RegExp): boolean => !below.some((cell) => like.test(cell.text.trim()));
  return (DATE.test(text.trim()) && isAlone(DATE)) || (/^20[1-4]\d$/.test(text.trim()) && isAlone(/^(?:19|20)\d\d$/));
}
