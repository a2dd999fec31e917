import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { FoldedTable } from '../../src/render/fold.js';
import { rendererFor } from '../../src/render/formats.js';
import { numbers } from '../shell/run.js';
import { lines, render, resultOf, textOf } from './render.js';

const MIXED = "SELECT * FROM (VALUES (1, 'a,b'), (2, ''), (3, NULL)) AS t(n, s)";
const CHANGES = "SELECT s FROM (VALUES ('c'), ('a')) AS t(s) EXCEPT VALUES ('a')";
const STREAMING = { mode: 'streaming' };

describe('boxes', () => {
  test("box is the tableau of Flink's client", async () => {
    const sql = `SELECT 'a' AS s, CAST(NULL AS INT) AS z, 1.50 AS d, TRUE AS b, DATE '2024-01-02' AS dt,
      1e10 AS f, '中文' AS u, x'ab' AS bin`;
    const rule = '+---+--------+------+------+------------+--------+------+-------+';
    expect(await render('box', sql)).toBe(
      lines(
        rule,
        '| s |      z |    d |    b |         dt |      f |    u |   bin |',
        rule,
        "| a | <NULL> | 1.50 | TRUE | 2024-01-02 | 1.0E10 | 中文 | x'ab' |",
        rule,
        '1 row in set',
      ),
    );
  });

  test("show is Spark's box", async () => {
    const rule = '+---+----+';
    expect(await render('show', MIXED)).toBe(
      lines(rule, '|  n|   s|', rule, '|  1| a,b|', '|  2|    |', '|  3|NULL|', rule),
    );
  });

  test('bytes are shown as Spark shows them', async () => {
    expect(await render('show', "SELECT x'00ab' AS b", { dialect: 'spark' })).toContain('|[00 AB]|');
  });

  test('with no rows', async () => {
    const sql = 'SELECT 1 AS n WHERE FALSE';
    expect(await render('box', sql)).toBe('Empty set\n');
    expect(await render('show', sql)).toBe(lines('+---+', '|  n|', '+---+', '+---+'));
  });

  test.each(['box', 'show'])('a long %s is drawn just like a short one', async (format) => {
    const sql = (limit) =>
      `SELECT n + 10000 AS n, '語' AS w, NULL AS z FROM (${numbers(4)}) AS t ORDER BY 1 LIMIT ${limit}`;
    const [short, long] = [(await render(format, sql(5))).split('\n'), (await render(format, sql(9000))).split('\n')];
    expect(long.slice(0, 8)).toEqual(short.slice(0, 8));
    expect([long.length, long[9003]]).toEqual([short.length + 8995, short[8]]);
  });

  test('emoji, flags and combining marks line up', async () => {
    const cells = ['👩‍👩‍👧', '🇩🇪', 'e\u0301', '1️⃣', 'ｗｉｄｅ', 'น้ำ'.slice(0, 2), '👍🏽!', '한글'];
    const box = await render('box', `SELECT * FROM (VALUES ${cells.map((cell) => `('${cell}')`)}) AS t(\`😀\`)`);
    const drawn = box.split('\n').slice(0, -2);
    expect(drawn.map((line) => stringWidth(line))).toEqual(drawn.map(() => 12));
  });

  test.each(['box', 'show', 'vertical', 'markdown'])('%s shows control characters escaped', async (format) => {
    const text = await render(format, "SELECT 'a\nb\t\x1b[31m\x9b\u202e' AS `\x07`");
    expect(text.replace('\\[', '[')).toContain('a\\nb\\t\\x1b[31m\\x9b\\u202e');
    expect(text).toContain('\\x07');
  });

  test('a plan is printed bare', async () => {
    expect(await render('box', 'EXPLAIN SELECT 1')).not.toMatch(/^\+-+\+$|in set/m);
  });
});

test.each([
  ['csv', lines('n,s', '1,"a,b"', '2,""', '3,')],
  ['tsv', lines('n\ts', '1\ta,b', '2\t""', '3\t')],
  ['jsonl', lines('{"n":1,"s":"a,b"}', '{"n":2,"s":""}', '{"n":3,"s":null}')],
  ['markdown', lines('| n | s |', '| ---: | --- |', '| 1 | a,b |', '| 2 |  |', '| 3 | *NULL* |', '')],
])('%s tells NULL from empty text', async (format, text) => {
  expect(await render(format, MIXED)).toBe(text);
});

test('vertical gives each column a line', async () => {
  expect(await render('vertical', 'SELECT 1 AS n, NULL AS `名前`')).toBe(
    lines('-[ row 1 ]---------', 'n    | 1', '名前 | <NULL>', '1 row in set'),
  );
});

test('markdown escapes its own marks', async () => {
  const text = await render('markdown', "SELECT 'a|b \\ *c* _d_ e_f [g](h) <i> `j` &k;' AS s");
  expect(text.split('\n')[2]).toBe('| a\\|b \\\\ \\*c\\* \\_d\\_ e_f \\[g\\](h) \\<i\\> \\`j\\` \\&k; |');
});

test('spreadsheet guards formulas, but not numbers', async () => {
  expect(await render('spreadsheet', "SELECT '=1+1' AS `@a`, -1 AS n")).toBe(lines("\ufeff'@a,n", "'=1+1,-1"));
});

test('json keeps every column, whatever its name', async () => {
  const sql = 'SELECT 1 AS __proto__, 2 AS constructor, 3 AS a, 4 AS a';
  const [row] = JSON.parse(await render('json', sql, { dialect: 'spark' }));
  expect(Object.values(row)).toEqual([1, 2, 3, 4]);
  expect(Object.keys(row).slice(0, 3)).toEqual(['__proto__', 'constructor', 'a']);
});

test('a report of many rows is one line', async () => {
  const text = await render('report', numbers(5));
  expect([text.indexOf('\n'), JSON.parse(text).rows.length]).toEqual([text.length - 1, 100_000]);
});

describe('changelogs', () => {
  test("a box leaves the room that Flink's client does", async () => {
    const rule = '+----+-------------+';
    expect(await render('box', 'SELECT 1 AS n', STREAMING)).toBe(
      lines(rule, '| op |           n |', rule, '| +I |           1 |', rule, 'Received a total of 1 row'),
    );
  });

  test('other formats have the op too', async () => {
    expect(await render('csv', CHANGES, STREAMING)).toBe(lines('op,s', '+I,c', '+I,a', '-D,a'));
    expect(JSON.parse(await render('report', CHANGES, STREAMING))).toMatchObject({
      rows: [['c'], ['a'], ['a']],
      ops: ['+I', '+I', '-D'],
    });
  });

  test('a change is printed before the next is read', async () => {
    const [result, context] = await resultOf('SELECT 7', STREAMING);
    async function* failing() {
      yield* result.batches;
      throw new Error('late');
    }
    let printed = '';
    const print = async () => {
      for await (const piece of (await rendererFor('box'))({ ...result, batches: failing() }, context))
        printed += piece;
    };
    await expect(print()).rejects.toThrow('late');
    expect(printed).toMatch(/\| \+I \| +7 \|\n\+[-+]+\n$/);
  });

  test('folding keeps the earliest copies', async () => {
    const [result, context] = await resultOf("VALUES ('a'), ('b'), ('a'), (NULL) EXCEPT ALL VALUES ('a')", STREAMING);
    const table = await new FoldedTable(result).fold(context);
    expect(JSON.parse(await textOf((await rendererFor('report'))(table, context))).rows).toEqual([
      ['a'],
      ['b'],
      [null],
    ]);
  });
});
