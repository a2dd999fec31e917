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
import { isOwnPart, writeToTable } from './table-parts.js';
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

export async function openFileTable(table: FileTable, context: LocateContext): Promise<RowSource> {
  const { path } = checkFileTable(table);
  // Spark makes a table's folder along with the table.
  const isUnmade =
    table.provider !== undefined && table.fields.length > 0 && !/[*?[{]/.test(path) && !statOf(localPath(path));
  return openTableFiles(table, isUnmade ? { files: [] } : await locate(path, context), context);
}

/** Some of a table's files, such as those that are new in a watched folder. */
export async function openTableFiles(
  table: FileTable,
  { files, folder }: Located,
  context: RunContext,
): Promise<RowSource> {
  const { path, format, text, pathPattern } = checkFileTable(table);
  const isListed = pathPattern === undefined ? undefined : await pathTest(pathPattern);
  const inputs = await inspectFiles(
    isListed ? files.filter((file) => isListed(resolve(file.path))) : files,
    format,
    text.encoding,
  );
  const openParquet = async (fields?: readonly Field[]): Promise<FileSource> =>
    (await import('./parquet-files.js')).openParquetFiles(inputs, context, fields);
  if (table.fields.length === 0) {
    if (inputs.length === 0) throw refusal(path, 'the folder holds no files to take the columns from');
    const options = inputs.every(({ content }) => isOwnPart(content.file)) ? lossless(text) : text;
    return withPartitions(
      await (format === 'parquet' ? openParquet() : inferText(path, inputs, options, context)),
      folder,
      inputs,
      true,
    );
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
  await writeToTable(
    localPath(format.path),
    format.output(style),
    overwrite,
    (output) => encodeFile(fields, counter.count(batches), output, context.workers),
    context,
  );
  return counter.rows;
}
