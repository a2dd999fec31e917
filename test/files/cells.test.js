// The kernels against the plain code in src/types, which spells and parses one value at a time.
import { expect, test } from 'vitest';
import { batchOf } from '../../src/columns/batch.js';
import { readerOf } from '../../src/columns/vector.js';
import { cellsOf } from '../../src/files/cells/cells.js';
import { declaredReading } from '../../src/files/cells/infer.js';
import { readCells } from '../../src/files/cells/reading.js';
import { encodeCsv } from '../../src/files/csv/encode.js';
import { encodeJson } from '../../src/files/json/encode.js';
import { formatValue } from '../../src/types/format.js';
import * as types from '../../src/types/sql-type.js';
import { randomFrom } from '../support/random.js';
import { STYLE } from './support.js';

const { below, pick, chance } = randomFrom(1);
const upTo = (digits) =>
  BigInt(Array.from({ length: 1 + below(digits) }, () => pick([0, 9, below(10)])).join('')) * pick([1n, -1n]);
const nanosOfDay = (precision) =>
  BigInt(below(86_400)) * 10n ** 9n + BigInt(below(10 ** precision) * 10 ** (9 - precision));
const day = () => below(3_652_000) - 719_162;

const CASES = [
  [types.BOOLEAN, () => chance(0.5)],
  [types.TINYINT, () => below(256) - 128],
  [types.SMALLINT, () => below(65_536) - 32_768],
  [types.INT, () => pick([-(2 ** 31), 2 ** 31 - 1, Number(upTo(9))])],
  [types.BIGINT, () => pick([-(2n ** 63n), 2n ** 63n - 1n, upTo(18), upTo(18)])],
  ...[
    [1, 0],
    [2, 2],
    [9, 2],
    [18, 0],
    [18, 9],
    [18, 18],
    [19, 4],
    [38, 0],
    [38, 10],
    [38, 38],
  ].map(([precision, scale]) => [types.decimal(precision, scale), () => upTo(precision)]),
  [types.DOUBLE, () => pick([0, (below(10 ** 9) + 1) / 10 ** (2 + below(2)) / pick([1, -1]) || 1])],
  [types.DOUBLE, () => pick([-0, Number.NaN, -Infinity, 5e-324, Number(upTo(17)) * 10 ** (below(80) - 40)])],
  [types.FLOAT, () => Math.fround(Number(upTo(8)) / 1000)],
  [types.DATE, day],
  ...[0, 3, 9].map((precision) => [types.time(precision), () => nanosOfDay(precision)]),
  ...[0, 3, 6].map((precision) => [
    types.timestamp(precision),
    () => BigInt(day()) * 86_400_000_000n + nanosOfDay(precision) / 1000n,
  ]),
  [types.timestamp(9), () => BigInt(day()) * 86_400_000_000_000n + nanosOfDay(9)],
];

async function textOf(blocks) {
  const all = [];
  for await (const block of blocks) all.push(block);
  return Buffer.concat(all).toString();
}

const csvOf = (type, values, output) =>
  textOf(
    encodeCsv(
      [{ name: 'x', type }],
      [
        batchOf(
          [type],
          values.map((value) => [value]),
        ),
      ],
      { style: STYLE, header: false, ...output },
    ),
  );

function parse(type, texts) {
  const { vector, badRows } = readCells(cellsOf(texts), declaredReading(type, { binary: 'raw' }));
  return texts.map((_, row) => (badRows.includes(row) ? 'bad' : readerOf(vector)(row)));
}

test.each(CASES.map(([type, value]) => [types.typeKey(type), type, value]))(
  '%s is written as it is shown, and read back',
  async (_, type, value) => {
    const values = Array.from({ length: 1500 }, () => (chance(0.05) ? null : value()));
    for (const style of [STYLE, { ...STYLE, booleans: 'upper', fractions: 'trimmed' }]) {
      const texts = values.map((cell) => (cell === null ? '' : formatValue(cell, type, style)));
      expect((await csvOf(type, values, { style })).split('\n').slice(0, -1)).toEqual(texts);
      expect(parse(type, texts)).toEqual(values);
    }
  },
);

