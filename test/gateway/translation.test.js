// What setsql sends. test/cluster checks that real Flink takes it.
import { expect, onTestFinished, test } from 'vitest';
import { Session } from '../../src/index.js';
import { END, page, standIn } from './stand-in.js';

const ORDERS = "CREATE TABLE Orders (user STRING, n INT) WITH ('connector' = 'kafka');";

async function open(answers, options = {}) {
  const gateway = await standIn(answers);
  const session = new Session({ ...options, gateway: { url: gateway.url, ...options.gateway } });
  onTestFinished(() => session.close());
  const statements = () => gateway.sent('statements').map(({ body }) => body.statement.replace(/ +/g, ' ').trim());
  return { session, statements };
}

test.each([
  ['SELECT USER, value.N FROM orders value', 'SELECT `user`, `value`.`n` FROM `Orders` `value`'],
  ['SELECT user FROM elsewhere', 'SELECT `user` FROM elsewhere'],
  ['SELECT 1 minus ALL SELECT 2', 'SELECT 1 EXCEPT ALL SELECT 2'],
  ["SELECT 'a != b' WHERE (1) /* != */ != 2", "SELECT 'a != b' FROM (VALUES (0)) WHERE (1) /* != */ <> 2"],
  ['SELECT n FROM Orders WHERE (n + 1) NOT EXISTS (SELECT 1)', 'SELECT n FROM Orders WHERE NOT EXISTS (SELECT 1)'],
  ['SELECT (1)::BIGINT::STRING', 'SELECT CAST( CAST((1) AS BIGINT) AS STRING)'],
  ["SELECT 'a' NOT ILIKE ('B')", "SELECT LOWER('a' ) NOT LIKE LOWER( ('B'))"],
  ['SELECT * FROM VALUES (1) t(a) JOIN Orders', 'SELECT * FROM (VALUES (1)) t(a) JOIN Orders ON TRUE'],
  [
    "SELECT NULL, 1 UNION SELECT DATE '2024-01-02', NULL",
    "SELECT CAST(NULL AS DATE), 1 UNION SELECT DATE '2024-01-02', CAST(NULL AS INT)",
  ],
  [
    'SELECT 1 FROM Orders WHERE user IN (SELECT NULL)',
    'SELECT 1 FROM Orders WHERE `user` IN (SELECT CAST(NULL AS STRING))',
  ],
  ['INSERT INTO orders VALUES (NULL, NULL)', 'INSERT INTO `Orders` VALUES ( CAST(NULL AS STRING), CAST(NULL AS INT))'],
  ['SELECT ARRAY[1] MINUS SELECT user', 'SELECT ARRAY[1] EXCEPT SELECT user'],
])('%s', async (typed, sent) => {
  const { session, statements } = await open();
  await session.execute(ORDERS + typed);
  expect(statements()).toEqual(["CREATE TABLE Orders (`user` STRING, n INT) WITH ('connector' = 'kafka')", sent]);
});

test('a local table is sent when it is read, and again only when it has changed', async () => {
  const { session, statements } = await open();
  await session.execute(
    "CREATE TABLE `a``b` (s STRING); CREATE TABLE unread (n INT); INSERT INTO `a``b` VALUES ('''); ~'), (NULL)",
  );
  expect(statements()).toEqual([]);
  await session.execute('TABLE `a``b`; TABLE `a``b`; DELETE FROM `a``b`; TABLE `a``b`; DROP TABLE `a``b`');
  expect(statements()).toEqual([
    "CREATE TEMPORARY VIEW `a``b` AS SELECT CAST(NULLIF(c0, '|') AS STRING) AS `s` FROM (VALUES ('''); ~'), ('|')) AS t(c0)",
    'TABLE `a``b`',
    'TABLE `a``b`',
    'DROP TEMPORARY VIEW IF EXISTS `a``b`',
    expect.stringMatching(/^CREATE TEMPORARY VIEW `a``b` .* WHERE FALSE$/),
    'TABLE `a``b`',
    'DROP TEMPORARY VIEW IF EXISTS `a``b`',
  ]);
});

test('a parameter is sent as a quoted value', async () => {
  const { session, statements } = await open();
  await session.execute('SELECT ?', { parameters: ["'); DROP TABLE t; --"] });
  expect(statements()).toEqual(["SELECT CAST('''); DROP TABLE t; --' AS STRING)"]);
});

test.each([
  ["CREATE TABLE t (s STRING); INSERT INTO t VALUES (REPEAT('a', 1100000)); TABLE t", 'limit of 1 MB'],
  ['EXPLAIN ANALYZE SELECT 1', 'cannot run on a cluster'],
  ['CREATE TABLE t (n INT); DELETE FROM t WHERE n IN (SELECT n FROM elsewhere)', "cannot read the cluster's tables"],
  ['ASSERT (SELECT 1) EQUAL (SELECT 1)', "Unexpected 'EQUAL'"],
])('%s is refused before anything is sent', async (script, words) => {
  const { session, statements } = await open();
  await expect(session.execute(script)).rejects.toThrow(words);
  expect(statements()).toEqual([]);
});

test.each([
  ['SELECT 1 UNION ALL SELECT 1', 'the cluster has 1 missing row and 1 extra row'],
  ['SELECT CAST(1 AS BIGINT)', 'the types differ'],
  ['SELECT 1 / 0', 'the cluster answers, but setsql does not'],
])('--verify fails %s against a cluster that answers 1 and 2', async (sql, words) => {
  const { session } = await open({ result: [page([[1], [2]]), END] }, { gateway: { verify: true } });
  await expect(session.execute(sql)).rejects.toMatchObject({
    code: 'assertion',
    message: expect.stringContaining(words),
  });
});
