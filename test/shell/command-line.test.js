import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseSize } from '../../src/shell/arguments.js';
import { describeCommandLine, readInvocation } from '../../src/shell/command-line.js';
import { ENDLESS, numbers, reportsIn, scratchFolder, setsql, start } from './run.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

function invocationOf(...words) {
  const program = describeCommandLine().configureOutput({ writeErr() {} });
  return readInvocation(program.parse(words, { from: 'user' }), words);
}

describe('options', () => {
  test('scripts keep the order in which they were given', () => {
    const words = ['a.sql', '-e', '-f', '--db', 'x', '-fb.sql', '--strict', 'c.sql', '--execute=x=1', '-', '--', '-e'];
    expect(invocationOf(...words).scripts).toEqual([
      { path: 'a.sql' },
      { sql: '-f' },
      { path: 'b.sql' },
      { path: 'c.sql' },
      { sql: 'x=1' },
      { path: '-' },
      { path: '-e' },
    ]);
  });

  test('flags become the options of the session', () => {
    const flags = '--dialect spark --strict --mode streaming --db d --read-only --threads 3 --memory-limit 1.5g';
    const remote = ['--gateway', 'http://localhost:1/a', '--verify', '--header', 'X-Token: a: b'];
    expect(invocationOf(...flags.split(' '), '--no-file-access', ...remote).session).toEqual({
      dialect: 'spark',
      strict: true,
      mode: 'streaming',
      db: 'd',
      readOnly: true,
      threads: 3,
      memoryLimit: 1.5 * 2 ** 30,
      fileAccess: false,
      gateway: { url: 'http://localhost:1/a', verify: true, headers: { 'x-token': 'a: b' } },
    });
  });

  test('sizes are powers of 1024', () => {
    expect(['512MB', '2 GiB', '64k', '100'].map(parseSize)).toEqual([512 * 2 ** 20, 2 ** 31, 65_536, 100]);
  });

  test.each([
    ['--format xml', 'Allowed choices'],
    ['--threads 0', 'above 0'],
    ['--memory-limit lots', '512MB'],
    ['--var x', 'NAME=VALUE'],
    ['--verify', 'needs --gateway'],
    ['--read-only', 'needs --db'],
    ['--gateway localhost:8083', 'takes a URL'],
  ])('%s is wrong usage', (line, message) => {
    expect(() => invocationOf(...line.split(' '))).toThrow(message);
  });

  test('the manual names every flag', () => {
    const manual = read('docs/shell.md');
    expect(describeCommandLine().options.filter(({ long }) => !manual.includes(long))).toEqual([]);
  });
});

