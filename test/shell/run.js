import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SETSQL, Terminal } from './terminal.js';

/** A folder that holds `files`, and goes when the test ends. */
export function scratchFolder({ onTestFinished }, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'setsql-shell-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Starts the shell on pipes. `finished` gives its status and all that it wrote. */
export function start(args, { cwd, env, nodeFlags = [] } = {}) {
  const child = spawn(process.execPath, [...nodeFlags, SETSQL, ...args], { cwd, env: { ...process.env, ...env } });
  const written = { stdout: '', stderr: '' };
  for (const name of Object.keys(written))
    child[name].setEncoding('utf8').on('data', (text) => (written[name] += text));
  // The shell may end without reading all of its input.
  child.stdin.on('error', () => {});
  const finished = once(child, 'close').then(([status]) => ({ status, ...written }));
  const untilOutput = async (text) => {
    while (!written.stdout.includes(text)) {
      const { stderr } = await Promise.race([once(child.stdout, 'data'), finished]);
      if (stderr !== undefined) throw new Error(`Ended without printing ${text}: ${stderr}`);
    }
  };
  return { child, finished, untilOutput };
}

export function setsql(args, { input = '', ...options } = {}) {
  const { child, finished } = start(args, options);
  child.stdin.end(input);
  return finished;
}

export const reportsIn = (stdout) => stdout.trimEnd().split('\n').map(JSON.parse);

/** A terminal that shows its first prompt, and is closed when the test ends. */
export async function openPrompt(context, { files, ...options } = {}) {
  const folder = options.folder ?? scratchFolder(context, files);
  const terminal = new Terminal({ ...options, folder });
  context.onTestFinished(() => terminal.close());
  await terminal.untilPrompt();
  return Object.assign(terminal, { folder });
}

const DIGITS = '(VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9))';

/** A query for the numbers below a power of ten, in the column `n`. */
export function numbers(digits) {
  const places = Array.from({ length: digits }, (_, i) => i);
  const sum = places.map((i) => `CAST(d${i} AS BIGINT) * ${10 ** (digits - 1 - i)}`).join(' + ');
  return `SELECT ${sum} AS n FROM ${places.map((i) => `${DIGITS} AS t${i}(d${i})`).join(' CROSS JOIN ')}`;
}

/** Takes hours, and prints nothing meanwhile. */
export const ENDLESS = `SELECT SUM(n % 7) FROM (${numbers(12)}) AS t`;
