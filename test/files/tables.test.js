// How each line is read follows what Flink 2.3 and Spark 4 gave for such a line.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { rowsOf } from '../../src/columns/batch.js';
import { decodeFileTable } from '../../src/files/lines.js';
import { INT, STRING } from '../../src/types/sql-type.js';
import { contextWith, file, folder, run } from './support.js';

const COLUMNS = '(i INT, s STRING, d DECIMAL(4, 2))';
const flinkTable = (path, format, options = '', columns = COLUMNS) =>
  `CREATE TABLE t${columns} WITH ('connector' = 'filesystem', 'path' = '@/${path}', 'format' = '${format}'${options})`;
const sparkTable = (path, format, options = '', columns = COLUMNS) =>
  `CREATE TABLE t${columns} USING ${format} OPTIONS (path '@/${path}'${options})`;
const SPARK = { dialect: 'spark' };
const lines = ({ rows, error }) => error ?? rows.map((row) => row.map((cell) => cell ?? '∅').join('|'));

const BAD_CSV = '1,a,1.5\nx,b,2\n3,c,z\n';
const BAD_JSON = '{"i":"x","s":"a"}\n{"i":\n{"i":3}\n';

describe('Flink', () => {
  const lenient = (format) => `, '${format}.ignore-parse-errors' = 'true'`;
  test.each([
    ['csv', '1,a,1.50\n2,,\n3,"",1.255\n', lenient('csv'), ['1|a|1.50', '2||∅', '3||1.26']],
    ['csv', '1,a,1.5,\n', '', ['1|a|1.50']],
    ['csv', `${BAD_CSV}\n4,d,1,x\n`, lenient('csv'), ['1|a|1.50', '∅|b|2.00', '3|c|∅', '∅|∅|∅']],
    [
      'csv',
      '1,NULL,NULL\n2,"NULL",1\n3,,1\n#4,a,1\n5,"a\\"b",1\n',
      ", 'csv.null-literal' = 'NULL', 'csv.allow-comments' = 'true', 'csv.escape-character' = '\\'",
      ['1|∅|∅', '2|∅|1.00', '3||1.00', '5|a"b|1.00'],
    ],
    [
      'json',
      '{"i":"2","s":5,"d":"2.5","x":1}\n{"I":3,"s":{"a": [1, 2]}}\n\n{"s":true,"d":1e1}\n',
      '',
      ['2|5|2.50', '∅|{"a":[1,2]}|∅', '∅|true|10.00'],
    ],
    ['json', BAD_JSON, lenient('json'), ['∅|a|∅', '3|∅|∅']],
    ['csv', BAD_CSV, '', "Cannot read 'flink', line 2: 'x' in column 'i' is not a valid INT"],
    [
      'csv',
      '1,a,1.5\n2\n',
      '',
      "Cannot read 'flink', line 2: the row is too short: it has 1 field, but the table has 3 columns",
    ],
    [
      'json',
      '{"i":1}\n',
      ", 'json.fail-on-missing-field' = 'true'",
      "Cannot read 'flink', line 1: the object has no key 's'",
    ],
  ])('reads %s %j%s', async (format, content, options, expected) => {
    file('flink', content);
    expect(lines(await run([flinkTable('flink', format, options), 'TABLE t']))).toEqual(expected);
  });

  test('a header, a NULL in a NOT NULL column and an unknown option are explained', async () => {
    file('header.csv', 'i,s,d\n,,\n');
    expect((await run([flinkTable('header.csv', 'csv'), 'TABLE t'])).hint).toContain('looks like a header');
    file('null.csv', '1\n\n');
    expect((await run([flinkTable('null.csv', 'csv', '', '(i INT NOT NULL)'), 'TABLE t'])).error).toContain(
      "line 2: column 'i' is NOT NULL",
    );
    expect((await run(flinkTable('x', 'csv', ", 'csv.field-delimeter' = ';'"))).hint).toBe(
      "Did you mean 'csv.field-delimiter'?",
    );
  });
});

