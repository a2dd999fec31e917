// Installs the package elsewhere, as a user would. This needs the registry, so it is not part of `npm test`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'setsql-install-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const PROGRAM = `
import { type Result, Session } from 'setsql';

const result: Result = await new Session({ dialect: 'spark' }).execute('SELECT 1 UNION SELECT 2.5');
if (result.kind === 'rows') console.log(JSON.stringify(result.rows));
// @ts-expect-error: the options have types
() => new Session({ dialect: 'oracle' });
`;

function expectUsable(folder, specifier) {
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', specifier);
  const script = "COPY (VALUES (1), (2) EXCEPT VALUES (2)) TO 'a.parquet'; SELECT * FROM 'a.parquet'";
  expect(run(folder, 'node_modules/.bin/setsql', '--format', 'csv', '-e', script)).toBe('EXPR$0\n1\n');
  run(
    folder,
    join(root, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'program.ts',
  );
  expect(run(folder, process.execPath, 'program.js')).toBe('[["1.0"],["2.5"]]\n');
}

test('from a tarball', () => {
  const folder = scratchFolder();
  const tarball = join(folder, run(root, 'npm', 'pack', '--pack-destination', folder).trim().split('\n').at(-1));
  run(root, 'npx', 'publint', '--strict', tarball);
  expectUsable(folder, tarball);
});

test('from a git URL', () => {
  expectUsable(scratchFolder(), `git+${pathToFileURL(root)}`);
});

test('npm start works on a fresh clone, and leaves stdin and stdout to the shell', () => {
  const folder = scratchFolder();
  run(folder, 'git', 'clone', '--quiet', root, '.');
  const options = { cwd: folder, encoding: 'utf8', stdio: 'pipe', input: 'SELECT 1 AS n;' };
  expect(execFileSync('npm', ['start', '--silent'], options)).toBe('+---+\n| n |\n+---+\n| 1 |\n+---+\n1 row in set\n');
});
