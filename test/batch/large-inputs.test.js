// Inputs large enough to be split into parts, shared between threads and spilled.
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join as joinPath } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { executeBatch } from '../../src/batch/execute.js';
import { batchOf, concatBatches, rowsOf } from '../../src/columns/batch.js';
import { and, compare } from '../../src/plan/exprs.js';
import { join } from '../../src/plan/operators.js';
import { WorkerPool } from '../../src/runtime/worker-pool.js';
import { INT, STRING } from '../../src/types/sql-type.js';
import { modelGroups, modelSetOperation, modelSort } from './model.js';
import {
  aggregate,
  batchesFrom,
  call,
  column,
  contextOf,
  limit,
  MB,
  rowsFrom,
  scanOf,
  setOperation,
  sort,
  table,
} from './plans.js';

const TYPES = [STRING, INT];
const rowOf = (n, value) => [n % 1000 === 7 ? null : `${n} is a key that is long enough to fill the cache soon`, value];
// The last rows make a batch of their own, too small to be put in shared memory.
const leftRows = Array.from({ length: 120_010 }, (_, i) => rowOf((i * 7919) % 100_003, i % 2));
const rightRows = Array.from({ length: 90_000 }, (_, i) => rowOf(50_000 + ((i * 104_729) % 80_021), i % 3));
const [left, right] = [table(TYPES, leftRows), table(TYPES, rightRows)];

const workers = new WorkerPool(3);
const spillRoot = mkdtempSync(joinPath(tmpdir(), 'spill-test-'));
beforeAll(() => vi.stubEnv('TMPDIR', spillRoot));
afterEach(() => expect(readdirSync(spillRoot)).toEqual([]));
afterAll(async () => {
  vi.unstubAllEnvs();
  rmSync(spillRoot, { recursive: true });
  await workers.close();
});

/** Equal for equal rows in equal order, however they are cut into batches. */
function digest(batches) {
  const hash = createHash('md5');
  for (const { length, nulls, words, ends, bytes } of concatBatches(batches).columns) {
    hash
      .update(nulls ?? new Uint8Array(length))
      .update(words ?? ends)
      .update(bytes ?? '');
  }
  return hash.digest('hex');
}

async function expectEverywhere(plan, rows) {
  const expected = digest([
    batchOf(
      plan.schema.map(({ type }) => type),
      rows,
    ),
  ]);
  for (const settings of [{}, { workers }, { workers, memoryLimit: 4 * MB }]) {
    expect(digest(await batchesFrom(plan, settings)), `with ${Object.keys(settings)}`).toBe(expected);
  }
}

describe('one thread or several, spilled or not', () => {
  test.each([
    ['union', false],
    ['intersect', true],
    ['except', true],
  ])('%s, all: %s', (operator, all) =>
    expectEverywhere(
      setOperation(operator, all, [left, right]),
      modelSetOperation(operator, all, [leftRows, rightRows]),
    ),
  );

  test('grouping, in several passes', () => {
    const values = [column(left, 1)];
    const plan = aggregate(left, [column(left, 0)], [call('SUM', values), call('FIRST', values), call('LAST', values)]);
    const sum = (rows) => BigInt(rows.reduce((total, row) => total + row[1], 0));
    return expectEverywhere(
      plan,
      modelGroups(leftRows, 1).map(({ key, rows }) => [...key, sum(rows), rows[0][1], rows.at(-1)[1]]),
    );
  });

  const sameKey = compare('=', column(left, 0), column(right, 0));
  const rightByKey = new Map(modelGroups(rightRows, 1).map(({ key, rows }) => [key[0], key[0] === null ? [] : rows]));
  const partnersOf = (row) => rightByKey.get(row[0]) ?? [];

  test('an anti join', () =>
    expectEverywhere(
      join('anti', left, right, sameKey),
      leftRows.filter((row) => partnersOf(row).length === 0),
    ));

  test('a full join with a further condition', () => {
    const unmatched = new Set(rightRows);
    const joined = leftRows.flatMap((row) => {
      const found = partnersOf(row).filter((other) => row[1] < other[1]);
      for (const other of found) unmatched.delete(other);
      return (found.length > 0 ? found : [[null, null]]).map((other) => [...row, ...other]);
    });
    const plan = join('full', left, right, and([sameKey, compare('<', column(left, 1), column(right, 1))]));
    return expectEverywhere(plan, [...joined, ...[...unmatched].map((row) => [null, null, ...row])]);
  });

  test.each([
    [0, Infinity],
    [1, Infinity],
    [0, 100],
    [1, 30_000],
  ])('sorting by column %i, for %d rows', (position, count) => {
    const keys = [{ position, expr: column(left, position), descending: true, nullsFirst: true }];
    return expectEverywhere(limit(sort(left, keys), 0, count), modelSort(leftRows, keys).slice(0, count));
  });
});