describe('Spark', () => {
  test.each([
    ['csv', '2,,\n3,"",1.255\n\n,,\n4\n5,"a\\"b",12345.5,x\n', '', ['2|∅|∅', '3|∅|1.26', '∅|∅|∅', '4|∅|∅', '5|a"b|∅']],
    ['csv', BAD_CSV, ", mode 'DROPMALFORMED'", ['1|a|1.50']],
    ['csv', BAD_CSV, ", mode 'failfast'", "Cannot read 'spark', line 2: 'x' in column 'i' is not a valid INT"],
    ['json', BAD_JSON, '', ['∅|a|∅', '∅|∅|∅', '3|∅|∅']],
  ])('reads %s %j%s', async (format, content, options, expected) => {
    file('spark', content);
    expect(lines(await run([sparkTable('spark', format, options), 'TABLE t'], SPARK))).toEqual(expected);
  });

  test('takes the columns from the file', async () => {
    file('h.csv', 'id,,id,n,ts\n01,a,1,1.50,2024-01-02 03:04:05\n');
    expect(
      await run([sparkTable('h.csv', 'csv', ", header 'true', inferSchema 'true'", ''), 'TABLE t'], SPARK),
    ).toMatchObject({
      columns: ['id0 INT', '_c1 STRING', 'id2 INT', 'n DOUBLE', 'ts TIMESTAMP'],
      rows: [['1', 'a', '1', '1.5', '2024-01-02 03:04:05']],
    });
    expect((await run('SELECT * FROM csv.`@/h.csv`', SPARK)).columns).toEqual(
      [0, 1, 2, 3, 4].map((i) => `_c${i} STRING`),
    );
  });
});

describe.each([
  ['flink', flinkTable],
  ['spark', sparkTable],
])('INSERT in %s', (dialect, create) => {
  test.each(['csv', 'json', 'parquet'])(
    'adds to a %s folder, or replaces it, and reads back the same',
    async (format) => {
      const table = create(`sinks/${dialect}/${format}`, format);
      const inserts = [
        "INSERT INTO t VALUES (1, 'a\\\\,\"', 1.5), (2, '', NULL)",
        'INSERT INTO t VALUES (NULL, NULL, NULL)',
      ];
      const expected = await run([`CREATE TABLE t${COLUMNS}`, ...inserts, 'TABLE t'], { dialect });
      expect(await run([table, ...inserts, 'TABLE t'], { dialect })).toEqual(expected);
      expect((await run([table, 'INSERT OVERWRITE t SELECT i / (i - 2), s, d FROM t'], { dialect })).code).toBe('data');
      expect(await run([table, 'TABLE t'], { dialect })).toEqual(expected);
      expect(
        lines(await run([table, 'INSERT OVERWRITE t SELECT * FROM t WHERE i = 2', 'TABLE t'], { dialect })),
      ).toEqual(['2||∅']);
      expect(readdirSync(join(folder, 'sinks', dialect, format))).toHaveLength(1);
    },
  );
});

test('INSERT adds to a path that is a file, and does not overwrite a folder of other things', async () => {
  const path = file('single.csv', '1,a,1');
  await run([flinkTable('single.csv', 'csv'), "INSERT INTO t VALUES (2, 'b', 2)"]);
  expect(readFileSync(path, 'utf8')).toBe('1,a,1\n2,b,2.00\n');
  file('mine/notes.txt', 'keep');
  expect((await run([flinkTable('mine', 'csv'), "INSERT OVERWRITE t VALUES (2, 'b', 2)"])).error).toContain(
    "would delete 'mine/notes.txt'",
  );
});

test.runIf(process.platform === 'linux')('INSERT fails where no folder can be made', async () => {
  const table = flinkTable('x', 'csv').replace('@/x', '/proc/no/such');
  expect((await run([table, "INSERT INTO t VALUES (2, 'b', 2)"])).error).toMatch(/^Cannot write '\/proc\/no\/such'/);
});

test('lines are decoded as soon as they are whole', async () => {
  const fields = [INT, STRING].map((type, i) => ({ name: `c${i}`, type, nullable: true }));
  const table = {
    fields,
    options: new Map([
      ['path', '-'],
      ['format', 'csv'],
    ]),
  };
  const blocks = ['\ufeff1,a\n2,"b', '\nc', '"\n3,', 'd\n', 'x,e'].map((text) => Buffer.from(text));
  const seen = [];
  const reading = async () => {
    for await (const batch of decodeFileTable(table, blocks, 'stdin', contextWith())) seen.push(rowsOf(batch));
  };
  await expect(reading()).rejects.toThrow("'stdin', line 5: 'x'");
  expect(seen).toEqual([[[1, 'a']], [[2, 'b\nc']], [[3, 'd']]]);
});

test('a partitioned folder is read, and takes no rows that would lose their partition', async () => {
  file('by-year/y=2025/part-0.json', '{"id":1}\n');
  const create =
    "CREATE TABLE t (id INT, y INT) WITH ('connector' = 'filesystem', 'path' = '@/by-year', 'format' = 'json')";
  expect((await run([create, 'INSERT INTO t VALUES (2, 2026)'])).error).toContain("it is partitioned, as 'y=2025'");
  expect((await run([create, 'SELECT * FROM t'])).rows).toEqual([['1', '2025']]);
});
