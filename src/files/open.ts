import { counted } from '../errors/wording.js';
import type { RowSource } from '../runtime/row-source.js';
import { inspect } from './io/decode.js';
import { refusal } from './io/errors.js';
import { detectFormat, type Format, formatNamed, formatOfPath, isSameKind } from './io/formats.js';
import { type LocateContext, type Located, locate } from './io/locate.js';
import type { StoredFile } from './io/stored-file.js';
import { readingOptions, type TypeResolver } from './options/reading.js';
import { withPartitions } from './partitions.js';
import type { Input } from './text/layouts.js';
import { inferText } from './text/open-text.js';

export interface FileRequest {
  /** A file, a folder, a glob or a pipe. */
  readonly path: string;
  /** Absent: from each file's extension, or else its content. */
  readonly format?: string;
  readonly options: ReadonlyMap<string, string>;
}

interface FileContext extends LocateContext {
  /** Reads a type's name as the session's dialect does. */
  readonly resolveType?: TypeResolver;
}

/** The rows of some files as one table, with the types that all of their values call for. */
export async function openFiles(request: FileRequest, context: FileContext): Promise<RowSource> {
  const { path } = request;
  const format = request.format === undefined ? undefined : formatNamed(request.format);
  const options = readingOptions(request.options, format ?? formatOfPath(path), context.resolveType);
  const located = await locate(path, context);
  const inputs = await inspectFiles(dataFiles(located, format, context), format, options.encoding);
  if (inputs.length === 0) throw refusal(path, 'the folder holds no files');
  const source = isParquet(path, inputs)
    ? await (await import('./parquet-files.js')).openParquetFiles(inputs, context)
    : await inferText(path, inputs, options, context);
  return withPartitions(source, located.folder, inputs);
}

/** A folder of exports often holds a README or the like as well. */
function dataFiles(
  { files, folder }: Located,
  format: Format | undefined,
  { notify }: FileContext,
): readonly StoredFile[] {
  const isData = ({ name }: StoredFile): boolean =>
    (format ? isSameKind(formatOfPath(name), format) : formatOfPath(name) !== undefined) ||
    /[/\\]part-[^./\\]*$/.test(name);
  const others = files.filter((file) => !isData(file));
  if (folder === undefined || others.length === 0 || others.length === files.length) return files;
  notify(`Left out ${counted(others.length, 'file')} of another kind in '${folder}', such as '${others[0].name}'.`);
  return files.filter(isData);
}

export async function inspectFiles(
  files: readonly StoredFile[],
  format: Format | undefined,
  encoding?: string,
): Promise<Input[]> {
  const inputs: Input[] = [];
  for (const file of files) {
    const content = await inspect(file, encoding);
    // read_csv reads a .tsv file too, and its extension still tells the likely delimiter.
    const declared = format === 'csv' && formatOfPath(file.name) === 'tsv' ? 'tsv' : format;
    inputs.push({ content, format: detectFormat(content, declared) });
  }
  return inputs;
}

function isParquet(path: string, inputs: readonly Input[]): boolean {
  const [parquet, text] = [true, false].map((wanted) => inputs.find(({ format }) => (format === 'parquet') === wanted));
  if (parquet && text) {
    const names = [parquet, text].map(({ content }) => `'${content.file.name}'`).join(' and ');
    throw refusal(
      path,
      `it mixes Parquet with text files, as ${names} show`,
      "Pick one kind with a pattern such as '*.parquet'.",
    );
  }
  return parquet !== undefined;
}
