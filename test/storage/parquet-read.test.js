import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SqlError } from '../../src/errors/sql-error.js';
import { openParquet } from '../../src/files/parquet/read.js';
import { spellStoredType } from '../../src/files/parquet/stored-type.js';
import { randomFrom } from '../support/random.js';
import { duck, duckRead } from './duckdb.js';
import { FUZZ_TIMEOUT, fuzzSeeds, mutated, readAll, scratchFolder } from './helpers.js';

const SUITE = join(import.meta.dirname, '../../../shared/suites/parquet');
const FIXTURES = join(import.meta.dirname, 'fixtures/parquet');
const filesIn = (folder) => (existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.parquet')) : []);

async function writtenByDuck(query, options = '') {
  const path = join(scratchFolder(), 'duck.parquet');
  await duck(`COPY (${query}) TO '${path}' (FORMAT parquet${options})`);
  return path;
}

async function expectAsDuckReads(path) {
  const source = await openParquet(path);
  expect(await readAll(source)).toEqual(await duckRead(path, source.fields));
  return source;
}

const MIXED = `SELECT i::INT a, nullif(i % 7, 0) * 1000000007 b, 'é' || nullif(i % 5, 1) c, repeat('x', i % 200) || i d,
  nullif(i % 3, 0) = 1 e, i / 7 f, (i / 3)::FLOAT g, (i - 99)::DECIMAL(30, 3) h, range(i % 4) l FROM range(2100) r(i)`;

describe('reads what DuckDB reads', () => {
  test.each(filesIn(SUITE))('%s of parquet-testing', (name) => expectAsDuckReads(join(SUITE, name)));
  test.each(filesIn(FIXTURES))('%s', (name) => expectAsDuckReads(join(FIXTURES, name)));

  test.each(['uncompressed', 'snappy', 'gzip', 'zstd', 'brotli', 'lz4_raw'])('compressed with %s', async (codec) => {
    await expectAsDuckReads(await writtenByDuck(MIXED, `, COMPRESSION ${codec}, ROW_GROUP_SIZE 2048`));
  });

  test('delta and byte-stream-split encodings', async () => {
    await expectAsDuckReads(await writtenByDuck(MIXED, ', PARQUET_VERSION V2'));
  });

  test('unsigned integers, UUIDs, enums and every unit of time', async () => {
    const path = await writtenByDuck(`SELECT 255::UTINYINT, 65535::USMALLINT, 4294967295::UINTEGER,
      18446744073709551615::UBIGINT, 'f0e1d2c3-b4a5-9687-7869-5a4b3c2d1e0f'::UUID, 'b'::ENUM('a', 'b'), '[1]'::JSON,
      '23:59:59.5'::TIME, '1969-12-31 23:59:59.999999999'::TIMESTAMP_NS, '1900-01-01 00:00:00.5'::TIMESTAMP_MS,
      '2024-01-02 03:04:05+00'::TIMESTAMPTZ, -1.5::DECIMAL(4, 1)`);
    const { fields } = await expectAsDuckReads(path);
    expect(fields.map((field) => spellStoredType(field.type)).join(' ')).toBe(
      'SMALLINT INT BIGINT DECIMAL(20, 0) VARCHAR VARCHAR VARCHAR TIME(6) TIMESTAMP(9) TIMESTAMP(3) TIMESTAMP_LTZ(6) DECIMAL(4, 1)',
    );
  });

  test('nested values, as JSON text', async () => {
    await expectAsDuckReads(
      await writtenByDuck(`FROM (VALUES
        ([[1, NULL], [], NULL], {'__proto__': 9007199254740993, 'b': [{'d': DATE '2024-01-02'}, NULL]}, MAP {2: 'a"', 1: NULL}),
        (NULL, {'__proto__': NULL, 'b': []}, MAP {}), ([], NULL, NULL))`),
    );
  });
});

test('reads intervals as ISO 8601 text', async () => {
  const source = await openParquet(await writtenByDuck("SELECT INTERVAL '14 months 3 days 1.5 seconds'"));
  expect(await readAll(source)).toEqual([['P14M3DT1.5S']]);
});

test('decodes only the columns that are asked for', async () => {
  const path = await writtenByDuck("SELECT 1 a, 'needle' b, 3 c", ', COMPRESSION uncompressed');
  const bytes = readFileSync(path);
  bytes[bytes.indexOf('needle')] = 0xff;
  writeFileSync(path, bytes);
  const source = await openParquet(path);
  expect(await readAll(source, [2, 0])).toEqual([[3, 1]]);
  expect(await readAll(source, [])).toEqual([[]]);
  await expect(readAll(source, [1])).rejects.toThrow(/column 'b' of .*duck.parquet.*not UTF-8/);
});

test('names what is wrong with a file', async () => {
  const path = await writtenByDuck('SELECT 1');
  const source = await openParquet(path);
  writeFileSync(path, readFileSync(path).subarray(0, 40));
  await expect(readAll(source)).rejects.toThrow('changed while it was being read');
  await expect(openParquet(path)).rejects.toThrow('is cut off');
  for (const text of ['', 'a,b\n1,2\n3,4\n']) {
    writeFileSync(path, text);
    await expect(openParquet(path)).rejects.toThrow('not a Parquet file');
  }
});

test('a damaged file gives rows or a clean error', { timeout: FUZZ_TIMEOUT }, async () => {
  const small = MIXED.replace('2100', '30');
  const options = [
    ', COMPRESSION uncompressed',
    ', COMPRESSION uncompressed, PARQUET_VERSION V2',
    '',
    ', COMPRESSION zstd',
    ', COMPRESSION lz4_raw',
  ];
  const originals = filesIn(FIXTURES).map((name) => readFileSync(join(FIXTURES, name)));
  for (const option of options) originals.push(readFileSync(await writtenByDuck(small, option)));
  const path = join(scratchFolder(), 'damaged.parquet');
  let refused = 0;
  for (const seed of fuzzSeeds(400)) {
    writeFileSync(path, mutated(originals[seed % originals.length], randomFrom(seed)));
    const error = await openParquet(path)
      .then(readAll)
      .then(
        () => undefined,
        (thrown) => thrown,
      );
    if (error) expect(error, `seed ${seed}`).toBeInstanceOf(SqlError);
    if (error) refused++;
  }
  expect(refused).toBeGreaterThan(100);
});
