import { readFileSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import zlib from 'node:zlib';
import { expect, test } from 'vitest';
import { openParquet } from '../../src/files/parquet/read.js';
import { encodeParquet } from '../../src/files/parquet/write.js';
import { duck, duckRead } from './duckdb.js';
import { EVERY_FIELD, EVERY_ROW } from './every-type.js';
import { batchFor, FIELDS, numbered, readAll, scratchFolder } from './helpers.js';

async function written(fields, ...batches) {
  const path = join(scratchFolder(), 'out.parquet');
  async function* input() {
    for (const rows of batches) yield batchFor(fields, rows);
  }
  await writeFile(path, encodeParquet(fields, input()));
  return path;
}

test('every type comes back exactly', async () => {
  const source = await openParquet(await written(EVERY_FIELD, EVERY_ROW, [], EVERY_ROW));
  expect(source.fields).toEqual(EVERY_FIELD);
  expect(await readAll(source)).toEqual([...EVERY_ROW, ...EVERY_ROW]);
});

test('DuckDB reads the same values, but for the nanoseconds of dates that it cannot hold with them', async () => {
  const far = EVERY_FIELD.findIndex(({ name }) => name === 'TIMESTAMP(9)');
  const inMicros = [-62_135_596_800_000_000_000n, 253_402_300_799_999_999_000n, null, -1000n];
  const expected = EVERY_ROW.map((row, i) => row.with(far, inMicros[i]));
  expect(await duckRead(await written(EVERY_FIELD, EVERY_ROW), EVERY_FIELD)).toEqual(expected);
});

test('a file with no rows keeps its columns', async () => {
  const path = await written(EVERY_FIELD);
  expect((await openParquet(path)).fields).toEqual(EVERY_FIELD);
  expect(await duckRead(path, EVERY_FIELD)).toEqual([]);
});

test('many rows become several row groups, in order', async () => {
  const rows = numbered(0, 150_000).map(([id, note]) => [id, id % 1000 < 20 ? null : note]);
  const path = await written(FIELDS, rows.slice(0, 10), rows.slice(10, 140_000), rows.slice(140_000));
  expect(await duck(`SELECT num_row_groups FROM parquet_file_metadata('${path}')`)).toEqual([[2n]]);
  expect(JSON.stringify(await duck(`FROM '${path}'`)) === JSON.stringify(rows)).toBe(true);
  expect(JSON.stringify(await readAll(await openParquet(path))) === JSON.stringify(rows)).toBe(true);
});

test.skipIf(!zlib.crc32)('an altered page fails its checksum', async () => {
  const path = await written(FIELDS, [[1, 'needle']]);
  writeFileSync(path, readFileSync(path, 'latin1').replace('needle', 'noodle'), 'latin1');
  await expect(readAll(await openParquet(path))).rejects.toThrow('a page fails its checksum');
});
