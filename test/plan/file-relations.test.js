import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { Session } from '../../src/index.js';

const folder = mkdtempSync(join(tmpdir(), 'setsql-plan-'));
afterAll(() => rmSync(folder, { recursive: true }));

writeFileSync(join(folder, 'texts.csv'), 'ID,name\n1.50,a\n8,b\ntbd,c\n');
writeFileSync(join(folder, 'numbers.csv'), 'id,name\n1.50,a\n8,b\n9,d\n');
writeFileSync(join(folder, 'more.csv'), 'id,name\n10,e\n');

/** `@name` in the SQL stands for a path in the scratch folder. */
async function run(sql, options, parameters) {
  const notices = [];
  const session = new Session({ ...options, onNotice: (notice) => notices.push(notice.replaceAll(folder, '')) });
  try {
    const { rows } = await session.execute(sql.replaceAll('@', `${folder}/`), { parameters });
    return { rows: rows.map((row) => row.join(' ')), notices };
  } finally {
    await session.close();
  }
}

describe.each(['flink', 'spark'])('in %s, a number that meets the text of another file', (dialect) => {
  const notice = "Reading column 'id' of '/numbers.csv' as text, to compare it with column 'ID' of '/texts.csv'";

  test.each([
    ["TABLE '@numbers.csv' EXCEPT TABLE '@texts.csv'", ['9 d']],
    ["SELECT id FROM '@texts.csv' INTERSECT SELECT DISTINCT id FROM '@numbers.csv'", ['1.50', '8']],
    ["SELECT id FROM '@numbers.csv' WHERE id NOT IN (SELECT id FROM '@texts.csv')", ['9']],
    ["SELECT n.id FROM '@numbers.csv' n JOIN '@texts.csv' t ON t.id = n.id", ['1.50', '8']],
    ["SELECT * FROM '@numbers.csv' NATURAL JOIN '@texts.csv'", ['1.50 a', '8 b']],
    ["CREATE VIEW v AS TABLE '@numbers.csv'; TABLE '@texts.csv' EXCEPT TABLE v", ['tbd c']],
  ])('is read as it was written: %s', async (sql, rows) => {
    expect(await run(sql, { dialect, strict: true })).toEqual({ rows, notices: [notice] });
  });

  test('takes along the files that it was merged with', async () => {
    const sql = "TABLE '@numbers.csv' UNION TABLE '@more.csv' EXCEPT TABLE '@texts.csv'";
    const { rows, notices } = await run(sql, { dialect });
    expect(rows).toEqual(['9 d', '10 e']);
    expect(notices).toHaveLength(2);
  });

  test('is cast if its file declares its type', async () => {
    const sql = "COPY (SELECT 8 AS id) TO '@ids.parquet'; SELECT id FROM '@texts.csv' EXCEPT TABLE '@ids.parquet'";
    expect((await run(sql, { dialect })).rows).toEqual(['1.50', 'tbd']);
  });
});

test('text that is not from a file leaves the file alone', async () => {
  await expect(run("SELECT id FROM '@numbers.csv' UNION SELECT 'x'")).rejects.toThrow('no common type');
});

test('a file goes by its name, and a table function takes options and parameters', async () => {
  expect((await run("SELECT more.name FROM '@more.csv'")).rows).toEqual(['e']);
  const sql = 'SELECT COUNT(*) FROM read_csv(?, header => FALSE)';
  expect((await run(sql, {}, [join(folder, 'more.csv')])).rows).toEqual(['2']);
});

test("Spark's csv.`path` has no header", async () => {
  expect((await run('SELECT _c0 FROM csv.`@more.csv`', { dialect: 'spark' })).rows).toEqual(['id', '10']);
});

test('a table that WITH hides may be unreadable', async () => {
  const table = "CREATE TABLE t(a INT) WITH ('connector' = 'filesystem', 'path' = '@gone', 'format' = 'csv')";
  expect((await run(`${table}; WITH t AS (SELECT 1) TABLE t`)).rows).toEqual(['1']);
});

test.each([
  ["TABLE '@gone.csv'", 'no such file', 7],
  ["SELECT * FROM read_cvs('a')", "Unknown table function 'read_cvs'", 15],
  ['SELECT * FROM read_csv()', 'needs a path', 15],
  ["SELECT * FROM read_csv('a', TRUE)", 'needs a name', 29],
  ["SELECT * FROM read_csv('a', x => 1, X => 2)", 'given twice', 37],
  ["SELECT * FROM read_csv('a' || 'b')", 'must be a text', 24],
])('%s is refused', async (sql, message, column) => {
  await expect(run(sql)).rejects.toMatchObject({ message: expect.stringContaining(message), column });
});
