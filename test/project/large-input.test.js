// Large but ordinary input answers, and input past a limit is refused, both under a 2 GB heap.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/errors/limits.js';

const root = join(import.meta.dirname, '../..');
const TABLE = 'CREATE TABLE t(x INT); INSERT INTO t VALUES (1), (2), (NULL);';

function lastReport(sql) {
  const args = ['--max-old-space-size=2048', 'bin/setsql.js', '--format', 'report'];
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: root,
    input: TABLE + sql,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return JSON.parse(stdout.trimEnd().split('\n').at(-1));
}

const list = (length, item, separator = ', ') => Array.from({ length }, (_, i) => item(i)).join(separator);
const nest = (levels, wrap, core) => Array.from({ length: levels }).reduce((inner, _, i) => wrap(inner, i), core);
const count = (query) => `SELECT COUNT(*) FROM (${query})`;

const ANSWERED = {
  '5,000 operands': [() => count(list(5000, (i) => `SELECT ${i % 4000}`, ' UNION ')), '4000'],
  '5,000 operands of alternating operators': [
    () => count(`${list(2500, (i) => `SELECT ${i} EXCEPT SELECT ${i - 3} UNION `, '')} SELECT -1`),
    '4',
  ],
  '5,000 ORs': [() => count(`SELECT x FROM t WHERE ${list(5000, (i) => `x = ${i + 2}`, ' OR ')}`), '1'],
  'an IN list of 50,000': [() => count(`SELECT x FROM t WHERE x IN (${list(50_000, (i) => i + 2)})`), '1'],
  '100,000 rows of VALUES': [() => count(`VALUES ${list(100_000, (i) => `(${i}, 'r${i}')`)}`), '100000'],
  '100 levels of brackets': [() => nest(100, (inner) => `(${inner})`, 'SELECT 7'), '7'],
  '100 levels of NOT IN': [
    () => nest(100, (inner) => `SELECT x FROM t WHERE x NOT IN (${inner})`, 'SELECT x FROM t WHERE x = 1'),
    '1',
  ],
  '100 levels of correlation': [
    () =>
      nest(
        100,
        (inner, i) => `SELECT MAX(x) FROM t AS t${i + 1} WHERE x >= (${inner} AND t${i}.x <= t${i + 1}.x)`,
        'SELECT MAX(x) FROM t AS t0 WHERE TRUE',
      ),
    '2',
  ],
  '2,000 columns': [
    () => count(`SELECT ${list(2000, (i) => `x + ${i}`)} FROM t EXCEPT SELECT ${list(2000, (i) => i + 1)}`),
    '2',
  ],
  'a 10 MB cell': [() => `SELECT CHAR_LENGTH(s) FROM (SELECT '${'x'.repeat(1e7)}' AS s EXCEPT SELECT 'x')`, '10000000'],
  'a pattern that would make a backtracking matcher explode': [
    () => `SELECT REGEXP(s, '(a+)+b') OR s LIKE '${'%a'.repeat(40)}%b' FROM (SELECT REPEAT('a', 50000) AS s)`,
    'FALSE',
  ],
  '100,000 statements': [
    () => `${list(100_000, (i) => `INSERT INTO t VALUES (${i});`, '\n')} ${count('TABLE t')}`,
    '100003',
  ],
};

test.each(Object.keys(ANSWERED))('answers %s', (name) => {
  const [sql, answer] = ANSWERED[name];
  expect(lastReport(sql())).toMatchObject({ rows: [[answer]] });
});

const REFUSED = {
  statementBytes: () => `SELECT '${'x'.repeat(LIMITS.statementBytes.value)}'`,
  nesting: () => `SELECT ${nest(100_000, (inner) => `(${inner})`, '1')}`,
  columns: () => `SELECT ${list(LIMITS.columns.value + 1, () => 'x')} FROM t`,
  builtStringBytes: () => "SELECT REPEAT('ab', 2000000000)",
  planNodes: () =>
    `CREATE VIEW v0 AS TABLE t; ${list(40, (i) => `CREATE VIEW v${i + 1} AS TABLE v${i} UNION TABLE v${i};`, '')} TABLE v40`,
};

test.each(Object.keys(REFUSED))('refuses input past the limit on %s', (name) => {
  expect(lastReport(REFUSED[name]()).message).toContain(`limit of ${LIMITS[name].text}`);
});

test('the manual states every limit', () => {
  const page = readFileSync(join(root, 'docs/limits.md'), 'utf8');
  expect(Object.values(LIMITS).filter(({ subject, text }) => !page.includes(`| ${subject} | ${text} |`))).toEqual([]);
});
