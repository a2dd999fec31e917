import { expect, test } from 'vitest';
import { parseQuery, parseStatement, parseStatementPausing } from '../../src/syntax/parse.js';
import { ScriptSplitter, splitScript } from '../../src/syntax/split.js';
import { errorOf, FLINK, repeat, SPARK } from './support.js';

const firstItem = (text, options = FLINK) => parseQuery(`SELECT ${text}`, options).items[0].expression;

test('long lists and chains come out flat', () => {
  expect(parseQuery(`VALUES ${repeat(100_000, (i) => `(${i}, 'a')`)}`, FLINK).rows).toHaveLength(100_000);
  expect(firstItem(`a IN (${repeat(50_000, String)})`).items).toHaveLength(50_000);
  expect(firstItem(repeat(5000, (i) => `a = ${i}`, ' OR ')).operands).toHaveLength(5000);
  expect(
    parseQuery(
      repeat(5000, (i) => `SELECT ${i}`, ' UNION '),
      FLINK,
    ).steps,
  ).toHaveLength(4999);
});

test.each([[FLINK], [SPARK]])('a literal and a comment of 10 MB', (options) => {
  const value = 'a;, '.repeat(2_500_000);
  const [{ text }] = splitScript(`0, '${value}', 1 /* ${value} */;`, options);
  expect(parseQuery(`SELECT ${text}`, options).items[1].expression.value === value).toBe(true);
});

test('a script of 100,000 statements', () => {
  expect(splitScript('SELECT 1;\n'.repeat(100_000), FLINK).at(-1)).toEqual({
    text: 'SELECT 1',
    line: 100_000,
    column: 1,
  });
});

test('a quote that never closes does not take the whole script into memory', () => {
  const splitter = new ScriptSplitter(() => FLINK);
  const chunk = 'a;'.repeat(4 * 1024 * 1024);
  const statements = ["SELECT '", ...Array(100).fill(chunk)].flatMap((text) => [...splitter.push(text)]);
  expect([statements.length, ...splitter.end()]).toEqual([1]);
  expect(errorOf(statements[0].text).code).toBe('limit');
});

test('a long parse pauses, and other statements may be parsed meanwhile', async () => {
  const text = `VALUES ${repeat(2000, (i) => `(${i} + ?)`)}`;
  const paused = await parseStatementPausing(text, FLINK, async () => parseQuery('SELECT ?', SPARK));
  expect(JSON.stringify(paused) === JSON.stringify(parseStatement(text, FLINK))).toBe(true);
  await expect(parseStatementPausing(text, FLINK, () => Promise.reject(new Error('stop')))).rejects.toThrow('stop');
});

const NESTINGS = {
  brackets: (n) => `SELECT ${'('.repeat(n)}1${')'.repeat(n)}`,
  subqueries: (n) => `${'SELECT * FROM ('.repeat(n)}SELECT 1${')'.repeat(n)}`,
  CASE: (n) => `SELECT ${'CASE WHEN a THEN '.repeat(n)}1${' END'.repeat(n)}`,
  NOT: (n) => `SELECT ${'NOT '.repeat(n)}a`,
  sums: (n) => `SELECT a${' + a'.repeat(n)}`,
  joins: (n) => `SELECT 1 FROM t${', t'.repeat(n)}`,
};

test.each(Object.entries(NESTINGS))('%s nest to the limit and no further', (_, nested) => {
  expect(parseQuery(nested(500), FLINK).kind).toBe('select');
  expect(errorOf(nested(501))).toMatchObject({ code: 'limit', message: 'Nesting is past the limit of 500 levels' });
});

test('a statement has limits of size', () => {
  expect(errorOf(`SELECT '${'é'.repeat(8 * 1024 * 1024)}'`).message).toContain('limit of 16 MB');
  expect(errorOf(`SELECT ${'CASE a WHEN 1, 2 THEN '.repeat(60)}0${' END'.repeat(60)}`).code).toBe('limit');
  expect(errorOf(`VALUES 1${',1'.repeat(3_000_000)}`).message).toContain('limit of 3,000,000');
});
