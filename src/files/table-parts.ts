// A table's path is a folder, and each INSERT adds one file to it, as in both engines.
import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { RunContext } from '../runtime/context.js';
import { CR, LF } from './cells/ascii.js';
import type { FileOutput } from './encode.js';
import { replaceFile } from './io/atomic.js';
import { blocksOf, inspect } from './io/decode.js';
import { attempt, cannotWrite } from './io/errors.js';
import { makeFolders } from './io/folders.js';
import { formatOfPath, isSameKind } from './io/formats.js';
import { filesAt, statOf } from './io/locate.js';
import { FileReader, type StoredFile, storedFile } from './io/stored-file.js';

export type PartEncoder = (part: {
  readonly isGzip: boolean;
  readonly isAppended: boolean;
}) => AsyncIterable<Uint8Array>;
type PartFormat = Pick<FileOutput, 'format' | 'isGzip'>;

export const isOwnPart = ({ name }: StoredFile): boolean => /^part-\d+-[\da-f]+-setsql\./.test(basename(name));

let lastStamp = 0;

/** Names sort in the order of their writing, which is then the order of the rows. */
function partName({ format, isGzip }: PartFormat): string {
  lastStamp = Math.max(lastStamp + 1, Date.now() * 1000);
  return `part-${lastStamp}-${randomUUID().slice(0, 8)}-setsql.${format === 'jsonl' ? 'json' : format}${isGzip ? '.gz' : ''}`;
}

export async function writeToTable(
  path: string,
  output: PartFormat,
  overwrite: boolean,
  encode: PartEncoder,
  context: RunContext,
): Promise<void> {
  const stats = statOf(path, 'write');
  if (stats && !stats.isDirectory()) {
    const appends = !overwrite && stats.isFile() && stats.size > 0n;
    const isGzip = /\.gz$/i.test(path);
    return replaceFile(
      path,
      appends ? appended(storedFile(path, stats), output, encode) : encode({ isGzip, isAppended: false }),
      context,
    );
  }
  if (!stats && /[*?]/.test(path)) throw cannotWrite(path, 'it is a pattern, not a folder');
  if (stats) refusePartitioned(path);
  const replaced = overwrite ? replacedFiles(path, output) : [];
  attempt('write', path, () => makeFolders(path));
  await replaceFile(join(path, partName(output)), encode({ isGzip: output.isGzip, isAppended: false }), context);
  for (const file of replaced) attempt('write', file.name, () => rmSync(file.path, { force: true }));
}

/** A file beside folders such as `year=2025` would read back with NULL for the year. */
function refusePartitioned(folder: string): void {
  const entries = attempt('write', folder, () => readdirSync(folder, { withFileTypes: true }));
  const partition = entries.find((entry) => entry.isDirectory() && /^[^._=][^=]*=/.test(entry.name));
  if (!partition) return;
  throw cannotWrite(
    folder,
    `it is partitioned, as '${partition.name}' shows, and writing partitions is not supported`,
    "Insert into a table whose path is one partition's folder.",
  );
}

/** A path that is wrong by mistake must not cost the user a folder of other things. */
function replacedFiles(folder: string, { format }: PartFormat): StoredFile[] {
  const files = filesAt(folder);
  const isData = ({ path }: StoredFile): boolean =>
    relative(folder, dirname(path)) === '' &&
    (basename(path).startsWith('part-') || isSameKind(formatOfPath(path), format));
  const other = files.find((file) => !isData(file));
  if (other)
    throw cannotWrite(
      folder,
      `overwriting it would delete '${other.name}', which is in a subfolder or of another format`,
    );
  return files;
}

/** A copy of the file with the new rows behind it. */
async function* appended(file: StoredFile, output: PartFormat, encode: PartEncoder): AsyncGenerator<Uint8Array> {
  const { head, isGzip, encoding = 'utf-8' } = await inspect(file);
  const isArray = output.format === 'jsonl' && /^\s*\[/.test(new TextDecoder().decode(head));
  if (output.format === 'parquet' || isGzip || isArray || encoding !== 'utf-8') {
    throw cannotWrite(
      file.name,
      'rows can be added only to a file of plain UTF-8 lines',
      "Make the table's path a folder.",
    );
  }
  const reader = new FileReader(file);
  let lastByte: number | undefined;
  try {
    for await (const block of blocksOf(reader)) {
      lastByte = block.at(-1);
      yield block;
    }
  } finally {
    reader.close();
  }
  if (lastByte !== LF && lastByte !== CR) yield Uint8Array.of(LF);
  yield* encode({ isGzip: false, isAppended: true });
}
