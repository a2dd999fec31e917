import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connect, linesOf, scratchFolder } from './support.js';

const SHOP = `
  CREATE TABLE Orders (user STRING, product STRING, amount INT);
  INSERT INTO orders VALUES ('ana', 'lamp', 3), ('bo', 'rug', NULL), ('cy', NULL, 1);
  CREATE VIEW fresh (product) AS VALUES ('lamp'), ('lamp'), (NULL);
  CREATE TABLE nothing (product STRING);`;

test('the forms that Flink refuses give the local answers', async () => {
  const session = connect({ verify: true });
  await session.execute(SHOP);
  const answers = {
    'SELECT USER FROM orders WHERE product EXISTS (TABLE fresh) AND amount != 1': ['ana'],
    'SELECT product FROM orders MINUS SELECT NULL MINUS TABLE nothing': ['lamp', 'rug'],
    'SELECT user FROM orders o WHERE NOT EXISTS (SELECT 1 FROM fresh f WHERE f.product = o.product)': ['bo', 'cy'],
    'SELECT COUNT(*) FROM orders o WHERE EXISTS (SELECT 1 FROM nothing n WHERE n.product = o.product)': ['0'],
    "SELECT NULL, UPPER(NULL), 1::BIGINT + NULL, 'Ab' ILIKE 'a%' WHERE 1 <=> 1": ['NULL | NULL | NULL | TRUE'],
  };
  for (const [sql, lines] of Object.entries(answers)) expect(await linesOf(session, sql), sql).toEqual(lines);
});

test.each([
  ['as VALUES', 'TABLE t'],
  ['packed', 'SELECT * FROM t a WHERE NOT EXISTS (SELECT 1 FROM t b WHERE b.i = a.i AND b.y > 5)'],
])('every type travels there and back exactly, %s', async (_, sql) => {
  const session = connect({ verify: true });
  await session.execute(`
    CREATE TABLE t (i BIGINT, y TINYINT, n DECIMAL(38, 10), f FLOAT, d DOUBLE, b BOOLEAN, s STRING, c CHAR(3), x BYTES,
      \`on\` DATE, at TIME(3), ts TIMESTAMP(9));
    INSERT INTO t VALUES
      (9007199254740993, -128, CAST('1234567890123456789012345678.0123456789' AS DECIMAL(38, 10)), 0.1, 1e300, TRUE,
        '<NULL>', 'a', X'00ff', DATE '0001-01-01', CAST('23:59:59.125' AS TIME(3)), TIMESTAMP '2024-02-29 01:02:03.123456789'),
      (-9223372036854775807, 0, 100, 1, CAST('NaN' AS DOUBLE), FALSE, 'it''s \\ ~|^;\n中😀 ', '', X'', NULL, NULL, NULL),
      (0, NULL, NULL, NULL, NULL, NULL, '', NULL, NULL, NULL, NULL, NULL),
      (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL)`);
  const { rows } = await session.execute(sql);
  expect(new Set(rows.map((row) => row[6]))).toEqual(new Set(['<NULL>', "it's \\ ~|^;\n中😀 ", '', null]));
});

test('thousands of local rows go there, and come back over several pages', async () => {
  const file = join(scratchFolder(), 'ids.csv');
  writeFileSync(file, `Id\n${Array.from({ length: 12_000 }, (_, i) => i).join('\n')}\n`);
  const { rows } = await connect({ verify: true }).execute(`SELECT ids.ID FROM '${file}'`);
  expect(rows).toHaveLength(12_000);
});

test('SQL that setsql lacks passes through, and sees the latest local rows', async () => {
  const session = connect();
  await session.execute(
    `${SHOP} CREATE VIEW ranked AS SELECT \`user\`, ROW_NUMBER() OVER (ORDER BY \`user\`) AS r FROM Orders`,
  );
  await session.execute("DELETE FROM orders WHERE user = 'ana'; ASSERT (SELECT r FROM ranked) EQUALS (VALUES 1, 2)");
  await expect(session.execute('ASSERT EMPTY (SELECT ARRAY[1][1] FROM ranked)')).rejects.toThrow('2 extra rows');
  expect(
    await session.execute("SELECT ARRAY[1.50, 2] AS a, '<NULL>' AS s, CAST(NULL AS ARRAY<INT>) AS z"),
  ).toMatchObject({
    columns: [{ type: 'ARRAY<DECIMAL(12, 2)>' }, { type: 'CHAR(6)' }, { type: 'ARRAY<INT>' }],
    rows: [['[1.50, 2.00]', '<NULL>', null]],
  });
  expect(await linesOf(session, "SELECT MAP[1, 'a'], 2")).toEqual(['{1=a} | 2']);
  expect(await linesOf(session, 'SHOW TABLES')).toEqual(['Orders', 'fresh', 'nothing', 'ranked']);
  await session.execute('CREATE DATABASE other; USE other');
  expect(await linesOf(session, 'SHOW TABLES')).toEqual([]);
  expect(await linesOf(session, 'SELECT COUNT(*) FROM default_database.Orders')).toEqual(['2']);
});

test("a cluster's table is written, waited for, and read into local tables and files", async () => {
  const folder = scratchFolder();
  const session = connect({ verify: true });
  await session.execute(`${SHOP}
    CREATE TABLE Sink (user STRING, n INT) WITH ('connector' = 'filesystem', 'path' = '${folder}/sink', 'format' = 'json');
    INSERT INTO sink SELECT user, amount FROM orders;
    EXECUTE STATEMENT SET BEGIN INSERT INTO Sink VALUES ('di', 4); INSERT INTO Sink VALUES ('ed', 5); END;
    BEGIN STATEMENT SET; INSERT INTO sink SELECT product, 1 FROM fresh WHERE product IS NULL; END;
    CREATE TABLE back AS SELECT user FROM sink WHERE n > 3;
    COPY (SELECT * FROM back ORDER BY user) TO '${folder}/back.csv'`);
  expect(readFileSync(`${folder}/back.csv`, 'utf8')).toBe('user\ndi\ned\n');
  expect(await linesOf(session, 'SELECT COUNT(*), SUM(n) FROM sink')).toEqual(['6 | 14']);
  await expect(session.execute('DROP TABLE sink; TABLE Sink')).rejects.toThrow("Object 'Sink' not found");
});

test('a streaming query gives its kinds of change, and they add up to the local answer', async () => {
  const { ops, rows } = await connect({ mode: 'streaming', verify: true }).execute(
    'SELECT COUNT(*) FROM (VALUES 1, 2)',
  );
  expect([ops, rows]).toEqual([
    ['+I', '-U', '+U'],
    [['1'], ['1'], ['2']],
  ]);
});

test('--verify catches a wrong answer of Flink', async () => {
  const sql = 'SELECT x FROM (VALUES 7, 9) t(x) WHERE x IN (7.4, 4294967305)';
  await expect(connect({ verify: true }).execute(sql)).rejects.toThrow('the cluster has 2 extra rows');
});

test('another time zone shows in the values', async () => {
  const script = "SET 'table.local-time-zone' = 'Asia/Tokyo'; SELECT TO_TIMESTAMP_LTZ(0, 3)";
  expect(await linesOf(connect(), script)).toEqual(['1970-01-01 09:00:00.000']);
});
