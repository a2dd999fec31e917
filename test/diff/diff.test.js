import { describe, expect, test } from 'vitest';
import { randomFrom } from '../support/random.js';
import { compare, sample } from './compare.js';

const csv = (...lines) => `${lines.join('\n')}\n`;

describe('rows', () => {
  test('order does not matter, and a lost duplicate does', async () => {
    const { rows, summary } = await compare(csv('a,b', '1,x', '2,', '1,x', '3,""'), csv('b,a', ',3', ',2', 'x,1'));
    expect(rows).toEqual(['-|1|x', '-|3|', '+|3|']);
    expect(summary).toEqual(['2 rows only in left.csv, of 4', '1 row only in right.csv, of 3', '2 rows the same']);
  });

  test('values are compared, not their spelling or format', async () => {
    const parquet =
      "SELECT 1::TINYINT id, 0.1::FLOAT f, 12.5::DECIMAL(38, 20) d, DATE '2025-03-14'::TIMESTAMP t, true b, '\\xFF'::BLOB x, [1] l";
    const jsonl = '{"id": 1.0, "f": 0.1, "d": 12.500, "t": "2025-03-14", "b": true, "x": "\\\\xFF", "l": [1]}\n';
    const text = csv('id;f;d;t;b;x;l', '1;0,1;12,50;14.03.2025;TRUE;\\xFF;[1]');
    for (const sides of [
      [{ parquet }, { jsonl }],
      [text, { parquet }],
      [text, { jsonl }],
    ]) {
      expect(await compare(...sides)).toMatchObject({ differs: false, summary: ['No differences in 1 row'] });
    }
  });

  test('an export that is too empty to name its columns has no rows', async () => {
    expect((await compare({ json: '[]' }, csv('n', '1'))).rows).toEqual(['+|1']);
    expect(await compare('', { json: '[]' }, { key: ['id'] })).toMatchObject({ differs: false, rows: [] });
  });

  test('a column with no value leaves the other its type', async () => {
    const { rows, notices } = await compare(csv('id,day', '1,14.03.2025', '2,'), csv('id,day', '2,'));
    expect([rows, notices]).toEqual([['-|1|2025-03-14'], []]);
  });

  test('no digit is lost on the way', async () => {
    expect((await compare(csv('n', '9007199254740993'), csv('n', '9007199254740992.0'))).rows).toHaveLength(2);
    const wide = { parquet: `SELECT ${'9'.repeat(38)}::DECIMAL(38, 0) n` };
    await expect(compare(wide, { parquet: 'SELECT NULL::DECIMAL(38, 2) n' })).rejects.toThrow(/DECIMAL\(38, ?2\)/);
    const { notices } = await compare(csv('n', '1'), { parquet: 'SELECT 1::DOUBLE n' });
    expect(notices).toEqual([expect.stringContaining('so both are compared as DOUBLE')]);
  });

  test('against text, a column is read as it was written', async () => {
    const { rows, notices } = await compare(csv('id', '1.50', '2.5', '3'), csv('id', '1.50', '2.5', 'tbd'));
    expect(rows).toEqual(['-|3', '+|tbd']);
    expect(notices).toEqual([
      "Column 'id' is DECIMAL(3, 2) in left.csv and text in right.csv, so both are compared as text",
    ]);
    expect((await compare({ parquet: 'FROM range(7, 9) r(id)' }, csv('id', '007', '8'))).rows).toEqual([
      '-|7',
      '+|007',
    ]);
  });
});

describe('columns', () => {
  test('match by name, exactly if they can, and one that is on one side only is a difference', async () => {
    const result = await compare({ jsonl: '{"Id ": 1, "op": 2, "gone": 3}' }, csv('new,OP,id', '0,2,1'));
    expect(result).toMatchObject({ names: ['op', 'Id ', 'op_1'], rows: [], differs: true });
    expect(result.summary.slice(-2)).toEqual([
      'Column only in left.jsonl, not compared: gone',
      'Column only in right.csv, not compared: new',
    ]);
  });

  test('can be ignored, whichever side has them', async () => {
    const { differs } = await compare(csv('id,at,"a,b"', '1,2,3'), csv('ID,AT,x', '1,5,6'), {
      ignore: ['at,x', 'a,b'],
    });
    expect(differs).toBe(false);
  });

  test.each([
    [{ key: ['idd'] }, "--key names 'idd', which is not a column of either file"],
    [{ ignore: ['idd'] }, "--ignore names 'idd'"],
    [{ key: ['a'] }, /key column 'a' is not in .*right.csv/],
    [{ key: ['id'], ignore: ['id'] }, "key column 'id' is also ignored"],
    [{ ignore: ['id,v'] }, 'leaves no column to compare'],
  ])('%j is refused', async (options, message) => {
    await expect(compare(csv('id,v,a', '1,2,3'), csv('id,v', '1,2'), options)).rejects.toThrow(message);
  });

  test('files with none in common are refused', async () => {
    await expect(compare(csv('a', '1'), csv('b', '1'))).rejects.toThrow('no column name in common');
  });
});

