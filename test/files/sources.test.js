import { utimesSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { openFiles } from '../../src/files/open.js';
import { contextWith, file, run, tableOf } from './support.js';

const open = (path, context) => openFiles({ path, options: new Map() }, context);

describe('several files', () => {
  file('many/a.csv', 'id,day\n1,03/04/2025\n');
  file('many/b (2).csv', 'DAY;id;note\n14/03/2025;2,5;x\n');
  file('many/deep/c.jsonl', '{"note":"y"}\n');
  for (const name of ['_SUCCESS', '.a.csv.crc', 'empty.csv']) file(`many/${name}`, '');
  file('many/README.md', '# Exports');

  test('a glob matches columns by name, and infers over all files', async () => {
    expect(await run("SELECT * FROM '@/many/*.csv'")).toEqual({
      columns: ['id DECIMAL(2, 1)', 'day DATE', 'note STRING'],
      rows: [
        ['1.0', '2025-04-03', null],
        ['2.5', '2025-03-14', 'x'],
      ],
      notices: [expect.stringContaining("'many/a.csv' has no column 'note'")],
    });
    expect((await run("SELECT note FROM '@/many/* (2).csv'")).rows).toEqual([['x']]);
  });

  test('a folder is read with its subfolders, and says what it left out', async () => {
    expect(await run("SELECT note FROM '@/many'")).toMatchObject({
      rows: [[null], ['x'], ['y']],
      notices: [expect.stringContaining('README.md'), expect.stringContaining('has no column')],
    });
  });

  test('parts with no header are not merged by their first rows in silence', async () => {
    file('bare/part-0.csv', 'x,a\ny,b\n');
    file('bare/part-1.csv', 'z,c\n');
    expect((await run("SELECT * FROM '@/bare'")).notices).toEqual([expect.stringContaining('header => false')]);
  });

  test('key=value folders become columns', async () => {
    file('parts/year=2024/city=S%C3%A3o Paulo/p.csv', 'id\n1\n');
    file('parts/year=2025/city=__HIVE_DEFAULT_PARTITION__/p.csv', 'id\n2\n');
    expect(await run("SELECT * FROM '@/parts'")).toMatchObject({
      columns: ['id BIGINT', 'year BIGINT', 'city STRING'],
      rows: [
        ['1', '2024', 'São Paulo'],
        ['2', '2025', null],
      ],
    });
  });

  test('Parquet types widen, or are refused with both files named', async () => {
    await run([
      "COPY (SELECT 1 a, 'x' b) TO '@/p1.parquet'",
      "COPY (SELECT 0.25 a) TO '@/p2.parquet'",
      "COPY (SELECT TRUE a) TO '@/p3.parquet'",
    ]);
    expect((await run("SELECT * FROM '@/p[12].parquet'")).rows).toEqual([
      ['1.00', 'x'],
      ['0.25', null],
    ]);
    expect((await run("SELECT * FROM '@/p[13].parquet'")).error).toBe(
      "Column 'a' is INT in 'p1.parquet', but BOOLEAN in 'p3.parquet'",
    );
  });

  test('what is missing is named', async () => {
    expect(await run("SELECT * FROM '@/many/empti.csv'")).toMatchObject({
      error: "Cannot read 'many/empti.csv': there is no such file or folder",
      hint: "Did you mean 'empty.csv'?",
    });
    expect((await run("SELECT * FROM '@/many/*.tsv'")).error).toContain('no file matches');
    expect((await run("SELECT * FROM 's3://bucket/a.csv'")).error).toContain('only local files');
  });
});

test('standard input is read once, and serves every statement', async () => {
  const blocks = (async function* () {
    yield* ['{"a":1', '}\n{"a":2}\n'].map((text) => Buffer.from(text));
  })();
  const context = contextWith({ stdin: () => blocks });
  for (const _ of [1, 2])
    expect((await tableOf(await open('/dev/stdin', context), context)).rows).toEqual([['1'], ['2']]);
  await expect(open('/dev/stdin', contextWith())).rejects.toThrow('standard input is not free');
});

test('a file is parsed again only when it has changed', async () => {
  let bytesRead = 0;
  const context = contextWith({
    progress: {
      expect() {},
      advance: (_, bytes) => {
        bytesRead += bytes;
      },
    },
  });
  const rowsOf = async (path) => (await tableOf(await open(path, context), context)).rows;
  const path = file('cached.csv', 'a\n1\n');
  utimesSync(path, 1000, 1000);
  await setTimeout(50);
  expect([await rowsOf(path), await rowsOf(path), bytesRead]).toEqual([[['1']], [['1']], 4]);
  utimesSync(file('cached.csv', 'a\n2\n'), 1000, 1000);
  expect(await rowsOf(path)).toEqual([['2']]);
});

test('a file that changes between inference and scan is refused', async () => {
  const context = contextWith({ memoryLimit: 0 });
  const source = await open(file('moving.csv', 'a\n1\n'), context);
  file('moving.csv', 'a\nother\n');
  await expect(tableOf(source, context)).rejects.toThrow('changed while it was being read');
});

test('reading stops when the statement is cancelled', async () => {
  const controller = new AbortController();
  const context = contextWith({
    signal: controller.signal,
    progress: { expect() {}, advance: () => controller.abort() },
  });
  await expect(open(file('cancelled.csv', 'a\n1\n'), context)).rejects.toMatchObject({ name: 'AbortError' });
});

test('many short rows under a wide header are read in pieces', async () => {
  file('sparse.csv', `${Array.from({ length: 2000 }, (_, i) => `c${i}`)}\n${'1\n'.repeat(2500)}`);
  expect((await run("SELECT SUM(c0), COUNT(c1999) FROM '@/sparse.csv'")).rows).toEqual([['2500', '0']]);
});

test('threads give the rows that one thread does, with line breaks inside quotes', async () => {
  const row = (i) => `${i},"${i % 3 === 0 ? '\n' : 'a'}\n""${i}"",\n",${'x'.repeat(60)}\n`;
  file('threads.csv', `id,text,pad\n${Array.from({ length: 100_000 }, (_, i) => row(i)).join('')}`);
  const query = `SELECT COUNT(*), SUM(id) FROM '@/threads.csv' WHERE POSITION('"' || CAST(id AS STRING) || '"' IN text) = 3`;
  for (const threads of [1, 3]) expect((await run(query, { threads })).rows).toEqual([['100000', '4999950000']]);
});
