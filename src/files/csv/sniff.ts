// Works out how a CSV file is laid out, from its first rows and whatever the user has said.
import { LIMITS } from '../../errors/limits.js';
import { counted } from '../../errors/wording.js';
import { bufferOf } from '../cells/ascii.js';
import { distinctNames } from '../cells/names.js';
import { type Chunk, textOf } from '../text/chunk.js';
import { countLineEnds, faultAtLine } from '../text/read-chunks.js';
import { limitFault } from '../text/split.js';
import { type CsvMarks, FieldScanner } from './fields.js';
import { findTableStart, isData } from './header.js';
import { type SampleRow, sampleRows } from './sample.js';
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

interface Candidate {
  readonly marks: CsvMarks;
  readonly title: readonly SampleRow[];
  /** From the header on, without empty rows. */
  readonly table: readonly SampleRow[];
}

/** The rarer a mark is in ordinary text, the earlier it comes. */
const DELIMITERS = ['\t', ';', ',', '|'];

/** Gives nothing if `head` ends before a first row does. */
export function sniffCsv(name: string, head: Chunk, options: CsvOptions, usual: string): CsvLayout | undefined {
  const hint = options.isSpark
    ? null
    : /^sep=([^\r\n])[,;\t]*(?:\r\n?|\n|$)/i.exec(bufferOf(head.bytes).toString('utf8', 0, Math.min(256, head.length)));
  const from =
    options.skip === undefined
      ? Buffer.byteLength(hint?.[0] ?? '')
      : skipLines(head, options.skip, { ...options, delimiter: usual });
  const known = options.delimiter ?? hint?.[1];
  const candidateFor = (delimiter: string): Candidate =>
    candidate(head, from, { ...options, delimiter }, options.skip === undefined, delimiter === usual);
  const likely = DELIMITERS.filter((delimiter) => delimiter === usual || bufferOf(textOf(head)).includes(delimiter));
  let best = known === undefined ? bestOf(likely.map(candidateFor), usual) : candidateFor(known);
  if (!options.isSpark && hasSpacedDelimiters(best)) {
    best = candidate(head, from, { ...best.marks, trimsStart: true }, options.skip === undefined, true);
  }
  if (best.table.length === 0 && !head.isLast) return undefined;
  return layoutOf(name, head, from, best, options);
}

function skipLines(head: Chunk, count: number, marks: CsvMarks): number {
  const fields = new FieldScanner(head, marks);
  let at = 0;
  for (let line = 0; line < count && at < head.length; line++) at = fields.nextLine(at);
  return at;
}

function candidate(head: Chunk, from: number, marks: CsvMarks, seeksTitle: boolean, isUsual: boolean): Candidate {
  const rows = sampleRows(head, from, marks);
  const start = Math.max(0, seeksTitle ? findTableStart(rows, isUsual) : 0);
  const hasText = ({ filled }: SampleRow): boolean => filled > 0;
  return { marks, title: rows.slice(0, start).filter(hasText), table: rows.slice(start).filter(hasText) };
}

/** The delimiter that splits the first row, and most rows below it into as many fields. */
function bestOf(candidates: readonly Candidate[], usual: string): Candidate {
  const fallback = candidates.find(({ marks }) => marks.delimiter === usual) as Candidate;
  const widthOf = ({ table }: Candidate): number => table[0]?.cells.length ?? 0;
  const agreement = (entry: Candidate): number =>
    entry.table.filter(({ cells, isBroken }) => !isBroken && cells.length === widthOf(entry)).length /
    (entry.table.length + entry.title.length);
  if (usual === '\t' && widthOf(fallback) > 1) return fallback;
  const splitting = candidates.filter((entry) => widthOf(entry) > 1);
  return splitting.sort((a, b) => agreement(b) - agreement(a) || widthOf(b) - widthOf(a))[0] ?? fallback;
}

/** As in `id, name, amount`, where the spaces belong to the delimiter. */
function hasSpacedDelimiters({ table: [first], marks }: Candidate): boolean {
  if (!first || first.cells.length < 2 || marks.delimiter === ' ') return false;
  return first.cells.slice(1).every(({ text, isQuoted }) => !isQuoted && text.startsWith(' '));
}

function layoutOf(
  name: string,
  head: Chunk,
  from: number,
  { marks, title, table }: Candidate,
  options: CsvOptions,
): CsvLayout {
  const [first, ...below] = table;
  const lineOf = (offset: number): number => 1 + countLineEnds(head.bytes.subarray(0, offset));
  const width = first?.cells.length ?? 0;
  if (width > LIMITS.columns.value) throw faultAtLine(name, lineOf(first.start), limitFault('columns', 0));
  if (first?.isBroken)
    throw faultAtLine(name, lineOf(first.start), { offset: 0, cause: 'a quote is broken, or never closes' });
  const quotesAll = !options.isSpark && quotesEverything(table, marks.delimiter);
  const hasHeader = first !== undefined && (options.header ?? !isData(first, below, quotesAll));
  const written =
    first?.cells.map(({ text, isQuoted }) =>
      !hasHeader ? '' : (isQuoted && !quotesAll) || options.isSpark ? text : text.trim(),
    ) ?? [];
  const notices: string[] = [];
  if (title.length > 0)
    notices.push(
      `Skipped ${counted(lineOf(first.start) - lineOf(from), 'line')} above the table in '${name}'; the option skip sets that number.`,
    );
  if (first && !hasHeader && options.header === undefined) {
    notices.push(`Read the first row of '${name}' as data; read_csv(…, header => true) takes it as the column names.`);
  }
  return {
    // A file that quotes every field has no way to write NULL but `""`.
    syntax: {
      ...options,
      ...marks,
      kind: 'csv',
      width,
      emptyNulls: quotesAll && options.emptyNulls === 'unquoted' ? 'all' : options.emptyNulls,
    },
    start: !first ? head.length : hasHeader ? first.end : title.length > 0 ? first.start : from,
    names: options.isSpark ? sparkNames(written) : distinctNames(written.map((text, i) => text || `column${i}`)),
    unnamed: options.isSpark ? 0 : hasHeader ? width - 1 - written.findLastIndex((text) => text !== '') : 0,
    notices,
  };
}

function quotesEverything(table: readonly SampleRow[], delimiter: string): boolean {
  const isNeedless = (text: string): boolean =>
    /^\p{L}[\p{L}\d_ ]*$/u.test(text) &&
    !text.endsWith(' ') &&
    !text.includes(delimiter) &&
    !/^(true|false)$/i.test(text);
  return (
    table.every(({ cells }) => cells.every(({ isQuoted }) => isQuoted)) &&
    table.some(({ cells }) => cells.some(({ text }) => isNeedless(text)))
  );
}

function sparkNames(written: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of written) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  return distinctNames(
    written.map((name, i) => (name === '' ? `_c${i}` : counts.get(name.toLowerCase()) === 1 ? name : `${name}${i}`)),
  );
}
