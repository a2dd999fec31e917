import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { file, read, run } from './support.js';

const column = async (cells, options) => {
  const { columns, rows, notices, error } = await read(`n;x\n${cells.map((cell) => `1;${cell}\n`).join('')}`, {
    options,
  });
  return error ?? [columns[1].slice(2), ...rows.map(([, cell]) => cell), ...notices];
};

describe('a column gets the type that changes none of its values', () => {
  test.each([
    [['10115', '01067'], 'STRING'],
    [['+4930123'], 'STRING'],
    [['1E5', '2'], 'STRING'],
    [['192.168.100.200'], 'STRING'],
    [['NaN'], 'STRING'],
    [['1', 'tbd'], 'STRING'],
    [['1'.repeat(39)], 'STRING'],
    [['9007199254740993', '1.5e3'], 'STRING'],
    [['2025-02-30'], 'STRING'],
    [['12:30'], 'STRING'],
    [['2025-03-14T10:00:00+02:00'], 'STRING'],
    [['12.50', '-0.01'], 'DECIMAL(4, 2)'],
    [['9223372036854775807', '-9223372036854775808'], 'BIGINT'],
    [['9223372036854775808'], 'DECIMAL(19, 0)'],
    [['1.0E10', 'NaN', '0.30000000000000004', '-0.0'], 'DOUBLE'],
    [['TRUE', 'FALSE'], 'BOOLEAN'],
    [['12:30:00'], 'TIME(0)'],
    [['2025-03-14 10:00:00.125'], 'TIMESTAMP(3)'],
  ])('%j is %s', async (cells, type) => {
    expect(await column(cells)).toEqual([type, ...cells]);
  });

  test('quoted blanks are text, and bare ones are NULL', async () => {
    expect(await column(['1', '""', ''])).toEqual(['STRING', '1', '', null]);
    expect(await column(['"1"', ' ', ''])).toEqual(['BIGINT', '1', null, null]);
  });

  test.each([2 ** 30, 2 ** 24])('the last line widens its columns, with %d bytes of memory', async (memoryLimit) => {
    file('late.csv', `a,b,c,d\n${'1,2,2025-01-01,\n'.repeat(150_000)}0.25,x,2025-01-01 10:00:00,7\n`);
    const { columns, rows } = await run(
      "SELECT a, b, c, d, COUNT(*) n FROM '@/late.csv' GROUP BY a, b, c, d ORDER BY a",
      { memoryLimit },
    );
    expect(columns).toEqual(['a DECIMAL(3, 2)', 'b STRING', 'c TIMESTAMP(0)', 'd BIGINT', 'n BIGINT']);
    expect(rows).toEqual([
      ['0.25', 'x', '2025-01-01 10:00:00', '7', '1'],
      ['1.00', '2', '2025-01-01 00:00:00', null, '150000'],
    ]);
  });

  test('what is ambiguous stays text, and the option that settles it is named', async () => {
    expect(await column(['03/04/2025'])).toEqual([
      'STRING',
      '03/04/2025',
      expect.stringContaining("date_format => 'dd/MM/yyyy' or 'MM/dd/yyyy'"),
    ]);
    expect(await read('a;b\n1.234;1,5\n')).toMatchObject({
      rows: [['1.234', '1.5']],
      columns: ['a STRING', 'b DECIMAL(2, 1)'],
      notices: [expect.stringContaining('decimal_separator')],
    });
    expect(await read('a,b\n1,"1,234"\n')).toMatchObject({
      rows: [['1', '1,234']],
      notices: [expect.stringContaining('decimal_separator')],
    });
  });

  test('a column that is text in one file is read as written in the other', async () => {
    file('text.csv', 'id\n1.50\ntbd\n');
    file('numbers.csv', 'id\n1.50\n2\n');
    const { rows, notices } = await run("SELECT * FROM '@/numbers.csv' EXCEPT SELECT * FROM '@/text.csv'");
    expect(rows).toEqual([['2']]);
    expect(notices).toHaveLength(1);
  });
});

