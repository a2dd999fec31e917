import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, setsql, start } from '../shell/run.js';

const ROOT = join(import.meta.dirname, '../..');

test('the manual shows what the commands print', async () => {
  const blocks = [
    ...readFileSync(join(ROOT, 'docs/diff.md'), 'utf8').matchAll(/```console\n\$ setsql (.*)\n([^`]*)```/g),
  ];
  expect(blocks.length).toBeGreaterThan(2);
  for (const [, command, stdout] of blocks) {
    expect(await setsql(command.split(' '), { cwd: join(ROOT, 'examples/reconcile') })).toMatchObject({
      status: 1,
      stdout,
    });
  }
});

test('equal files give 0, with a reader option and standard input', async (context) => {
  const cwd = scratchFolder(context, { 'a.csv': 'x,y\n1,-\n' });
  const args = [
    '--format',
    'json',
    'diff',
    'a.csv',
    '-',
    '--left-option',
    'null_text=-',
    '--right-option',
    'format=jsonl',
  ];
  const { status, stdout, stderr } = await setsql(args, { cwd, input: '{"x": 1, "y": null}\n' });
  expect([status, JSON.parse(stdout), stderr]).toEqual([0, [], 'No differences in 1 row\n']);
});

test.for([
  [['a.csv', 'missing.csv'], "Cannot read 'missing.csv'"],
  [['a.csv', 'a.csv', '--tolerance', '1'], '--tolerance needs --key'],
  [['a.csv', 'a.csv', '--key', 'x', '--tolerance', '1%'], 'Write a number'],
])('trouble gives 2: %j', async ([args, message], context) => {
  const cwd = scratchFolder(context, { 'a.csv': 'x\n1\n' });
  expect(await setsql(['diff', ...args], { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a closed pipe ends the run quietly, and the status still tells', async (context) => {
  const cwd = scratchFolder(context, { 'a.csv': 'x\n1\n', 'b.csv': 'x\n2\n' });
  const { child, finished } = start(['diff', 'a.csv', 'b.csv', '--format', 'csv'], { cwd });
  child.stdout.destroy();
  expect(await finished).toMatchObject({ status: 1, stderr: '' });
});
