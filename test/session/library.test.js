import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as library from '../../src/index.js';

const { Session, SqlError } = library;

test('the public surface is the promised one', () => {
  expect(Object.keys(library).sort()).toEqual(['Session', 'SqlError']);
  expect(Object.getOwnPropertyNames(Session.prototype).sort()).toEqual(['close', 'constructor', 'execute', 'stream']);
  expect(Object.keys(new Session())).toEqual([]);
});

test('a script gives its last result, with exact cells', async () => {
  const result = await new Session().execute(`
    CREATE TABLE t(n BIGINT, s STRING);
    INSERT INTO t VALUES (9007199254740993, NULL);
    SELECT 1;
    TABLE t`);
  expect(result).toEqual({
    kind: 'rows',
    columns: [
      { name: 'n', type: 'BIGINT' },
      { name: 's', type: 'STRING' },
    ],
    rows: [['9007199254740993', null]],
  });
});

test('a result with no rows keeps its columns, and other statements answer ok', async () => {
  const session = new Session({ dialect: 'spark' });
  expect(await session.execute('SELECT 1 AS n WHERE false')).toEqual({
    kind: 'rows',
    columns: [{ name: 'n', type: 'INT' }],
    rows: [],
  });
  expect(await session.execute('CREATE TABLE t(n INT)')).toEqual({ kind: 'ok' });
  expect(await session.execute('-- nothing')).toEqual({ kind: 'ok' });
});

test('a changelog has ops', async () => {
  const { rows, ops } = await new Session({ mode: 'streaming' }).execute('VALUES (1), (2) EXCEPT VALUES (1)');
  expect({ rows, ops }).toEqual({ rows: [['1'], ['2'], ['1']], ops: ['+I', '+I', '-D'] });
});

test('an error has its place in the script, and the session goes on', async () => {
  const session = new Session();
  const error = await session.execute('CREATE TABLE t(amount INT);\n  SELECT amont FROM t').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SqlError);
  expect(error).toMatchObject({ code: 'name', line: 2, column: 10, hint: "Did you mean 'amount'?" });
  expect((await session.execute('SELECT COUNT(*) FROM t')).rows).toEqual([['0']]);
});

test('a query in the middle of a script still runs', async () => {
  await expect(new Session().execute('SELECT 1 / 0; SELECT 1')).rejects.toMatchObject({ code: 'data', line: 1 });
});

test('calls take turns in the order they were made', async () => {
  const session = new Session();
  const calls = ['CREATE TABLE t(n INT)', 'INSERT INTO t VALUES (1)', 'UPDATE t SET n = n + 1', 'TABLE t'];
  expect((await Promise.all(calls.map((sql) => session.execute(sql)))).at(-1).rows).toEqual([['2']]);
});

test('leaving a stream early frees the session', async () => {
  const session = new Session({ mode: 'streaming' });
  await session.execute("CREATE TABLE g(n INT) WITH ('connector' = 'datagen')");
  for await (const piece of session.stream('TABLE g')) if (piece.rows.length > 0) break;
  expect((await session.execute('SELECT 1')).rows).toEqual([['1']]);
  await session.close();
  await expect(session.execute('SELECT 1')).rejects.toThrow('The session is closed');
});

test('a signal cancels a running query', async () => {
  const sql = 'SELECT COUNT(*) FROM range(1000000) a, range(1000000) b WHERE a.id + b.id < 0';
  await expect(
    new Session({ dialect: 'spark' }).execute(sql, { signal: AbortSignal.timeout(50) }),
  ).rejects.toMatchObject({ code: 'cancelled' });
});

test('a wrong option is refused at once', () => {
  expect(() => new Session({ dialect: 'oracle' })).toThrow("The option 'dialect' must be 'flink' or 'spark'");
  expect(() => new Session({ threads: 0 })).toThrow("The option 'threads'");
});

describe('parameters', () => {
  test('are values, never SQL', async () => {
    const parameters = ["'); DROP TABLE t; --", 7, 2n ** 60n, true, null];
    const session = new Session();
    await session.execute('CREATE TABLE t(s STRING, n INT, big BIGINT, flag BOOLEAN, nothing DATE)');
    await session.execute('INSERT INTO t VALUES (?, ?, ?, ?, ?)', { parameters });
    expect((await session.execute('SELECT * FROM t WHERE n = ?', { parameters: [7] })).rows).toEqual([
      ["'); DROP TABLE t; --", '7', '1152921504606846976', 'TRUE', null],
    ]);
  });

  test.each([
    ['SELECT ?, ?', [1]],
    ['SELECT ?', [1, 2]],
    ['SELECT ?; SELECT ?', [1]],
    ['CREATE VIEW v AS SELECT ? AS n', [1]],
    ['SELECT ?', [{}]],
    ['SELECT ?', [undefined]],
  ])('%s is refused with %j', async (sql, parameters) => {
    await expect(new Session().execute(sql, { parameters })).rejects.toMatchObject({
      message: expect.stringMatching(/parameter/i),
    });
  });
});

describe('fileAccess: false', () => {
  const path = join(tmpdir(), `setsql-denied-${process.pid}.csv`);
  test.each([
    `SELECT * FROM '${path}'`,
    `SELECT * FROM read_csv('${path}')`,
    `SELECT * FROM csv.\`${path}\``,
    `DESCRIBE '${path}'`,
    `COPY (SELECT 1) TO '${path}'`,
    `CREATE TABLE t(n INT) WITH ('connector' = 'filesystem', 'path' = '${path}', 'format' = 'csv')`,
    `CREATE TABLE t USING csv OPTIONS (path '${path}', connector 'print') AS SELECT 1 AS n`,
  ])('denies %s', async (sql) => {
    await expect(new Session({ dialect: 'spark', fileAccess: false }).execute(sql)).rejects.toThrow(
      'File access is switched off',
    );
    expect(existsSync(path)).toBe(false);
  });
});
