import { accessSync, constants, createReadStream, statSync } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { SqlError } from '../errors/sql-error.js';
import { checkpoint } from '../runtime/context.js';
import { ScriptSplitter, type SourceStatement } from '../syntax/split.js';
import { decodeScript } from './script-text.js';
import type { Shell } from './shell.js';

export type Script = { readonly path: string } | { readonly sql: string };

export const STDIN: Script = { path: '-' };

export const readsStdin = (script: Script): boolean => 'path' in script && ['-', '/dev/stdin'].includes(script.path);

const CAUSES: Readonly<Record<string, string>> = { ENOENT: 'there is no such file', EACCES: 'permission is denied' };

/** So that a slip in the last script's name does not come to light after the first has run. */
export function checkReadable(script: Script): void {
  if ('sql' in script || readsStdin(script)) return;
  const refusal = (cause: string): SqlError =>
    new SqlError('file', `Cannot read the script '${script.path}': ${cause}`);
  try {
    accessSync(script.path, constants.R_OK);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw refusal(CAUSES[code] ?? message);
  }
  if (statSync(script.path).isDirectory()) throw refusal('it is a folder');
}

function textOf(script: Script, shell: Shell, signal: AbortSignal): AsyncIterable<string> | string[] {
  if ('sql' in script) return [script.sql];
  const [name, bytes] = readsStdin(script)
    ? ['The script', process.stdin]
    : [`'${script.path}'`, createReadStream(script.path)];
  return decodeScript(addAbortSignal(signal, bytes), name, (message) => shell.messages.notice(message));
}

/** Each statement runs as soon as its end has arrived. Says whether the script ran to its end. */
async function runScript(shell: Shell, script: Script, signal: AbortSignal): Promise<boolean> {
  const origin = 'path' in script && !readsStdin(script) ? script.path : undefined;
  const splitter = new ScriptSplitter(() => shell.engine.dialect.lexer);
  const runAll = async (statements: Iterable<SourceStatement>): Promise<boolean> => {
    for (const statement of statements) {
      await checkpoint({ signal });
      if (!(await shell.run(statement, origin, signal)) && !shell.invocation.keepGoing) return false;
    }
    return true;
  };
  for await (const text of textOf(script, shell, signal)) if (!(await runAll(splitter.push(text)))) return false;
  return runAll(splitter.end());
}

export async function runScripts(shell: Shell, scripts: readonly Script[], signal: AbortSignal): Promise<void> {
  for (const script of scripts) if (!(await runScript(shell, script, signal))) return;
}
