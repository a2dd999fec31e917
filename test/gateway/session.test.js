import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { Session } from '../../src/index.js';
import { END, page, standIn, status } from './stand-in.js';

async function connect(result, { verify, ...options } = {}) {
  const gateway = await standIn({ result });
  const session = new Session({ ...options, gateway: { url: gateway.url, verify } });
  onTestFinished(() => session.close());
  return { session, statements: () => gateway.sent('statements').map(({ body }) => body.statement) };
}

const shell = (url, sql) =>
  promisify(execFile)(process.execPath, [
    'bin/setsql.js',
    '--gateway',
    url,
    '--mode=streaming',
    '--format=csv',
    '-e',
    sql,
  ]);

const textColumn = (type, length) => [{ name: 's', logicalType: { type, length } }];
const ofVersion1 = ({ resultKind, isQueryResult, ...rest }) => rest;
const DONE = page([], { next: null, isQueryResult: false });

test('a gateway need not say what kind of result it sends', async () => {
  const ok = page([['OK']], { next: null, columns: [{ name: 'result', logicalType: { type: 'VARCHAR' } }] });
  const pages = [page([[1]]), page([[1]], { next: null, kind: 'DELETE' }), ok];
  const { session } = await connect(pages.map(ofVersion1), { mode: 'streaming' });
  expect((await session.execute('SELECT n FROM t')).ops).toEqual(['+I', '-D']);
  expect((await session.execute('CREATE DATABASE d')).kind).toBe('ok');
});

test('a retraction is never shown as a plain row', async () => {
  const { session } = await connect([page([[1]], { kind: 'DELETE' }), END]);
  expect((await session.execute('SELECT n FROM t')).ops).toEqual(['-D']);
});

test('MINUS and != are translated in SQL that the grammar lacks', async () => {
  const { session, statements } = await connect([END]);
  await session.execute("SELECT ARRAY[1 != 2], '!= MINUS' minus /* != */ SELECT `minus` FROM t");
  expect(statements()).toEqual(["SELECT ARRAY[1 <> 2], '!= MINUS' EXCEPT /* != */ SELECT `minus` FROM t"]);
});

test('a misspelt first word gets a hint', async () => {
  const errors = ['org.apache.calcite.runtime.CalciteException: Non-query expression encountered in illegal context'];
  const { session } = await connect([status(500, { errors })]);
  await expect(session.execute('SELEC 1')).rejects.toMatchObject({ hint: expect.stringContaining('SELECT') });
});

test('verifying compares the lengths of types', async () => {
  const { session } = await connect([page([['a']], { next: null, columns: textColumn('CHAR', 2) })], { verify: true });
  await expect(session.execute("SELECT 'a'")).rejects.toThrow('the types differ');
});

test('a column that was sent as STRING keeps its declared type', async () => {
  const rows = page([['a']], { next: null, columns: textColumn('VARCHAR', 2 ** 31 - 1) });
  const { session } = await connect([DONE, rows], { verify: true });
  await session.execute("CREATE TABLE t (s CHAR(3)); INSERT INTO t VALUES ('a')");
  expect((await session.execute('SELECT s FROM t')).columns).toMatchObject([{ type: 'CHAR(3)' }]);
});

test('intervals are verified by their values', async () => {
  const columns = ['INTERVAL_DAY_TIME', 'INTERVAL_YEAR_MONTH'].map((type) => ({ name: 'i', logicalType: { type } }));
  const { session } = await connect([page([[-86_400_000, 36]], { next: null, columns })], { verify: true });
  expect(await session.execute("SELECT INTERVAL '-1' DAY, INTERVAL '3' YEAR")).toMatchObject({
    columns: [{ type: 'INTERVAL DAY' }, { type: 'INTERVAL YEAR' }],
    rows: [['-1 00:00:00.000', '+3-00']],
  });
  await expect(session.execute("SELECT INTERVAL '2' DAY, INTERVAL '3' YEAR")).rejects.toThrow('1 missing row');
});

test('a streaming INSERT gives its job id, and warns that the job cannot follow a local table', async () => {
  const job = page([['ab12']], { next: null, columns: [{ name: 'job id', logicalType: { type: 'VARCHAR' } }] });
  const { url } = await standIn({ result: [{ ...job, isQueryResult: false }] });
  const { stdout, stderr } = await shell(
    url,
    `CREATE TABLE t (n INT); CREATE VIEW v AS TABLE t; INSERT INTO far VALUES (1); INSERT INTO far TABLE v`,
  );
  expect(stdout).toBe('job id\nab12\njob id\nab12\n');
  expect(stderr).toContain("Later changes to 't' will not reach");
});

test('a script that ends inside a statement set fails', async () => {
  const { url } = await standIn();
  await expect(shell(url, 'BEGIN STATEMENT SET; INSERT INTO far VALUES (1)')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('has no END'),
  });
});