describe('skew', () => {
  const repeated = (value, batches) => {
    const batch = batchOf([INT], Array(30_000).fill([value]));
    return scanOf([INT], () => Array(batches).fill(batch));
  };
  const countOf = (plan) => rowsFrom(aggregate(plan, [], [call('COUNT', [])]), { workers });

  test.each([1, null])('millions of copies of %s', async (value) => {
    expect(await countOf(setOperation('except', true, [repeated(value, 70), repeated(value, 30)]))).toEqual([
      [1_200_000n],
    ]);
  });

  test('an existence test stops at the first match, of billions of pairs', async () => {
    const [ones, twos] = [repeated(1, 10), repeated(2, 10)];
    expect(await countOf(join('semi', ones, twos, compare('<', column(ones, 0), column(twos, 0))))).toEqual([
      [300_000n],
    ]);
  });

  test('a sum carries between its words', async () => {
    const input = repeated(2 ** 31 - 1, 200);
    expect(await rowsFrom(aggregate(input, [], [call('SUM', [column(input, 0)])]))).toEqual([
      [6_000_000n * (2n ** 31n - 1n)],
    ]);
  });
});

describe('past the memory limit', () => {
  const settings = { workers, memoryLimit: 2 * MB };
  /** An EXCEPT that calls `action` when its left input has been spilled. */
  const exceptCalling = (action) =>
    setOperation('except', false, [
      left,
      scanOf(TYPES, () => {
        expect(readdirSync(spillRoot)).toHaveLength(1);
        action();
        return [batchOf(TYPES, [leftRows[0]])];
      }),
    ]);

  test('the folder is gone after a failure', async () => {
    const plan = exceptCalling(() => {
      throw new Error('bad input');
    });
    await expect(batchesFrom(plan, settings)).rejects.toThrow('bad input');
  });

  test('the folder is gone after a cancellation', async () => {
    const controller = new AbortController();
    const plan = exceptCalling(() => controller.abort());
    await expect(batchesFrom(plan, { ...settings, signal: controller.signal })).rejects.toThrow('aborted');
  });

  test('the folder is gone when the reader stops early', async () => {
    for await (const batch of executeBatch(
      exceptCalling(() => {}),
      contextOf(settings),
    )) {
      expect(rowsOf(batch)[0]).toEqual(leftRows[1]);
      break;
    }
  });

  test('a folder that cannot be written is named', async () => {
    vi.stubEnv('TMPDIR', joinPath(spillRoot, 'absent'));
    const result = batchesFrom(setOperation('union', false, [left, right]), settings);
    await expect(result).rejects.toThrow(/Cannot spill .*absent: there is no such/);
    vi.stubEnv('TMPDIR', spillRoot);
  });

  test('what cannot spill names the limit', async () => {
    const input = scanOf([STRING], () => Array(100).fill(batchOf([STRING], Array(2000).fill(['x'.repeat(1000)]))));
    const plan = aggregate(input, [], [call('LISTAGG', [column(input, 0)])]);
    await expect(batchesFrom(plan, settings)).rejects.toThrow('memory limit of 2 MB');
  });
});

test('a small query starts no worker', async () => {
  const pool = new WorkerPool(4);
  const inputs = Array.from({ length: 20 }, () => table(TYPES, leftRows.slice(0, 1000)));
  expect(await rowsFrom(setOperation('intersect', true, inputs), { workers: pool })).toHaveLength(1000);
  expect(pool.startedWorkers).toBe(0);
});
