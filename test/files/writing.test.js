import { chmodSync, readdirSync, readFileSync, readlinkSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { describe, expect, test } from 'vitest';
import { batchOf } from '../../src/columns/batch.js';
import { writeFile } from '../../src/files/write.js';
import { INT } from '../../src/types/sql-type.js';
import { contextWith, file, folder, run, STYLE } from './support.js';

const TABLE = [
  'CREATE TABLE t(id BIGINT, s STRING, d DECIMAL(20, 2), f DOUBLE, b BOOLEAN, dt DATE, ts TIMESTAMP(3))',
  `INSERT INTO t VALUES
    (9007199254740993, ' a,"b"\n\t# é ', 123456789012345678.50, 1e10, TRUE, DATE '2025-03-14', TIMESTAMP '2025-03-14 10:00:00.125'),
    (2, '', -0.05, 0.1, FALSE, NULL, NULL),
    (3, NULL, NULL, NULL, NULL, NULL, NULL)`,
];

describe.each(['csv', 'tsv', 'json', 'jsonl', 'parquet', 'csv.gz', 'jsonl.gz'])('a .%s file', (extension) => {
  test('reads back the same, here and in DuckDB', async () => {
    const original = await run([...TABLE, 'TABLE t']);
    expect(await run([...TABLE, `COPY (TABLE t) TO '@/t.${extension}'`, `SELECT * FROM '@/t.${extension}'`])).toEqual(
      original,
    );

    const path = join(folder, `t.${extension}`);
    // By default DuckDB takes "" for NULL, even in the files that it wrote itself.
    const source = /^.sv/.test(extension) ? `read_csv('${path}', allow_quoted_nulls = false)` : `'${path}'`;
    const duckdb = await (await DuckDBInstance.create()).connect();
    const result = await duckdb.runAndReadAll(`SELECT id::VARCHAR, s, f, b, dt::VARCHAR, ts::VARCHAR FROM ${source}`);
    expect(result.getRows()).toEqual([
      ['9007199254740993', ' a,"b"\n\t# é ', 1e10, true, '2025-03-14', '2025-03-14 10:00:00.125'],
      ['2', '', 0.1, false, null, null],
      ['3', null, null, null, null, null],
    ]);
  });
});

test.each([
  "SELECT 'a;b' s UNION ALL SELECT 'c;d'",
  'SELECT 5 `1`, 6 `2`',
  "SELECT 'x' ` a`, 'y' `b;c`",
  "SELECT 'x' a, 'y' ` b`",
  "SELECT '' a, '' b",
  "SELECT 'sep=;' `sep=;`",
])('no layout is wrongly guessed for the CSV of %s', async (query) => {
  const { rows, columns } = await run(query);
  const back = await run([`COPY (${query}) TO '@/guess.csv'`, "SELECT * FROM '@/guess.csv'"]);
  const names = (all) => all.map((column) => column.replace(/ \S+$/, ''));
  expect([back.rows, names(back.columns), back.notices]).toEqual([rows, names(columns), []]);
});

test('binary values come back with their type given', async () => {
  const { rows } = await run([
    "COPY (SELECT x'00ff5c41' b) TO '@/b.csv'",
    "SELECT * FROM read_csv('@/b.csv', types => 'b BYTES')",
  ]);
  expect([rows, readFileSync(join(folder, 'b.csv'), 'utf8')]).toEqual([[["x'00ff5c41'"]], 'b\n\\x00\\xFF\\x5CA\n']);
});

test('a CSV row of only NULLs is pointed out, with the option that reads it', async () => {
  const copy = "COPY (SELECT * FROM (VALUES (1), (NULL)) v(a)) TO '@/nulls.csv'";
  expect(await run([copy, "SELECT * FROM read_csv('@/nulls.csv', keep_empty_rows => true)"])).toMatchObject({
    rows: [['1'], [null]],
    notices: [expect.stringMatching(/^Wrote 1 row of only NULLs.*keep_empty_rows/)],
  });
});

test('options shape the file', async () => {
  await run("COPY (SELECT 1 a, NULL b, 'NA' c) TO '@/o.txt' (FORMAT csv, DELIMITER ';', HEADER false, NULL_TEXT 'NA')");
  expect(readFileSync(join(folder, 'o.txt'), 'utf8')).toBe('1;NA;"NA"\n');
  expect((await run("COPY (SELECT 1) TO '@/o.csv' (heder false)")).hint).toBe("Did you mean 'header'?");
  expect((await run("COPY (SELECT 1) TO '@/o.xlsx'")).error).toContain('Excel workbook');
  expect((await run("COPY (SELECT 1) TO '@/nowhere/o.csv'")).error).toBe(
    "Cannot write 'nowhere/o.csv': there is no such file or folder",
  );
});

describe.each(['csv', 'csv.gz', 'parquet'])('the old .%s file stays whole', (extension) => {
  test.each(['fails', 'is cancelled'])('when the query %s halfway', async (fate) => {
    const path = file(`${fate}-${extension}/old.${extension}`, 'old');
    const controller = new AbortController();
    async function* batches() {
      yield batchOf([INT], [[1]]);
      if (fate === 'fails') throw new Error('halfway');
      controller.abort(new Error('halfway'));
    }
    const context = contextWith({ signal: controller.signal });
    await expect(
      writeFile({ path, options: new Map() }, [{ name: 'a', type: INT }], batches(), STYLE, context),
    ).rejects.toThrow('halfway');
    expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual(['old', [`old.${extension}`]]);
  });
});

test('a file can be rewritten from itself, and keeps its mode and its links', async () => {
  const path = file('self.csv', 'a\n1\n');
  chmodSync(path, 0o600);
  symlinkSync(path, join(folder, 'link.csv'));
  await run("COPY (SELECT a + 1 a FROM '@/link.csv') TO '@/link.csv'");
  expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777, readlinkSync(join(folder, 'link.csv'))]).toEqual([
    'a\n2\n',
    0o600,
    path,
  ]);
});
