import { expect, test } from 'vitest';
import { expectedAfter } from '../../src/syntax/expected.js';
import { errorOf, FLINK } from './support.js';

/** `^` marks where the error must point. */
function errorAt(marked) {
  const error = errorOf(marked.replace('^', ''));
  expect(error.span.start).toBe(marked.indexOf('^'));
  return error;
}

test.each([
  ['^SELEC 1', "Unexpected 'SELEC'", "Did you mean 'SELECT'?"],
  ['SELECT a ^FORM t', "Unexpected 'FORM'", "Did you mean 'FROM'?"],
  ['SELECT a FROM t ^UNOIN SELECT 1', "Unexpected 'UNOIN'", "Did you mean 'UNION'?"],
  ['SELECT a, ^FROM t', "Unexpected 'FROM': expected an expression", 'Remove the comma before it.'],
  ['SELECT 1 UNION^ -- more', 'The statement ends too early: expected a query', undefined],
  ['SELECT * FROM^', 'The statement ends too early: expected a table', undefined],
  ['SELECT f(1 ^2)', "Unexpected '2': expected ',' or ')'", undefined],
  ['SELECT a BETWEEN 1^', 'The statement ends too early: expected AND', undefined],
  ['SELECT CASE WHEN a THEN b ^FROM t', "Unexpected 'FROM': expected WHEN, ELSE or END", undefined],
  [
    'SELECT 1 ORDER BY 1 ^UNION SELECT 2',
    "Unexpected 'UNION'",
    'Put an operand that has its own ORDER BY or LIMIT in brackets.',
  ],
  ['SELECT 1 ^SELECT 2', "Unexpected 'SELECT'", 'Is a semicolon or a set operator missing before it?'],
  ['CREATE TABLE t (a INT, b^)', "Unexpected ')': expected a type", undefined],
  [
    'SELECT t.a + ^when FROM t',
    "Unexpected 'when': expected an expression",
    'WHEN is a reserved word. As a name, write `when`.',
  ],
  ["SELECT ^'a", 'This string is never closed', undefined],
  ['SELECT 1 ^/* a', 'This comment is never closed', undefined],
  ['SELECT ^‘a’', "Unexpected character '‘'", "Use the straight quote '."],
  ['SELECT ^\u001b[2J', 'Unexpected character U+001B', undefined],
  ['VALUES (1), (2), (3 ^4), (5)', "Unexpected '4': expected ')' or ','", undefined],
])('%s', (marked, message, hint) => {
  const error = errorAt(marked);
  expect([error.code, error.message, error.hint]).toEqual(['syntax', message, hint]);
});

test('a bracket that is never closed is pointed out', () => {
  expect(errorAt('SELECT f((1), 2^').notes).toEqual([
    { message: 'This bracket is never closed', span: { start: 8, end: 9 } },
  ]);
});

test.each([
  ['SELECT sum(a) ^OVER (ORDER BY a) FROM t', 'Window functions'],
  ['SELECT * FROM TABLE(TUMBLE(TABLE ^t, DESCRIPTOR(a), 1))', 'TUMBLE'],
  ['SELECT ARRAY^[1, 2]', 'Nested types (ARRAY)'],
  ['CREATE TABLE t (a MAP^<INT, INT>)', 'Nested types (MAP)'],
  ['CREATE TABLE t (a ROW(^x INT))', 'Nested types (ROW)'],
  ['CREATE TABLE t (a INT, b ^AS a + 1)', 'Computed columns'],
  ['CREATE TABLE t (a TIMESTAMP(3), WATERMARK FOR ^a AS a)', 'Watermarks'],
  ['SELECT a FROM t GROUP BY a ^GROUPING SETS ((a))', 'GROUPING SETS'],
  ['SELECT transform(a, x ^-> x)', 'Lambda functions'],
  ['SELECT * FROM t ^PIVOT (sum(a) FOR b IN (1))', 'PIVOT'],
  ['SELECT * FROM t ^LATERAL VIEW explode(a) x', 'LATERAL VIEW'],
  ["SELECT * FROM t ^/*+ OPTIONS('path' = 'b') */", 'The OPTIONS hint'],
  ['^USE db', 'The USE statement'],
  ['^ALTER TABLE t RENAME TO u', 'The ALTER statement'],
  ['CREATE ^DATABASE d', 'CREATE DATABASE'],
  ['^EXECUTE STATEMENT SET BEGIN INSERT INTO t VALUES (1); END', 'Statement sets'],
])('%s is refused by name', (marked, feature) => {
  expect(errorAt(marked)).toMatchObject({ code: 'unsupported', message: expect.stringContaining(feature) });
});

test.each([
  ['SELECT a FROM ', ['table'], 'LATERAL'],
  ['INSERT INTO ', ['table'], 'TABLE'],
  ['SELECT a FROM t WHERE ', ['column'], 'EXISTS'],
  ['SELECT a IN (1, 2, ', ['column'], 'NULL'],
  ['SELECT CAST(a AS ', ['type'], 'DOUBLE'],
  ['SELECT a FROM t UNION ', [], 'ALL'],
])('after %j', (text, names, word) => {
  expect(expectedAfter(text, FLINK)).toMatchObject({ names, words: expect.arrayContaining([word]) });
});
