// Works out how a CSV file is laid out, from its first rows and whatever the user has said.
import { LIMITS } from '../../errors/limits.js';
import { counted } from '../../errors/wording.js';
import { bufferOf } from '../cells/ascii.js';
import { distinctNames } from '../cells/names.js';
import { type Chunk, textOf } from '../text/chunk.js';
import { countLineEnds, faultAtLine } from '../text/read-chunks.js';
import { limitFault } from '../text/split.js';
import { type CsvMarks, FieldScanner } from './fields.js';
import { findTable, type SampledTable } from './find-table.js';
import { isData, looksLikeValue } from './header.js';
import type { SampleCell } from './sample.js';
import type { CsvRules, CsvSyntax } from './split.js';

export interface CsvOptions extends CsvRules, Omit<CsvMarks, 'delimiter'> {
  /** This and the next two are worked out from the file when absent. */
  readonly delimiter?: string;
  readonly header?: boolean;
  /** Lines above the table. */
  readonly skip?: number;
  /** Spark guesses nothing, and has its own names for columns that lack one. */
  readonly isSpark?: boolean;
}

export interface CsvLayout {
  readonly syntax: CsvSyntax;
  readonly start: number;
  readonly names: readonly string[];
  /** How many columns at the end have no name. They are dropped if they have no value either. */
  readonly unnamed: number;
  readonly notices: readonly string[];
}

const BROKEN_HEADER = { offset: 0, cause: 'a quote is broken, or never closes' };

/** Excel's way to name the delimiter, on a line of its own. */
const SEPARATOR_LINE = /^sep=([^\r\n])[,;\t]*(?:\r\n?|\n|$)/i;

/** `usual` is the delimiter that the extension suggests. Gives nothing if `head` ends before a first row does. */
export function sniffCsv(name: string, head: Chunk, options: CsvOptions, usual: string): CsvLayout | undefined {
  const { skip, isSpark = false } = options;
  const [separatorLine = '', separator] =
    (!isSpark && SEPARATOR_LINE.exec(bufferOf(textOf(head)).toString('utf8', 0, 256))) || [];
  const known = options.delimiter ?? separator;
  const marks = { ...options, delimiter: known ?? usual };
  const from = skip === undefined ? Buffer.byteLength(separatorLine) : skipLines(head, skip, marks);
  const table = findTable(head, {
    from,
    marks,
    isKnown: known !== undefined,
    seeksTitle: skip === undefined,
    seeksHabits: !isSpark,
  });
  if (table.rows.length > 0) return layoutOf(name, head, from, table, options);
  if (!head.isLast) return undefined;
  return { syntax: { ...marks, kind: 'csv', width: 0 }, start: head.length, names: [], unnamed: 0, notices: [] };
}

function skipLines(head: Chunk, count: number, marks: CsvMarks): number {
  const fields = new FieldScanner(head, marks);
  let at = 0;
  for (let line = 0; line < count && at < head.length; line++) at = fields.nextLine(at);
  return at;
}

function layoutOf(name: string, head: Chunk, from: number, table: SampledTable, options: CsvOptions): CsvLayout {
  const [first, ...below] = table.rows;
  const lineOf = (offset: number): number => 1 + countLineEnds(head.bytes.subarray(0, offset));
  const width = first.cells.length;
  const fault = first.isBroken ? BROKEN_HEADER : width > LIMITS.columns.value ? limitFault('columns', 0) : undefined;
  if (fault) throw faultAtLine(name, lineOf(first.start), fault);

  const quotesAll = !options.isSpark && quotesEverything(table);
  const hasHeader = options.header ?? !isData(first, below, quotesAll);
  const keepsSpaces = ({ isQuoted }: SampleCell): boolean => options.isSpark || (isQuoted && !quotesAll);
  const written = first.cells.map((cell) => (!hasHeader ? '' : keepsSpaces(cell) ? cell.text : cell.text.trim()));
  const notices: string[] = [];
  if (table.title.length > 0) {
    const lines = counted(lineOf(first.start) - lineOf(from), 'line');
    notices.push(`Skipped ${lines} above the table in '${name}'; the option skip sets that number.`);
  }
  if (table.marks.escape !== options.escape) {
    notices.push(`Read \\" in '${name}' as a quote, as Spark and MySQL write it; the option escape names that mark.`);
  }
  if (!hasHeader && options.header === undefined) {
    notices.push(`Read the first row of '${name}' as data; read_csv(…, header => true) takes it as the column names.`);
  }
  // A file that quotes every field has no way to write NULL but `""`.
  const emptyNulls = quotesAll && options.emptyNulls === 'unquoted' ? 'all' : options.emptyNulls;
  return {
    syntax: { ...options, ...table.marks, kind: 'csv', width, emptyNulls },
    start: hasHeader ? first.end : table.title.length > 0 ? first.start : from,
    names: distinctNames(options.isSpark ? sparkNames(written) : written.map((text, i) => text || `column${i}`)),
    unnamed: hasHeader && !options.isSpark ? width - 1 - written.findLastIndex((text) => text !== '') : 0,
    notices,
  };
}

/** Even a plain word is in quotes, so they mean nothing. */
function quotesEverything({ rows }: SampledTable): boolean {
  const cells = rows.flatMap((row) => row.cells);
  const isWord = ({ text }: SampleCell): boolean =>
    /^\p{L}[\p{L}\d_ ]{0,99}(?<! )$/u.test(text) && !looksLikeValue(text);
  return cells.every(({ isQuoted }) => isQuoted) && cells.some(isWord);
}

function sparkNames(written: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of written) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  return written.map((name, i) =>
    name === '' ? `_c${i}` : counts.get(name.toLowerCase()) === 1 ? name : `${name}${i}`,
  );
}
