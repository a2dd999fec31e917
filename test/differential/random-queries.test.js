// FUZZ_SECONDS=600 runs on through further seeds for that long; FUZZ_SEED picks the first.
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, onTestFinished, test } from 'vitest';
import { Session } from '../../src/index.js';
import { randomFrom } from '../support/random.js';
import { largeTables, RandomQueries, randomLargeQuery, randomSetOperation, randomTables } from './random-sql.js';

const FUZZ_MILLIS = Number(process.env.FUZZ_SECONDS ?? 0) * 1000;
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 0);
const QUERIES_PER_SEED = 20;

const asBag = (rows) =>
  rows.map((row) => JSON.stringify(row.map((cell) => (cell === null ? null : String(cell))))).sort();

function folded({ rows, ops }) {
  const table = [];
  for (const [i, row] of rows.map((cells) => JSON.stringify(cells)).entries()) {
    if (ops[i].startsWith('+')) table.push(row);
    else expect(table.splice(table.indexOf(row) >>> 0, 1), 'a retraction follows its row').toEqual([row]);
  }
  return table.sort();
}

function* seedsUpTo(count) {
  const deadline = Date.now() + FUZZ_MILLIS;
  for (let seed = FIRST_SEED; seed < FIRST_SEED + count || Date.now() < deadline; seed++) yield seed;
}

/** Calls `check` with random queries over random tables that both engines hold. */
async function forRandomQueries(seeds, generate, check) {
  const duckdb = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
  for (const seed of seedsUpTo(seeds)) {
    const random = randomFrom(seed);
    const setup = randomTables(random).join(';\n');
    const ask = async (options, sql, prelude = '') => {
      const session = new Session(options);
      await session.execute(`${setup}; ${prelude}`);
      return session.execute(sql).finally(() => session.close());
    };
    await duckdb.run(setup);
    for (let i = 0; i < QUERIES_PER_SEED; i++) {
      const sql = generate(random);
      await check({ sql, ask, duckdb, label: `seed ${seed}\n${setup};\n${sql};\n` });
    }
  }
}

const options = { timeout: FUZZ_MILLIS + 300_000 };

test('set-operation trees agree with DuckDB', options, async () => {
  const generate = (random) => randomSetOperation(random, 3);
  await forRandomQueries(15, generate, async ({ sql, ask, duckdb, label }) => {
    expect(asBag((await ask({}, sql)).rows), label).toEqual(asBag((await duckdb.runAndReadAll(sql)).getRows()));
  });
});

test('whole queries agree with DuckDB, and with every other way to run them', options, async () => {
  const compared = { duckdb: 0, stream: 0, all: 0 };
  const generate = (random) => new RandomQueries(random).query(2);
  await forRandomQueries(20, generate, async ({ sql, ask, duckdb, label }) => {
    const refusal = (error) => {
      expect(error.code, `${label}${error.cause?.stack ?? error.message}`).toBe('unsupported');
    };
    const { rows } = (await ask({ threads: 1 }, sql).catch(refusal)) ?? {};
    compared.all++;
    if (!rows) return;
    expect(asBag((await ask({}, sql, "SET 'setsql.optimizer' = 'off'")).rows), label).toEqual(asBag(rows));
    expect(asBag((await ask({ dialect: 'spark' }, sql)).rows), label).toEqual(asBag(rows));

    // DuckDB refuses subqueries in an outer join's condition.
    const theirs = await duckdb.runAndReadAll(sql).catch(() => undefined);
    if (theirs) expect(asBag(rows), label).toEqual(asBag(theirs.getRows()));
    if (theirs) compared.duckdb++;

    const changelog = await ask({ mode: 'streaming' }, sql).catch(refusal);
    if (changelog) expect(folded(changelog), label).toEqual(asBag(rows));
    if (changelog) compared.stream++;
  });
  expect(Math.min(compared.duckdb, compared.stream)).toBeGreaterThan(compared.all * 0.8);
});

test('threads and spilling change neither the rows nor their order', options, async () => {
  const sessions = [{ threads: 1 }, { threads: 3 }, { threads: 2, memoryLimit: 2 ** 20 }].map(
    (each) => new Session(each),
  );
  onTestFinished(() => Promise.all(sessions.map((session) => session.close())));
  for (const session of sessions) await session.execute(largeTables(randomFrom(FIRST_SEED)).join(';'));
  for (const seed of seedsUpTo(5)) {
    const sql = randomLargeQuery(randomFrom(seed), 2);
    const results = [];
    for (const session of sessions) results.push((await session.execute(sql)).rows.join('\n'));
    expect(new Set(results).size, `seed ${seed}: ${sql}`).toBe(1);
  }
});
