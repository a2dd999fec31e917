import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { read } from './support.js';

const CLEAN = 'id,name,amount,day\n1,Müller €,1234.50,2025-03-14\n2,"a, b",-7.25,2025-04-02\n3,,0.75,2025-12-25\n';
const TABLE = {
  columns: ['id BIGINT', 'name STRING', 'amount DECIMAL(6, 2)', 'day DATE'],
  rows: [
    ['1', 'Müller €', '1234.50', '2025-03-14'],
    ['2', 'a, b', '-7.25', '2025-04-02'],
    ['3', null, '0.75', '2025-12-25'],
  ],
};
const delimitedBy = (mark) => CLEAN.replace(/,(?! )/g, mark);
const withDates = (spelling) => CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, spelling);
const GERMAN = delimitedBy(';')
  .replace(/\.(\d\d)/g, ',$1')
  .replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3.$2.$1');
const windows1252 = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');

describe('a file reads like the clean one', () => {
  test.each([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16 and tabs', Buffer.from(`\ufeff${delimitedBy('\t')}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['gzip around a byte-order mark', gzipSync(`\ufeff${CLEAN}`)],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no last line end', CLEAN.trimEnd()],
    ['pipes', delimitedBy('|')],
    ['semicolons, decimal commas and dotted dates', GERMAN],
    ['thousands points', GERMAN.replace('1234,50', '1.234,50')],
    ['thousands commas', CLEAN.replace('1234.50', '"1,234.50"')],
    ["Excel's sep= line", `sep=;\r\n${GERMAN}`],
    ['spaces around names and numbers', CLEAN.replace('id,name', 'id , name ').replace('0.75', '  0.75 ')],
    ['a space after each delimiter', delimitedBy(', ')],
    ['a delimiter at the end of each line', CLEAN.replaceAll('\n', ',\n')],
    [
      'quotes around everything',
      CLEAN.replace(/"a, b"|[^,\n]+|(?<=,)(?=,)/g, (cell) => `"${cell.replaceAll('"', '')}"`),
    ],
    ['days first', withDates('$3/$2/$1')],
    ['months first', withDates('$2/$3/$1')],
  ])('with %s', async (_, content) => {
    expect(await read(content)).toEqual({ ...TABLE, notices: [] });
  });

  test.each([
    ['Windows-1252', windows1252(CLEAN), "Read 't.csv' as Windows-1252"],
    ['a title', `Sales report\n${CLEAN}`, "Skipped 1 line above the table in 't.csv'"],
    ['a title with a comma', `Sales, March 2025\n\n${CLEAN}`, 'Skipped 2 lines above'],
    ['a title as wide as the table', `Sales, north, March, 2025\n\n${CLEAN}`, 'Skipped 2 lines above'],
    ['a title wider than the table', `Sales, by day, north, March, 2025\n${CLEAN}`, 'Skipped 1 line above'],
    ['a title that a spreadsheet padded', `Bericht;;;\n;;;\n${GERMAN}`, 'Skipped 2 lines above'],
    ['details of the export', `Exported:,2025-11-15\nBy:,Ann\n${CLEAN}`, 'Skipped 2 lines above'],
    [
      'empty rows',
      `${CLEAN.replace('\n2', '\n\n  \n2')},,,\n`,
      "Skipped 3 empty rows in 't.csv'; read_csv(…, keep_empty_rows",
    ],
  ])('with %s, and says so', async (_, content, notice) => {
    expect(await read(content)).toEqual({ ...TABLE, notices: [expect.stringContaining(notice)] });
  });

  test.each(['CSV', 'txt', 'csv.GZ'])('with the extension %s', async (extension) => {
    expect(await read(extension.endsWith('GZ') ? gzipSync(CLEAN) : CLEAN, { extension })).toMatchObject(TABLE);
  });

  test('with backslashes before quotes, as Spark writes it', async () => {
    expect(await read('id,said\n1,"a \\"b\\", c"\n')).toMatchObject({
      rows: [['1', 'a "b", c']],
      notices: [expect.stringContaining('the option escape')],
    });
    expect(await read('id,path\n1,"C:\\"\n')).toMatchObject({ rows: [['1', 'C:\\']], notices: [] });
  });

  test('with its only Windows-1252 letter far down', async () => {
    const { rows } = await read(windows1252(`name\n${'plain text\n'.repeat(110_000)}Müller\n`));
    expect(rows.at(-1)).toEqual(['Müller']);
  });
});

