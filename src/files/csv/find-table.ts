// Guesses a CSV file's delimiter, and where its table starts.
import { bufferOf } from '../cells/ascii.js';
import { type Chunk, textOf } from '../text/chunk.js';
import type { CsvMarks } from './fields.js';
import { findTableStart } from './header.js';
import { type SampleRow, sampleRows } from './sample.js';

/** The first rows of a file, as one choice of marks splits them. Empty rows are left out. */
export interface SampledTable {
  readonly marks: CsvMarks;
  readonly title: readonly SampleRow[];
  readonly rows: readonly SampleRow[];
}

export interface TableSearch {
  readonly from: number;
  /** Its delimiter is the one that the extension suggests, unless `isKnown`. */
  readonly marks: CsvMarks;
  readonly isKnown: boolean;
  readonly seeksTitle: boolean;
  /** Also looks for spaces after delimiters, and for backslashes before quotes. */
  readonly seeksHabits: boolean;
}

/** The rarer a mark is in ordinary text, the earlier it comes. */
const DELIMITERS = ['\t', ';', ',', '|'];

const widthOf = ({ rows }: SampledTable): number => rows[0]?.cells.length ?? 0;

export function findTable(head: Chunk, { from, marks, isKnown, seeksTitle, seeksHabits }: TableSearch): SampledTable {
  const sample = (tried: CsvMarks): SampledTable => {
    const rows = sampleRows(head, from, tried);
    const start = seeksTitle ? findTableStart(rows) : 0;
    const hasText = ({ filled }: SampleRow): boolean => filled > 0;
    return { marks: tried, title: rows.slice(0, start).filter(hasText), rows: rows.slice(start).filter(hasText) };
  };
  let table = sample(marks);
  if (!isKnown && !(marks.delimiter === '\t' && widthOf(table) > 1)) {
    const usual = table;
    const present = DELIMITERS.filter((delimiter) => bufferOf(textOf(head)).includes(delimiter));
    table =
      mostRegular(
        present.map((delimiter) => (delimiter === marks.delimiter ? usual : sample({ ...marks, delimiter }))),
      ) ?? usual;
  }
  if (!seeksHabits) return table;
  if (hasSpacedDelimiters(table)) table = sample({ ...table.marks, trimsStart: true });
  if (marks.escape !== '' || !hasBrokenQuote(table)) return table;
  const escaped = sample({ ...table.marks, escape: '\\' });
  return hasBrokenQuote(escaped) ? table : escaped;
}

const hasBrokenQuote = ({ rows }: SampledTable): boolean => rows.some(({ isBroken }) => isBroken);

/** Of those whose first row is split at all, the one where most rows have as many fields. */
function mostRegular(tables: readonly SampledTable[]): SampledTable | undefined {
  const agreement = (table: SampledTable): number => {
    const alike = table.rows.filter(({ cells, isBroken }) => !isBroken && cells.length === widthOf(table));
    return alike.length / (table.rows.length + table.title.length);
  };
  return tables
    .filter((table) => widthOf(table) > 1)
    .sort((a, b) => agreement(b) - agreement(a) || widthOf(b) - widthOf(a))[0];
}

/** As in `id, name, amount`, where the spaces belong to the delimiter. */
function hasSpacedDelimiters(table: SampledTable): boolean {
  if (widthOf(table) < 2 || table.marks.delimiter === ' ') return false;
  return table.rows[0].cells.slice(1).every(({ text, isQuoted }) => !isQuoted && text.startsWith(' '));
}
