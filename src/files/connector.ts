// Tables whose rows are files: Flink's filesystem connector, and Spark's USING with a path.
import { resolve } from 'node:path';
import type { Batch } from '../columns/batch.js';
import { SqlError } from '../errors/sql-error.js';
import type { RunContext } from '../runtime/context.js';
import type { RowSource } from '../runtime/row-source.js';
import type { TextStyle } from '../types/format.js';
import type { Field } from '../types/sql-type.js';
import { encodeFile, RowCounter } from './encode.js';
import type { FileSource } from './file-source.js';
import { refusal } from './io/errors.js';
import { type LocateContext, type Located, localPath, locate, statOf } from './io/locate.js';
import { inspectFiles } from './open.js';
import { flinkFormat } from './options/flink.js';
import { checkReadable } from './options/reading.js';
import { sparkFormat } from './options/spark.js';
import type { TableFormat } from './options/table-format.js';
import { partitionedSource, partitionsOf, withPartitions } from './partitions.js';
import { isOwnPart, type PartEncoder, writeToTable } from './table-parts.js';
import type { Input } from './text/layouts.js';
import { declareText, inferText } from './text/open-text.js';
import type { TextOptions } from './text/options.js';

export interface FileTable {
  /** Empty when Spark's form leaves the columns to the files. */
  readonly fields: readonly Field[];
  readonly options: ReadonlyMap<string, string>;
  /** Spark's format. Absent in Flink's form. */
  readonly provider?: string;
}

/** Throws if an option or a column type is one that no file can have. Touches no file. */
export function checkFileTable({ fields, options, provider }: FileTable): TableFormat {
  for (const { type } of fields) checkReadable(type);
  return provider === undefined ? flinkFormat(options, fields) : sparkFormat(provider, options);
}

async function locateTable(
  table: FileTable,
  { path, pathPattern }: TableFormat,
  context: LocateContext,
): Promise<Located> {
  // Spark makes a table's folder along with the table.
  const mayBeUnmade = table.provider !== undefined && table.fields.length > 0 && !/[*?[{]/.test(path);
  if (mayBeUnmade && !statOf(localPath(path))) return { files: [] };
  const located = await locate(path, context);
  if (pathPattern === undefined) return located;
  const isListed = await pathTest(pathPattern);
  return { ...located, files: located.files.filter((file) => isListed(resolve(file.path))) };
}

/** The paths of the files that hold a table's rows just now, in the order of the rows. */
export async function filesOfTable(table: FileTable, context: LocateContext): Promise<string[]> {
  return (await locateTable(table, checkFileTable(table), context)).files.map(({ path }) => path);
}

/** `only` picks some of the paths that `filesOfTable` gives. */
export async function openFileTable(
  table: FileTable,
  context: LocateContext,
  only?: ReadonlySet<string>,
): Promise<RowSource> {
  const tableFormat = checkFileTable(table);
  const { path, format, text } = tableFormat;
  const { files, folder } = await locateTable(table, tableFormat, context);
  const inputs = await inspectFiles(only ? files.filter((file) => only.has(file.path)) : files, format, text.encoding);
  const openParquet = async (fields?: readonly Field[]): Promise<FileSource> =>
    (await import('./parquet-files.js')).openParquetFiles(inputs, context, fields);
  if (table.fields.length === 0) {
    if (inputs.length === 0) throw refusal(path, 'the folder holds no files to take the columns from');
    const options = inputs.every(({ content }) => isOwnPart(content.file)) ? lossless(text) : text;
    const inferred = await (format === 'parquet' ? openParquet() : inferText(path, inputs, options, context));
    return withPartitions(inferred, folder, inputs, true);
  }
  const partitions = partitionsOf(folder, inputs);
  const stored = table.fields.filter(({ name }) => !partitions.has(name));
  const optionsFor = ({ content }: Input): TextOptions => (isOwnPart(content.file) ? lossless(text) : text);
  const source = await (format === 'parquet' ? openParquet(stored) : declareText(stored, inputs, text, optionsFor));
  return stored.length === table.fields.length ? source : partitionedSource(source, table.fields, partitions, inputs);
}

/** Both engines read NULL and empty text in CSV as one. The files that setsql wrote tell them apart. */
function lossless(options: TextOptions): TextOptions {
  const emptyNulls = options.csv.nullText ? 'none' : 'unquoted';
  return { ...options, csv: { ...options.csv, emptyNulls, quotedNullText: false, skippedRows: 'none' } };
}

async function pathTest(pattern: string): Promise<(path: string) => boolean> {
  const { RE2JS } = await import('re2js');
  try {
    const compiled = RE2JS.compile(pattern);
    return (path) => compiled.matches(path);
  } catch (cause) {
    throw new SqlError('invalid', `The option 'source.path.regex-pattern' is not a valid pattern: '${pattern}'`, {
      cause,
    });
  }
}

/** All of the rows become visible at once, or none do. Gives their count. */
export async function insertIntoFileTable(
  table: FileTable,
  batches: Iterable<Batch> | AsyncIterable<Batch>,
  { overwrite, style }: { readonly overwrite: boolean; readonly style: TextStyle },
  context: RunContext,
): Promise<number> {
  const format = checkFileTable(table);
  const { fields } = table.fields.length > 0 ? table : await openFileTable(table, context);
  const counter = new RowCounter();
  const output = format.output(style);
  const encode: PartEncoder = ({ isGzip, isAppended }) => {
    const csv = isAppended ? { ...output.csv, header: false } : output.csv;
    return encodeFile(fields, counter.count(batches), { ...output, isGzip, csv }, context.workers);
  };
  await writeToTable(localPath(format.path), output, overwrite, encode, context);
  return counter.rows;
}

/** The same, for rows that are encoded already as JSON Lines. */
export function insertBytesIntoFileTable(
  table: FileTable,
  bytes: AsyncIterable<Uint8Array>,
  { overwrite }: { readonly overwrite: boolean },
  context: RunContext,
): Promise<void> {
  const { path, format } = checkFileTable(table);
  return writeToTable(localPath(path), { format, isGzip: false }, overwrite, () => bytes, context);
}
