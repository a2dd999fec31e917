import fc from 'fast-check';
import { expect, test } from 'vitest';
import { batchOf, concatBatches, gatherBatch, rowsOf } from '../../src/columns/batch.js';
import { numberRows, packKeys } from '../../src/columns/keys.js';
import { unpackKeys } from '../../src/columns/unpack-keys.js';
import { fixedVector, layoutOf } from '../../src/columns/vector.js';
import { BIGINT, DOUBLE, decimal, INT, STRING } from '../../src/types/sql-type.js';

const range = (length, item = (i) => i) => Array.from({ length }, (_, i) => item(i));
const numbersOf = (types, rows) => [...numberRows(batchOf(types, rows))];

test('cells do not run into each other', () => {
  const rows = [
    ['ab', 'c'],
    ['a', 'bc'],
    ['abc', ''],
    ['abc', null],
    [null, 'abc'],
    ['abc\0', ''],
    ['ab', 'c'],
  ];
  expect(numbersOf([STRING, STRING], rows)).toEqual([0, 1, 2, 3, 4, 5, 0]);
});

test('texts of every length are told apart by any one byte', () => {
  const texts = [...range(40), 254, 255, 256].flatMap((length) =>
    range(length, (at) => `${'x'.repeat(at)}y`.padEnd(length, 'x')),
  );
  expect(
    numbersOf(
      [STRING],
      [...texts, ...texts].map((text) => [text]),
    ),
  ).toEqual([...texts.keys(), ...texts.keys()]);
});

test('rows whose hashes collide stay apart', () => {
  const batch = batchOf(
    [INT, INT],
    range(300_000, (i) => [i, i % 7]),
  );
  const { words, starts } = packKeys(batch);
  expect(new Set(range(batch.length, (row) => words[starts[row]])).size).toBeLessThan(batch.length);
  expect(numberRows(batch).at(-1)).toBe(batch.length - 1);
});

test('all NaNs are one value, as are both zeros, and what lies under a NULL does not count', () => {
  const highWords = [0x7ff80000, 0xfff80000, 0x7ff00001, 0, 0x80000000, 1, 2];
  const words = Int32Array.from(highWords.flatMap((high) => [0, high]));
  const column = fixedVector('float64', 7, Uint8Array.of(0, 0, 0, 0, 0, 1, 1), words);
  expect([...numberRows({ length: 7, columns: [column] })]).toEqual([0, 0, 0, 1, 1, 2, 2]);
});

test.each([1n, 512n, 2n ** 16n, 2n ** 32n, 2n ** 48n])('keys %i apart spread over parts and slots', (stride) => {
  const { words, starts } = packKeys(
    batchOf(
      [BIGINT],
      range(25_600, (i) => [BigInt(i) * stride]),
    ),
  );
  for (const shift of [0, 24]) {
    const counts = Array(256).fill(0);
    for (let row = 0; row < 25_600; row++) counts[(words[starts[row]] >>> shift) & 255]++;
    expect(Math.max(...counts)).toBeLessThan(150);
  }
});

test('keys unpack to the rows they came from', () => {
  const types = [STRING, INT, decimal(38, 0), STRING, DOUBLE, BIGINT];
  const text = fc.string({ unit: 'grapheme', maxLength: 120, size: 'max' });
  const cells = [
    text,
    fc.integer(),
    fc.bigInt(-(10n ** 37n), 10n ** 37n),
    text,
    fc.double().map((x) => x + 0),
    fc.bigInt(-(2n ** 63n), 0n),
  ];
  const property = fc.property(fc.array(fc.tuple(...cells.map((cell) => fc.option(cell)))), (rows) => {
    const { length, words, starts } = packKeys(batchOf(types, rows));
    const columns = unpackKeys(types.map(layoutOf), words, starts.subarray(0, length));
    expect(rowsOf({ length, columns })).toEqual(rows);
  });
  fc.assert(property, { numRuns: 50, seed: 6 });
});

test.each([1, 1000])('text is read alike when the rows lie %i apart', (gap) => {
  const textOf = (i) => [`${(i / gap) % 100}`.repeat(i % 3 === 0 ? 1 : 9)];
  const rows = Int32Array.from(range(300, (i) => i * gap).reverse());
  const gathered = gatherBatch(
    batchOf(
      [STRING],
      range(300 * gap, (i) => (i % gap === 0 ? textOf(i) : ['filler'])),
    ),
    rows,
  );
  const expected = [...rows].map(textOf);
  expect(rowsOf(concatBatches([gathered, gathered]))).toEqual([...expected, ...expected]);
  expect([...numberRows(gathered)]).toEqual(numbersOf([STRING], expected));
});
