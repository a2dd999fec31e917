// From a path as the user wrote it to the files that it names.
import { type BigIntStats, createReadStream, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { unescape as decodePercents } from 'node:querystring';
import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import type { RunContext } from '../../runtime/context.js';
import { attempt, errorCode, fileError, refusal } from './errors.js';
import { type StoredFile, storedFile } from './stored-file.js';

export interface LocateContext extends RunContext {
  /** Standard input, when the SQL itself does not come from there. */
  readonly stdin?: () => AsyncIterable<Uint8Array>;
}

export interface Located {
  /** In the order of their names. */
  readonly files: readonly StoredFile[];
  /** Set when the path named a folder. */
  readonly folder?: string;
}

const STDIN_PATHS = ['/dev/stdin', '/dev/fd/0', '-'];

/** Takes `file:` URLs and `~`, and refuses other schemes by name. */
export function localPath(path: string): string {
  if (path === '') throw new SqlError('file', 'The path is empty');
  if (/^file:\//i.test(path)) return decodePercents(path.replace(/^file:(\/\/(localhost)?)?/i, ''));
  const scheme = /^([a-z][a-z\d+]+):\/\//i.exec(path)?.[1];
  if (scheme)
    throw new SqlError('unsupported', `Cannot use '${path}': only local files are supported, not ${scheme}://`);
  return path === '~' || path.startsWith('~/') ? join(homedir(), path.slice(1)) : path;
}

export async function locate(written: string, context: LocateContext): Promise<Located> {
  const path = localPath(written);
  if (STDIN_PATHS.includes(path)) return { files: [await readStdin(context)] };
  const stats = statOf(path);
  if (!stats) return { files: await expandGlob(path) };
  if (stats.isDirectory()) return { files: filesAt(path), folder: path };
  if (stats.isFile()) return { files: [storedFile(path, stats)] };
  if (!stats.isFIFO() && !stats.isSocket()) throw refusal(path, 'it is a device, not a file or a pipe');
  const store = (): Promise<StoredFile> => storePipe(path, createReadStream(path), context);
  // A named pipe can be written again. One from `<(command)` cannot.
  return { files: [await (/^\/(dev|proc\/self)\/fd\//.test(path) ? once(path, context, store) : store())] };
}

export function statOf(path: string, action: 'read' | 'write' = 'read'): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw fileError(error, action, path);
  }
}

/** Flink and Spark both keep their markers and unfinished files under such names. */
const isHidden = (name: string): boolean => name.startsWith('.') || (name.startsWith('_') && !name.includes('='));

/** The file itself, or the files in a folder and its subfolders, but for hidden ones. */
export function filesAt(path: string, visited = new Set<string>()): StoredFile[] {
  const stats = statOf(path);
  if (!stats?.isDirectory()) return stats?.isFile() ? [storedFile(path, stats)] : [];
  // A link may lead back to a folder above.
  const identity = `${stats.dev}:${stats.ino}`;
  if (visited.has(identity)) return [];
  visited.add(identity);
  const names = attempt('read', path, () => readdirSync(path)).filter((name) => !isHidden(name));
  return names.sort().flatMap((name) => filesAt(join(path, name), visited));
}

async function expandGlob(pattern: string): Promise<StoredFile[]> {
  if (!/[*?[{]/.test(pattern)) throw missingFile(pattern);
  const { globSync } = await import('tinyglobby');
  const options = { absolute: pattern.startsWith('/'), onlyFiles: false, expandDirectories: false };
  // Round brackets are common in names, as in `orders (2).csv`, and nobody means them as a group.
  const matches = globSync(pattern.replace(/[()]|^!/g, '\\$&'), options).sort();
  const files = matches
    .filter((path) => !/^_(SUCCESS|temporary|metadata)$/.test(basename(path)))
    .flatMap((path) => filesAt(path));
  if (files.length === 0) throw refusal(pattern, 'no file matches the pattern');
  return [...new Map(files.map((file) => [file.name, file])).values()];
}

function missingFile(path: string): SqlError {
  const folder = dirname(path);
  const neighbours = statOf(folder) ? attempt('read', folder, () => readdirSync(folder)) : [];
  return refusal(path, 'there is no such file or folder', didYouMean(basename(path), neighbours));
}

async function storePipe(name: string, blocks: AsyncIterable<Uint8Array>, { signal }: RunContext): Promise<StoredFile> {
  return (await import('./pipes.js')).storePipe(name, blocks, signal);
}

function readStdin(context: LocateContext): Promise<StoredFile> {
  const { stdin } = context;
  const [name] = STDIN_PATHS;
  if (!stdin)
    throw refusal(name, 'standard input is not free for data', 'Give the SQL with -e or -f, and pipe the data in.');
  return once(name, context, () => storePipe(name, stdin(), context));
}

/** By session, for which its pool of workers stands. */
const pipesRead = new WeakMap<object, Map<string, Promise<StoredFile>>>();

/** Later statements get the same bytes. After a failure they get the failure, and not the rest of the pipe. */
function once(path: string, { workers }: RunContext, read: () => Promise<StoredFile>): Promise<StoredFile> {
  const pipes = pipesRead.get(workers) ?? new Map<string, Promise<StoredFile>>();
  const file = pipes.get(path) ?? read();
  pipesRead.set(workers, pipes.set(path, file));
  return file;
}
