import { describe, expect, test } from 'vitest';
import { generateModule } from '../../bin/dev/compile-grammar.js';
import { parseQuery } from '../../src/syntax/parse.js';
import { childrenOf } from '../../src/syntax/walk.js';
import { parseChecked } from './invariants.js';
import { print } from './print.js';
import { FLINK, SPARK, shapeOf } from './support.js';

const reading = (text, options = FLINK) => print(parseChecked(text, options), options);
const expression = (text, options) => reading(`SELECT ${text}`, options).slice('SELECT '.length);

describe('expressions', () => {
  test.each([
    ['a-1', '(a - 1)'],
    ['1 + 2 * -3 - 4', '((1 + (2 * (- 3))) - 4)'],
    ['a | b ^ c & d || e', '(a | (b ^ (c & (d || e))))'],
    ['a OR b AND NOT c = 1 OR d', '(a OR (b AND (NOT (c = 1))) OR d)'],
    ['a BETWEEN 1 AND 2 AND b', '((a BETWEEN (1) AND 2) AND b)'],
    ['a NOT BETWEEN SYMMETRIC -1 AND 2', '(a NOT BETWEEN SYMMETRIC ((- 1)) AND 2)'],
    ['a = b IS NOT NULL', '((a = b) IS NOT NULL)'],
    ["a NOT LIKE b || '%' ESCAPE '!'", "(a NOT LIKE (b || '%') ESCAPE '!')"],
    ['-a::INT', '(- (a :: INT))'],
    ['((SELECT 1))', '(SELECT 1)'],
    ['((SELECT 1) UNION (SELECT 2))', '((SELECT 1) UNION (SELECT 2))'],
    ['(a, b) IN ((1, 2))', '(ROW(a, b) IN (ROW(1, 2)))'],
    ['a = ANY ((SELECT 1))', '(a = ANY (SELECT 1))'],
    ['a = any(b)', '(a = any(b))'],
    ['a < SOME (1, 2)', '(a < SOME (VALUES ROW(1), ROW(2)))'],
    ['a NOT EXISTS (TABLE t)', '(NOT (a EXISTS (TABLE t)))'],
    ["POSITION('a' IN (b))", "POSITION('a' IN b)"],
    ['TRIM(LEADING (a) FROM b)', 'TRIM(LEADING (a) FROM b)'],
    ['count(DISTINCT a) FILTER (WHERE b) filter', 'count(DISTINCT a) FILTER (WHERE b) AS filter'],
    ["INTERVAL '1' DAY", "(INTERVAL '1' DAY)"],
    ["INTERVAL '1 day' d", "(INTERVAL '1 day') AS d"],
    ['INTERVAL -1 DAY - 2 HOURS', '(INTERVAL -1 DAY -2 HOURS)'],
    ['FLOOR(INTERVAL 1 DAY TO HOUR)', 'FLOOR((INTERVAL 1 DAY TO HOUR))'],
    ['a::DOUBLE PRECISION', '(a :: DOUBLE PRECISION)'],
    ['CASE a WHEN 1, 2 THEN b END', 'CASE a WHEN 1 , 2 THEN b END'],
    ['interval - 1', '(interval - 1)'],
    ['CAST(a AS timestamp(3) with local time zone)', 'CAST(a AS TIMESTAMP(3) WITH LOCAL TIME ZONE)'],
    [
      'user, value v, date, year year, left(count, 1), t.select, 1 AS from',
      'user, value AS v, date, year AS year, left(count, 1), t.select, 1 AS from',
    ],
    ['CASE WHEN order THEN group ELSE end END', 'CASE WHEN order THEN group ELSE end END'],
  ])('%s', (text, grouped) => expect(expression(text)).toBe(grouped));

  // Flink 2.3.0 and Spark 4.3.0 confirmed each side.
  test.each([
    ['a = b IN (1)', '(a = (b IN (1)))', '((a = b) IN (1))'],
    ['(a = b) IN (1)', '((a = b) IN (1))', '((a = b) IN (1))'],
    ['1st', '1 AS st', '1st'],
    ["'a\\tb'", "'a\\tb'", "'a\tb'"],
  ])('%s in each dialect', (text, flink, spark) => {
    expect([expression(text, FLINK), expression(text, SPARK)]).toEqual([flink, spark]);
  });

  test('a query in two pairs of brackets after IN is a subquery in Flink and a value in Spark', () => {
    const kindIn = (options) => parseQuery('SELECT a IN ((SELECT 1))', options).items[0].expression.kind;
    expect([kindIn(FLINK), kindIn(SPARK)]).toEqual(['inQuery', 'inList']);
  });

  test('parameters are numbered in the order of the text', () => {
    const { items } = parseQuery("SELECT ?, '?', ? /* ? */, ?", FLINK);
    expect(items.map((item) => item.expression.index)).toEqual([0, undefined, 1, 2]);
  });
});

