import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { SqlError } from '../errors/sql-error.js';
import { Output, OutputClosed } from './output.js';

const IS_WINDOWS = process.platform === 'win32';
const DEFAULT_PAGER = IS_WINDOWS ? 'more' : 'if command -v less >/dev/null; then less -S; else more; fi';
const NOT_FOUND = 127;

const statusOf = async (child: ChildProcess): Promise<number | null> => (await once(child, 'exit'))[0];

/** Gives back what the user saved. The variables hold a command line, so the system's shell reads them. */
export async function editText(text: string): Promise<string> {
  const editor = process.env.VISUAL || process.env.EDITOR || (IS_WINDOWS ? 'notepad' : 'vi');
  const folder = await mkdtemp(join(tmpdir(), 'setsql-edit-'));
  try {
    const path = join(folder, 'statement.sql');
    await writeFile(path, text && `${text}\n`);
    const child = IS_WINDOWS
      ? spawn(`${editor} "${path}"`, { shell: true, stdio: 'inherit' })
      : spawn('/bin/sh', ['-c', `${editor} "$1"`, 'sh', path], { stdio: 'inherit' });
    const status = await statusOf(child);
    if (status === 0) return await readFile(path, 'utf8');
    const cause = status === NOT_FOUND ? 'was not found' : 'failed, so nothing was run';
    throw new SqlError('file', `The editor '${editor}' ${cause}`, { hint: 'The variable EDITOR names the editor' });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function page(pieces: AsyncIterable<string | Uint8Array>): Promise<void> {
  const pager = process.env.PAGER || DEFAULT_PAGER;
  const child = spawn(pager, { shell: true, stdio: ['pipe', 'inherit', 'inherit'] });
  const exited = statusOf(child);
  const input = child.stdin as Writable;
  try {
    const output = new Output(input);
    for await (const piece of pieces) await output.write(piece);
  } catch (error) {
    // The user may leave before the end.
    if (!(error instanceof OutputClosed || input.destroyed)) throw error;
  } finally {
    input.end();
    await exited;
  }
  if ((await exited) === NOT_FOUND) {
    throw new SqlError('file', `The pager '${pager}' was not found`, { hint: 'The variable PAGER names the pager' });
  }
}