describe('options', () => {
  test.each([
    [['03/04/2025'], "date_format => 'MM/dd/yyyy'", ['DATE', '2025-03-04']],
    [['3 Apr 25'], "dateformat => '%d %b %y'", ['DATE', '2025-04-03']],
    [['20250403'], "date_format => 'yyyyMMdd'", ['DATE', '2025-04-03']],
    [['4/3/2025 1:05 PM'], "timestamp_format => 'M/d/yyyy h:mm a'", ['TIMESTAMP(0)', '2025-04-03 13:05:00']],
    [['1.234'], "decimal_separator => ','", ['BIGINT', '1234']],
    [['NA', '"NA"', ''], "null_text => 'NA'", ['STRING', null, 'NA', '']],
    [['NA', '1', ''], "nullstr => 'NA'", ['BIGINT', null, '1', null]],
    [['1.50'], 'all_text => true', ['STRING', '1.50']],
    [
      ['007', '1,255'],
      "types => 'X DECIMAL(5, 2), n STRING', decimal_separator => ','",
      ['DECIMAL(5, 2)', '7.00', '1.26'],
    ],
    [['14.03.2025'], "types => 'x TIMESTAMP(0)'", ['TIMESTAMP(0)', '2025-03-14 00:00:00']],
    [["'a;\\'b'"], "quote => '''', escape => '\\'", ['STRING', "a;'b"]],
    [['1.234', '2,500'], 'header => true', ['STRING', '1.234', '2,500', expect.stringContaining('decimal_separator')]],
    [['03/04/2025'], "types => 'x DATE'", expect.stringMatching(/column 'x' is ambiguous.*date_format/)],
    [['1', 'x'], "types => 'x INT'", "Cannot read 't.csv', line 3: 'x' in column 'x' is not a valid INT"],
    [['1'], "types => 'y INT'", "The option types names 'y', which is not a column of 't.csv'"],
    [['1'], "header => 'maybe'", "The option 'header' takes 'true' or 'false', not 'maybe'"],
    [
      ['1'],
      "date_format => 'yyyy-mm-dd'",
      "Cannot use the date pattern 'yyyy-mm-dd': it needs a year, a month and a day",
    ],
    [['1'], "encoding => 'klingon'", "Unknown encoding 'klingon'"],
  ])('%j with %s', async (cells, options, expected) => {
    expect(await column(cells, options)).toEqual(expected);
  });

  test('the layout can be given', async () => {
    const options = "skip => 1, header => false, delimiter => '||', comment => '#', keep_empty_rows => true";
    expect((await read('"title\na||b|c\n#x\n\n', { options })).rows).toEqual([
      ['a', 'b|c'],
      [null, null],
    ]);
    expect((await read(Buffer.of(97, 10, 0xc4, 0xe0), { options: "encoding => 'windows-1251'" })).rows).toEqual([
      ['Да'],
    ]);
  });

  test('an unknown one gets the nearest name', async () => {
    expect(await read('a\n', { options: "delimeter => ';'" })).toMatchObject({
      error: "Unknown option 'delimeter' for reading CSV",
      hint: "Did you mean 'delimiter'?",
    });
  });
});

describe('JSON', () => {
  const records = [
    '{"id": 9007199254740993, "zip": "10115", "day": "2025-03-14", "tags": [ "\\u00e9", {"a": 1.50} ]}',
    '{"mixed": 1e3, "id": null, "zip": ""}',
    '{"mixed": "x"}',
  ];
  test.each([
    ['jsonl', records.join('\r\n')],
    ['json', `[\n${records.join(',\n')}\n]\n`],
    ['txt', records.join('\n\n')],
  ])('in a .%s file keeps digits, strings and nested text', async (extension, content) => {
    expect(await read(content, { extension })).toEqual({
      columns: ['id BIGINT', 'zip STRING', 'day DATE', 'tags STRING', 'mixed STRING'],
      rows: [
        ['9007199254740993', '10115', '2025-03-14', '["é",{"a":1.50}]', null],
        [null, '', null, null, '1e3'],
        [null, null, null, null, 'x'],
      ],
      notices: [],
    });
  });

  test.each([
    ['{"a":1}\n{"a":2,}\n', "line 2: the JSON has '}' where a key in double quotes should be"],
    ['{"a":1}\n{"a":"x', 'line 2: the file is cut off'],
    ['[{"a":1},\n{"a":2}', 'line 2: the file is cut off'],
    ['[1, 2]', "line 1: the JSON has '1' where an object should be"],
    [`{"a":${'['.repeat(100_000)}`, 'line 1: nesting is past the limit of 500 levels'],
  ])('fault %# is placed', async (content, message) => {
    expect((await read(content, { extension: 'json' })).error).toContain(message);
  });
});

const SPECTRUM = resolve('../shared/suites/csv-spectrum');

test.skipIf(!existsSync(SPECTRUM))('every file of csv-spectrum equals its JSON', async () => {
  const names = readdirSync(SPECTRUM).filter((name) => name.endsWith('.csv'));
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) {
    const expected = JSON.parse(readFileSync(join(SPECTRUM, name.replace('.csv', '.json')), 'utf8'));
    const { columns, rows } = await run(`SELECT * FROM read_csv('${join(SPECTRUM, name)}', all_text => true)`);
    expect(columns, name).toEqual(Object.keys(expected[0]).map((key) => `${key} STRING`));
    expect(rows, name).toEqual(expected.map(Object.values));
  }
});