describe('queries and statements', () => {
  test.each([
    [
      'TABLE a UNION TABLE b INTERSECT TABLE c MINUS ALL TABLE d',
      '(TABLE a) UNION ((TABLE b) INTERSECT (TABLE c)) MINUS ALL (TABLE d)',
    ],
    ['VALUES 1 UNION SELECT 2 ORDER BY 1 LIMIT 1', '((VALUES ROW(1)) UNION (SELECT 2)) ORDER BY 1 LIMIT 1'],
    ['SELECT * EXCEPT (a) FROM t', 'SELECT * EXCEPT (a) FROM t'],
    ['SELECT * EXCEPT (SELECT a)', '(SELECT *) EXCEPT (SELECT a)'],
    ['SELECT a FROM t OFFSET 1 ROW FETCH NEXT ROW ONLY', '(SELECT a FROM t) OFFSET 1 ROWS FETCH FIRST 1 ROWS ONLY'],
    ['SELECT 1 FROM a, b LEFT OUTER JOIN c USING (k)', 'SELECT 1 FROM ((a , b) LEFT JOIN c USING (k))'],
    ['SELECT 1 FROM a anti JOIN b ON p', 'SELECT 1 FROM (a ANTI JOIN b ON p)'],
    ['SELECT 1 FROM ((VALUES (1)) t(a))', 'SELECT 1 FROM (VALUES ROW(1)) AS t (a)'],
    ['SELECT 1 FROM VALUES (1), (a) t, u', 'SELECT 1 FROM (VALUES ROW(1), ROW(a) AS t , u)'],
    [
      "SELECT 1 FROM read_csv('f', header = false, a => 1) r",
      "SELECT 1 FROM TABLE(read_csv('f', header => FALSE, a => 1)) AS r",
    ],
    ['INSERT INTO t (SELECT a);', 'INSERT INTO t SELECT a'],
    [
      'CREATE TABLE t (a INT PRIMARY KEY NOT ENFORCED, b CHAR NOT NULL)',
      'CREATE TABLE t (a INT, b CHAR NOT NULL, PRIMARY KEY (a)) WITH ()',
    ],
    [
      "CREATE TEMP VIEW v USING csv OPTIONS (header true) LOCATION 'p'",
      "CREATE TEMPORARY TABLE v USING csv WITH ('header' = 'true', 'path' = 'p')",
    ],
    ["DESC 'f.csv'", "DESCRIBE TABLE 'f.csv'"],
    ['DESCRIBE TABLE t', 'DESCRIBE t'],
    ['SET table.exec.state-ttl = 10 s', "SET 'table.exec.state-ttl' = '10 s'"],
    ["COPY t TO 'f' (HEADER, DELIMITER ';')", "COPY (TABLE t) TO 'f' ('HEADER' = 'true', 'DELIMITER' = ';')"],
    ['ASSERT (SELECT 1) EQUALS (VALUES (1))', 'ASSERT (SELECT 1) EQUALS (VALUES ROW(1))'],
  ])('%s', (text, grouped) => expect(reading(text)).toBe(grouped));

  test('a span covers the brackets of its operands', () => {
    const text = 'CREATE VIEW v AS (SELECT (a + b) * (c))';
    const view = parseChecked(text, FLINK);
    const cut = ({ start, end }) => text.slice(start, end);
    const product = view.query.items[0].expression;
    expect([view.querySpan, product.span].map(cut)).toEqual(['(SELECT (a + b) * (c))', '(a + b) * (c)']);
    expect(childrenOf(product).map((child) => cut(child.span))).toEqual(['a + b', 'c']);
  });
});

describe('the shortcut for runs of literals', () => {
  const items = [
    '1',
    '-2.5e3',
    '7L',
    "'it''s'",
    'NULL',
    'true',
    "DATE '2024-01-02'",
    'CAST(NULL AS INT)',
    'cast(-1 AS decimal(5, 2))',
    "CAST('a' AS CHAR(1))",
    '1 + 2',
    "'a' 'b'",
    'date',
    '-a',
    'CAST(1 AS DOUBLE PRECISION)',
  ];
  // No run reads past a comment, so a comment in place of each space forces the grammar's way at the same offsets.
  const bothWays = (text) => ['    ', '/**/'].map((gap) => parseChecked(text.replaceAll('_', gap), FLINK));

  test.each([
    ['items', `SELECT a IN (0,_${items.join(',_')},_0), f(0,_1)`],
    ['rows', `VALUES (0),_${items.map((item) => `(${item}),_(1, ${item})`).join(',_')},_(1) + 2,_(3),_(4) t(a)`],
  ])('builds the same %s as the grammar', (_, text) => {
    const [shortcut, grammar] = bothWays(text);
    expect(shortcut).toEqual(grammar);
    expect(JSON.stringify(shapeOf(shortcut))).toContain('DOUBLE PRECISION');
  });
});

test.each([
  ['statement -> missing', 'Undefined symbol `missing`'],
  ['statement -> "A"\nspare -> "B"', 'Rule `spare` is never used'],
  ['statement -> "A":+', 'quadratic'],
])('the grammar %j does not compile', (source, message) => {
  expect(() => generateModule([source])).toThrow(message);
});
