import type { Batch } from '../columns/batch.js';
import { SqlError } from '../errors/sql-error.js';
import { counted } from '../errors/wording.js';
import type { RunContext } from '../runtime/context.js';
import type { TextStyle } from '../types/format.js';
import type { Field } from '../types/sql-type.js';
import { encodeFile, type FileOutput, RowCounter } from './encode.js';
import { replaceFile } from './io/atomic.js';
import { cannotWrite } from './io/errors.js';
import { type Format, foreignFormatOf, formatNamed, formatOfPath, SUPPORTED } from './io/formats.js';
import { localPath } from './io/locate.js';
import type { FileRequest } from './open.js';
import { ALIASES, checkMarks, looseName, OptionList } from './options/option-list.js';

const ALWAYS = ['format', 'compression'] as const;
const WRITE_OPTIONS = [...ALWAYS, 'delimiter', 'header', 'null_text', 'quote'] as const;

/** COPY: replaces the file with these rows, all at once, and gives their count. */
export async function writeFile(
  target: Omit<FileRequest, 'format'>,
  fields: readonly Field[],
  batches: AsyncIterable<Batch>,
  style: TextStyle,
  context: RunContext,
): Promise<number> {
  const path = localPath(target.path);
  if (/^\/dev\/(stdout|stderr|fd\/[12])$/.test(path)) {
    throw cannotWrite(path, 'COPY writes only files', 'Run the query itself, with --format csv or another format.');
  }
  const output = outputOf(path, target.options, style);
  const counter = new RowCounter();
  await replaceFile(path, encodeFile(fields, counter.count(batches), output, context.workers), context);
  if (counter.nullRows > 0 && (output.format === 'csv' || output.format === 'tsv') && !output.csv.nullText) {
    context.notify(
      `Wrote ${counted(counter.nullRows, 'row')} of only NULLs to '${path}'; read_csv(…, keep_empty_rows => true) reads such rows back.`,
    );
  }
  return counter.rows;
}

function outputOf(path: string, given: ReadonlyMap<string, string>, style: TextStyle): FileOutput {
  const format = formatOf(path, [...given].find(([key]) => looseName(key) === 'format')?.[1]);
  const isCsv = format === 'csv' || format === 'tsv';
  const known = isCsv ? WRITE_OPTIONS : format === 'parquet' ? (['format'] as const) : ALWAYS;
  const options = new OptionList<(typeof WRITE_OPTIONS)[number]>(
    given,
    known,
    `writing ${format}`,
    looseName,
    isCsv ? ALIASES : {},
  );
  const csv = {
    delimiter: options.delimiter('delimiter') ?? (format === 'tsv' ? '\t' : ','),
    header: options.flag('header') ?? true,
    nullText: options.text('null_text') ?? '',
    quote: options.mark('quote') ?? '"',
    guardsHeader: true,
  };
  if (csv.quote === '') throw options.misfit('quote', 'one ASCII character');
  if ([csv.delimiter, csv.quote, '\n', '\r'].some((mark) => csv.nullText.includes(mark)))
    throw options.misfit('null_text', 'text with no delimiter, quote or line end');
  checkMarks(csv);
  const isGzip =
    (options.choice('compression', ['gzip', 'none']) ?? (/\.gz$/i.test(path) ? 'gzip' : 'none')) === 'gzip';
  return { format, isGzip, csv, style: { ...style, binaryNotation: 'escaped', markZones: true } };
}

function formatOf(path: string, named: string | undefined): Format {
  if (named !== undefined) return formatNamed(named);
  const format = formatOfPath(path);
  if (format) return format;
  const foreign = foreignFormatOf(path);
  if (foreign)
    throw new SqlError('unsupported', `Cannot write '${path}': ${foreign[0]} is a format that is not supported`, {
      hint: SUPPORTED,
    });
  throw cannotWrite(
    path,
    'its extension names no format',
    'End it in .csv, .tsv, .json, .jsonl or .parquet, or add (FORMAT csv).',
  );
}