test('years outside 0 to 9999 are written with their sign', async () => {
  const days = [-719_529, -800_000, 2_932_897, 2 ** 31 - 1, -(2 ** 31)];
  expect(await csvOf(types.DATE, days)).toBe(
    days.map((value) => `${formatValue(value, types.DATE, STYLE)}\n`).join(''),
  );
});

test('a value that does not fit its type is bad, and a DECIMAL rounds', () => {
  expect(parse(types.TINYINT, ['127', '128', '-128', '-129', '999', '1.0', '1.5', '1e2', ' +07 ', 'x', '-'])).toEqual([
    127,
    'bad',
    -128,
    'bad',
    'bad',
    1,
    'bad',
    100,
    7,
    'bad',
    'bad',
  ]);
  expect(parse(types.INT, ['2147483648', '-2147483649', '4294967297', '99999999999'])).toEqual([
    'bad',
    'bad',
    'bad',
    'bad',
  ]);
  expect(parse(types.BIGINT, ['9223372036854775808', '18446744073709551617', 'NaN'])).toEqual(['bad', 'bad', 'bad']);
  expect(parse(types.decimal(4, 2), ['99.99', '100', '99.995', '1.255', '-1.255', '1E+1', '.5', '1,5'])).toEqual([
    9999n,
    'bad',
    'bad',
    126n,
    -126n,
    1000n,
    50n,
    'bad',
  ]);
  expect(
    parse(types.DATE, [
      '2024-02-29',
      '2023-02-29',
      '2023-04-31',
      '2023-13-01',
      '1970-1-2',
      '1970-01-01 00:00:00',
      '1970-01-01 00:00:01',
    ]),
  ).toEqual([19_782, 'bad', 'bad', 'bad', 1, 0, 'bad']);
  expect(
    parse(types.timestamp(3), ['1970-01-01T02:00:00.0019+02:00', '1970-01-01 12:00 AM', '1970-01-01 24:00:00']),
  ).toEqual([1000n, 0n, 'bad']);
});

test('CSV quotes only the text that needs it', async () => {
  const long = 'x'.repeat(40);
  const texts = ['plain é', '', null, ' a', 'a ', '#a', 'a,b', 'a"b', 'a\nb', `${long}"${long}"`, long];
  expect(await csvOf(types.STRING, texts)).toBe(
    `plain é\n""\n\n" a"\n"a "\n"#a"\n"a,b"\n"a""b"\n"a\nb"\n"${long}""${long}"""\n${long}\n`,
  );
  expect(await csvOf(types.STRING, ['NULL', null, 'a\\"'], { nullText: 'NULL', escape: '\\' })).toBe(
    '"NULL"\nNULL\n"a\\\\\\""\n',
  );
});

test('a spreadsheet gets no formula, but keeps its negative numbers', async () => {
  expect(await csvOf(types.STRING, ['=1+1', '-a,b', '@x', 'a=b'], { spreadsheet: true })).toBe(
    `\ufeff'=1+1\n"'-a,b"\n'@x\na=b\n`,
  );
  expect(await csvOf(types.INT, [-1], { spreadsheet: true })).toBe('\ufeff-1\n');
});

test('JSON strings are escaped as JSON.stringify does', async () => {
  const texts = Array.from({ length: 300 }, (_, code) => `${'a'.repeat(code % 37)}${String.fromCharCode(code)}😀`);
  const fields = [{ name: 'k"\n', type: types.STRING }];
  const batch = batchOf(
    [types.STRING],
    texts.map((text) => [text]),
  );
  expect(await textOf(encodeJson(fields, [batch], { style: STYLE }))).toBe(
    texts.map((text) => `${JSON.stringify({ 'k"\n': text })}\n`).join(''),
  );
});
