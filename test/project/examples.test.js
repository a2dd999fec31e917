import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');

function run(name, ...flags) {
  const args = ['bin/setsql.js', '--format', 'report', ...flags, join('examples', name)];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const resultsOf = (...args) => run(...args).flatMap(({ rows }) => rows?.flat().join(' ') ?? []);

const LETTERS = ['c a b d e', 'c a b b c d e a b b', 'a b', 'a b b', 'c', 'c c'];

const EXPECTED = {
  'set-operations.sql': LETTERS,
  'tables.sql': LETTERS,
  'numbers.sql': ['3 4', '3 4', '3 3 4', '3 3 4', '1 2', '1 2 2', '3 1 2 4 5'],
  'in-and-exists.sql': ['bo 1 cy 3', 'ana 2 bo 1 cy 3', ''],
};

test.each(Object.keys(EXPECTED))('%s gives the rows of the manuals, in both dialects', (name) => {
  expect(resultsOf(name)).toEqual(EXPECTED[name]);
  expect(resultsOf(name, '--dialect', 'spark')).toEqual(EXPECTED[name]);
});

test('the CI example is SQL that Flink takes', () => {
  expect(run('ci-test.sql', '--strict').at(-1)).toEqual({ kind: 'ok' });
});

const others = readdirSync(join(root, 'examples'), { recursive: true }).filter(
  (name) => name.endsWith('.sql') && !(name in EXPECTED),
);

test.each(others)('%s runs', (name) => {
  expect(run(name).map(({ kind }) => kind)).not.toContain('error');
});