describe('with a key', () => {
  test('only the changed fields show, in the order of the key', async () => {
    const left = csv('k,j,a,b', '2,x,1,1', '1,x,1,1', ',x,1,', '1,y,1,1', '3,x,1,1');
    const right = csv('k,j,a,b', '1,x,1,1', '2,x,5,6', ',x,1,7', '4,x,,1', '1,y,1,1');
    const { names, rows, summary } = await compare(left, right, { key: ['k,j'] });
    expect(names).toEqual(['op', 'k', 'j', 'column', 'left', 'right']);
    expect(rows).toEqual([
      '~||x|b||7',
      '~|2|x|a|1|5',
      '~|2|x|b|1|6',
      '-|3|x||{"a":"1","b":"1"}|',
      '+|4|x|||{"a":null,"b":"1"}',
    ]);
    expect(summary.slice(2)).toEqual(['2 rows changed (a 1, b 2)', '2 rows the same']);
  });

  test('rows that share a key are not paired by guessing, and the repeats are reported', async () => {
    const { rows, summary } = await compare(csv('k,v', '1,a', '1,b', '2,a', '2,a'), csv('k,v', '1,c', '2,a', '2,a'), {
      key: ['k'],
    });
    expect(rows.map((row) => row.slice(0, 3))).toEqual(['-|1', '-|1', '+|1']);
    expect(summary.slice(-2)).toEqual([
      'The key is not unique in left.csv: 2 duplicate keys, such as k = 1',
      'The key is not unique in right.csv: 1 duplicate key, k = 2',
    ]);
  });

  test.each(['DECIMAL(9, 3)', 'DOUBLE', 'FLOAT'])('the tolerance is inclusive and exact for %s', async (type) => {
    const side = (values) => ({
      parquet: `SELECT k, v::${type} v FROM (VALUES ${values.map((v, k) => `(${k}, ${v})`)}) t(k, v)`,
    });
    const [left, right] = [side([1, 1, -0.004, 0, 5]), side([1.01, 1.011, 0.006, 'NULL', 5.001])];
    const { rows, summary } = await compare(left, right, { key: ['k'], tolerance: '0.01' });
    expect(rows.map((row) => row.slice(0, 3))).toEqual(['~|1', '~|3']);
    expect(summary.at(-1)).toBe('3 rows the same, 3 of them within the tolerance');
  });

  test('the tolerance reaches numbers that are compared as text, but no key and no real text', async () => {
    const [left, right] = [
      csv('k,v,zip', '1,5,01', '2,5,01', '3,5,01'),
      csv('k,v,zip', '1,6,02', '2,n/a,01', '4,5,01'),
    ];
    const { rows } = await compare(left, right, { key: ['k'], tolerance: '1' });
    expect(rows.map((row) => row.split('|').slice(0, 3).join(' '))).toEqual(['~ 1 zip', '~ 2 v', '- 3 ', '+ 4 ']);
  });

  test('many rows pair as a plain reading of the rule says, in memory or not', async () => {
    const random = randomFrom(1);
    const rowsFrom = (first) =>
      Array.from({ length: 25_000 }, (_, i) => [random.chance(0.2) ? 9000 : random.below(20_000), first + i]);
    const sides = [rowsFrom(0), rowsFrom(100_000)];
    const byKey = Array.from({ length: 20_000 }, () => [[], []]);
    for (const [side, rows] of sides.entries()) for (const [k, v] of rows) byKey[k][side].push(v);
    const expected = byKey.flatMap(([left, right], k) =>
      left.length === 1 && right.length === 1
        ? `~|${k}|v|${left}|${right}`
        : [...left.map((v) => `-|${k}||{"v":"${v}"}|`), ...right.map((v) => `+|${k}|||{"v":"${v}"}`)],
    );
    for (const memoryLimit of [undefined, 100_000]) {
      const { rows } = await compare(...sides.map((rows) => `k,v\n${rows.join('\n')}\n`), { key: ['k'], memoryLimit });
      expect(rows.length).toBe(expected.length);
      expect(rows.find((row, i) => row !== expected[i])).toBeUndefined();
    }
  });
});

describe('the sample', () => {
  test('shows what the eye would miss, and no control character', async () => {
    const { lines } = await sample(csv('n,s', '1,"a "', '20,""', '3,'), csv('n,s', '1,\x1b[31m', '3,<NULL>'));
    expect(lines).toEqual([
      '   n | s',
      "-  1 | 'a '",
      "- 20 | ''",
      '-  3 | <NULL>',
      '+  1 | \\x1b[31m',
      "+  3 | '<NULL>'",
      '',
    ]);
  });

  test('stops at ten rows of a kind', async () => {
    const { lines } = await sample(csv('n', ...Array(1500).fill(1)), csv('n', '2'));
    expect(lines.slice(10)).toEqual(['- 1', '  … and 1,490 more', '+ 2', '']);
  });

  test('shows long texts from where they part', async () => {
    const side = (end) => csv('k,s', `1,${'x'.repeat(500)}${end}`);
    const { lines } = await sample(side('a'), side('b'), { key: ['k'] });
    expect(lines[0]).toBe(`~ k = 1 | s: …${'x'.repeat(20)}a → …${'x'.repeat(20)}b`);
  });
});