describe.concurrent('the process', () => {
  test('--version is the version of the package', async () => {
    const { version } = JSON.parse(read('package.json'));
    expect(await setsql(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  test('--help ends quietly when nobody reads it', async () => {
    const { child, finished } = start(['--help']);
    child.stdout.destroy();
    expect(await finished).toMatchObject({ status: 0, stderr: '' });
  });

  test('a malformed header is wrong usage, and is not repeated', async () => {
    const env = { SETSQL_GATEWAY_HEADERS: 'Bearer hunter2' };
    const { status, stderr } = await setsql(['--gateway', 'http://localhost:1'], { env });
    expect([status, stderr.includes("'Name: value'"), stderr.includes('hunter2')]).toEqual([2, true, false]);
  });

  test('a piped script prints its results and nothing else', async () => {
    const input = "CREATE VIEW t(s) AS VALUES ('c'); SELECT * FROM t";
    const stdout = '+---+\n| s |\n+---+\n| c |\n+---+\n1 row in set\n';
    expect(await setsql([], { input, env: { FORCE_COLOR: '1' } })).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('a piped query loads nothing for the prompt, gzip or the network', async (context) => {
    const cwd = scratchFolder(context, {
      'list.cjs': "process.on('exit', () => console.error(process.moduleLoadList.join()))",
    });
    const { stderr } = await setsql([], { cwd, input: 'SELECT 1', nodeFlags: ['--require', './list.cjs'] });
    expect(stderr).toContain('NativeModule fs');
    expect(stderr).not.toMatch(/NativeModule (readline|zlib|https?),/);
  });

  test('-i runs first, and an error names its file and ends the run', async (context) => {
    const files = { 'init.sql': 'CREATE VIEW v AS SELECT 1 AS n', 'a.sql': 'TABLE v;\n\n  SELECT m FROM v; TABLE v' };
    const args = ['--format', 'csv', '-e', 'SELECT 0 AS z', 'a.sql', '-i', 'init.sql', '-e', 'TABLE v'];
    const { status, stdout, stderr } = await setsql(args, { cwd: scratchFolder(context, files) });
    expect([status, stdout]).toEqual([1, 'z\n0\nn\n1\n']);
    expect(stderr).toMatch(
      /^\[ERROR] a.sql, line 3, column 10: .*\n 3 \| {3}SELECT m FROM v; TABLE v\n {3}\| {10}\^\n/,
    );
  });

  test('nothing runs if a script is missing', async () => {
    const stderr = "[ERROR] Cannot read the script 'nowhere.sql': there is no such file or folder\n";
    expect(await setsql(['-e', 'SELECT 1', 'nowhere.sql'])).toEqual({ status: 2, stdout: '', stderr });
  });

  test('a report has one line for each statement, also for one that fails after its first rows', async () => {
    const failsLate = `SELECT 1 / (n - 99999) FROM (${numbers(5)}) AS t`;
    const input = `CREATE TABLE t(d DECIMAL(5, 2));\n${failsLate};\n SELEC; SELECT d FROM t; HELP IN; QUIT; SELECT 1`;
    const { status, stdout } = await setsql(['--format', 'report', '--keep-going'], { input });
    expect(status).toBe(1);
    expect(reportsIn(stdout)).toMatchObject([
      { kind: 'ok' },
      { kind: 'error', line: 2 },
      { kind: 'error', line: 3, column: 2 },
      { kind: 'rows', columns: [{ name: 'd', type: 'DECIMAL(5, 2)' }], rows: [] },
      { kind: 'rows' },
      { kind: 'ok' },
    ]);
  });

  test('--var fills a script, and commands work in one', async (context) => {
    const cwd = scratchFolder(context, { 'more.sql': `SELECT '\${who}' AS w;` });
    const input = `\\format csv\n\\o out.csv\n\\i more.sql\n\\o\n\\dialect spark\nSELECT "\${who}" AS w`;
    expect(await setsql(['--var', "who=O'Brien"], { cwd, input })).toEqual({
      status: 0,
      stdout: "w\nO'Brien\n",
      stderr: '',
    });
    expect(readFileSync(`${cwd}/out.csv`, 'utf8')).toBe("w\nO'Brien\n");
  });

  test('a script that runs itself is stopped', async (context) => {
    const { status, stderr } = await setsql(['a.sql'], { cwd: scratchFolder(context, { 'a.sql': '\\i a.sql' }) });
    expect([status, stderr.includes('limit of 20 levels')]).toEqual([1, true]);
  });

  test('statements run as they arrive, and a failure ends the run while the pipe is still open', async () => {
    const { child, untilOutput, finished } = start(['--format', 'csv']);
    child.stdin.write('SELECT 41 + 1;');
    await untilOutput('42');
    child.stdin.write('SELECT nothing;');
    expect((await finished).status).toBe(1);
  });

  const PRINTING_JOB = `SET 'execution.runtime-mode' = 'streaming';
    CREATE TABLE ticks (n INT) WITH ('connector' = 'datagen');
    CREATE TABLE shown (n INT) WITH ('connector' = 'print');
    INSERT INTO shown TABLE ticks`;

  test.each([
    ['query', numbers(12)],
    ['job', PRINTING_JOB],
  ])('a closed pipe ends a %s quietly', async (_, sql) => {
    const { child, untilOutput, finished } = start(['--format', 'csv', '-e', sql]);
    await untilOutput('\n');
    child.stdout.destroy();
    expect(await finished).toMatchObject({ status: 0, stderr: '' });
  });

  test.each([
    ['a query runs', `SELECT 'ready'; ${ENDLESS};`],
    ['the script is awaited', "SELECT 'ready';"],
  ])('Ctrl-C gives 130 while %s', async (_, input) => {
    const { child, untilOutput, finished } = start(['--keep-going']);
    child.stdin.write(input);
    await untilOutput('ready');
    child.kill('SIGINT');
    expect((await finished).status).toBe(130);
  });

  test('Ctrl-C gives 130 while nobody reads the output', async () => {
    const { child, untilOutput } = start(['--format', 'csv', '-e', numbers(12)]);
    await untilOutput('\n');
    child.stdout.pause();
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([130, null]);
    child.stdout.destroy();
  });
});
