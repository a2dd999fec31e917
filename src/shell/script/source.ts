import { accessSync, constants, createReadStream, statSync } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { SqlError } from '../../errors/sql-error.js';
import { reasonOf } from '../../errors/system-error.js';
import type { RunContext } from '../../runtime/context.js';
import { decodeScript } from './decode.js';

export type Script = { readonly path: string } | { readonly sql: string };

export const STDIN: Script = { path: '-' };

export const readsStdin = (script: Script): boolean => 'path' in script && ['-', '/dev/stdin'].includes(script.path);

/** The script's file, if it has one. */
export const pathOf = (script: Script): string | undefined =>
  'path' in script && !readsStdin(script) ? script.path : undefined;

export function checkReadable(script: Script): void {
  const path = pathOf(script);
  if (path === undefined) return;
  const refusal = (cause: string, hint?: string): SqlError =>
    new SqlError('file', `Cannot read the script '${path}': ${cause}`, { hint });
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    throw refusal(reasonOf(error), /^(select|values|table)\s/i.test(path) ? 'Put -e before SQL' : undefined);
  }
  if (statSync(path).isDirectory()) throw refusal('it is a folder');
}

export function textOf(
  script: Script,
  { signal, notify }: Pick<RunContext, 'signal' | 'notify'>,
): AsyncIterable<string> | Iterable<string> {
  if ('sql' in script) return [script.sql];
  const path = pathOf(script);
  const bytes = addAbortSignal(signal, path === undefined ? process.stdin : createReadStream(path));
  return decodeScript(bytes, path === undefined ? 'The script' : `The script '${path}'`, notify);
}