describe('the header', () => {
  test.each([
    ['id,ID,id,id_1,,b\n1,2,3,4,5,6\n', ['id', 'ID_2', 'id_3', 'id_1', 'column4', 'b']],
    [',name\n0,Ann\n', ['column0', 'name']],
    ['id,,\n1,2,3\n', ['id', 'column1', 'column2']],
    ['__proto__,constructor\na,b\n', ['__proto__', 'constructor']],
    ['country,2023,2024\nNorway,5,6\n', ['country', '2023', '2024']],
    ['country,2024\nNorway,5\n', ['country', '2024']],
    ['item,14.03.2025\nTea,5\n', ['item', '14.03.2025']],
    ['Ann,2024\nBo,1998\n', ['column0', 'column1']],
    ['Ann,14.03.2025\nBo,15.03.2025\n', ['column0', 'column1']],
    ['id,name\n1,Ann\n\ntbd,Bo\n3,Cy\n', ['id', 'name']],
    ['note\na;b\nc;d\ne\n', ['note']],
    ['Kunden\nname;ort\nAnn;Oslo\n', ['name', 'ort']],
    ['Export\n\nid\n1\n', ['id']],
    ['name\n\nAnn\nBo\n', ['name']],
    ['id,name\n\ntbd,Ann\n1,Bo\n', ['id', 'name']],
    ['1,Ann\n2,Bo\n', ['column0', 'column1']],
  ])('of %j', async (content, names) => {
    expect((await read(content)).columns.map((column) => column.split(' ')[0])).toEqual(names);
  });

  test('is said to be missing when the first row is data', async () => {
    const { rows, notices } = await read('1,Ann\n2,Bo\n');
    expect(rows).toHaveLength(2);
    expect(notices).toEqual([expect.stringContaining('header => true')]);
  });
});

describe('a damaged file gets its name, line and cause', () => {
  test.each([
    ['a,b\n"x\ny",1\n1,2,3\n', 'line 4: the row is too long: it has 3 fields, but the table has 2 columns'],
    ['a,b\r\n1,2\r\n"x"y,1\r\n', 'line 3: a quote is broken'],
    ['a,b\n1,"x\n2,y\n', 'line 2: a quote opens and never closes'],
    ['a,b,c\n1,2,3\n4,5', 'line 3: the file seems cut off'],
    [Buffer.concat([Buffer.from('a\né\n'), Buffer.of(0xe9, 10)]), 'line 3: the byte 0xE9 is not valid UTF-8'],
    [Buffer.of(97, 10, 0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0), 'line 2: the byte 0xCC is not valid UTF-8'],
    [`${'c,'.repeat(10_000)}c\n`, 'line 1: a row is past the limit of 10,000 columns'],
  ])('%#: $1', async (content, message) => {
    expect((await read(content)).error).toContain(`Cannot read 't.csv', ${message}`);
  });

  test.each([
    ['csv', gzipSync(CLEAN).subarray(0, -9), 'the gzip data is cut off'],
    ['xlsx', 'PK\x03\x04', 'it is an Excel workbook (xlsx)'],
    ['csv', 'PK\x03\x04....[Content_Types].xml', 'it is an Excel workbook (xlsx)'],
    ['csv', '<!DOCTYPE html>\n<p>Not found', 'it is an HTML page'],
    ['csv', Buffer.of(0, 1, 2, 0xff, 0xff, 3, 4), 'it is binary data'],
    ['csv', '', 'it is empty'],
  ])('a .%s file, case %#', async (extension, content, message) => {
    expect((await read(content, { extension })).error).toContain(`Cannot read 't.${extension}': ${message}`);
  });

  test('a cell of 10 MB is read, and one past the limit is refused', async () => {
    const big = 'line ""one""\n'.repeat(800_000);
    expect((await read(`a,b\n1,"${big}"\n2,x\n`)).rows.map(([, text]) => text.length)).toEqual([8_800_000, 1]);
    expect((await read(`a,b\n1,2\n1,${'x'.repeat(2 ** 26 + 1)}\n`)).error).toMatch(
      /line 3: a cell is past the limit of 64 MB/,
    );
  });

  test('short rows are filled, and that is said', async () => {
    expect(await read('a,b\n1,2\n3\n')).toMatchObject({
      rows: [
        ['1', '2'],
        ['3', null],
      ],
      notices: ["Filled 1 short row with NULLs in 't.csv' (at line 3)."],
    });
  });
});

describe('an ambiguous file', () => {
  test('one column with decimal commas names the option that reads it', async () => {
    expect((await read('Betrag\n1,5\n')).hint).toContain("delimiter => ';'");
    expect((await read('Betrag\n1,5\n', { options: "delimiter => ';'" })).rows).toEqual([['1.5']]);
  });

  test('points among semicolons may separate thousands, unless a column shows otherwise', async () => {
    expect(await read('id;n\n1;1.230\n')).toMatchObject({
      columns: ['id BIGINT', 'n STRING'],
      notices: [expect.stringContaining('decimal_separator')],
    });
    expect((await read('price;n\n1.5;1.230\n')).columns).toEqual(['price DECIMAL(2, 1)', 'n DECIMAL(4, 3)']);
  });
});
