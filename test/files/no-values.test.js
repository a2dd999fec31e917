import { describe, expect, test } from 'vitest';
import { file, run } from './support.js';

file('dotted.csv', 'id,day\n1,14.03.2025\n2,15.03.2025\n');
file('iso.csv', 'id,day\n1,2025-03-14\n');
file('header.csv', 'id,day\n');
file('unfilled.csv', 'id,day\n1,\n');
file('words.csv', 'id,day\n1,soon\n');
file('empty-text.jsonl', '{"id":1,"day":""}\n');

describe.each(['flink', 'spark'])('a column with no value, in %s', (dialect) => {
  const query = (sql) => run(sql, { dialect });

  test.each(['header.csv', 'unfilled.csv'])('leaves the types of what %s is compared with', async (name) => {
    expect(
      await query(`SELECT * FROM '@/dotted.csv' EXCEPT SELECT * FROM '@/iso.csv' EXCEPT SELECT * FROM '@/${name}'`),
    ).toEqual({
      columns: ['id BIGINT', 'day DATE'],
      rows: [['2', '2025-03-15']],
      notices: [],
    });
  });

  test('is compared with a column that is from no file', async () => {
    expect((await query("SELECT 1 EXCEPT SELECT id FROM '@/header.csv'")).rows).toEqual([['1']]);
  });

  test('becomes text with the others when a third file has words', async () => {
    const days = ['unfilled', 'dotted', 'words'].map((name) => `SELECT \`day\` FROM '@/${name}.csv'`);
    expect((await query(days.join(' UNION ALL '))).rows.flat()).toEqual([null, '14.03.2025', '15.03.2025', 'soon']);
  });

  test('is not one of empty text', async () => {
    const { rows } = await query("SELECT * FROM '@/empty-text.jsonl' EXCEPT SELECT * FROM '@/iso.csv'");
    expect(rows).toEqual([['1', '']]);
  });
});

test.each(['json', 'jsonl'])('no rows that were written to .%s read back as no rows', async (extension) => {
  const path = `'@/none.${extension}'`;
  const copy = `COPY (SELECT 1 AS id WHERE FALSE) TO ${path}`;
  expect((await run([copy, `SELECT COUNT(*) FROM ${path}`])).rows).toEqual([['0']]);
  expect(await run(`SELECT * FROM ${path}`)).toMatchObject({ rows: [], notices: [expect.stringContaining('no rows')] });
});
