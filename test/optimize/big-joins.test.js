import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { Session } from '../../src/index.js';
import { randomFrom } from '../support/random.js';

const TABLES = 40;
const KEYS = [...Array(10).keys()];
const QUERIES = 12;

function shuffled(items, random) {
  const rest = [...items];
  return items.map(() => rest.splice(random.below(rest.length), 1)[0]);
}

/** `a` and `b` each hold every key once, so that a tree of equalities has few rows, and its cross product 10^40. */
function tableOf(i, random) {
  const partners = shuffled(KEYS, random);
  const rows = KEYS.map((a) => `(${a}, ${partners[a]}, ${random.chance(0.1) ? 'NULL' : random.below(100)})`);
  return `CREATE TABLE t${i}(a${i} INT, b${i} INT, v${i} INT); INSERT INTO t${i} VALUES ${rows.join(', ')}`;
}

function randomJoin(random) {
  const tables = shuffled([...Array(TABLES).keys()], random).slice(0, 4 + random.below(TABLES - 3));
  const ties = tables.slice(1).map((i, position) => {
    const j = tables[random.below(position + 1)];
    return random.pick([`a${i} = b${j}`, `b${j} = a${i}`, `a${i} + 1 = b${j} + 1`, `9 - b${i} = a${j}`]);
  });
  const [i, j, k] = [0, 0, 0].map(() => random.pick(tables));
  const filters = [
    `v${i} * 2 > 20`,
    `v${i} + v${j} > 30`,
    `(v${j} < 80 OR v${k} IS NULL)`,
    `v${k} NOT IN (SELECT z.v0 FROM t0 z WHERE z.a0 = t${k}.a${k} AND z.v0 < 50)`,
  ].filter(() => random.chance(0.5));
  const list = (items, separator) => shuffled(items, random).join(separator);
  const [columns, names] = ['v', 't'].map((prefix) => tables.map((table) => prefix + table));
  return `SELECT ${list(columns, ', ')} FROM ${list(names, ', ')} WHERE ${list([...ties, ...filters], ' AND ')}`;
}

const asBag = (rows) => rows.map((row) => row.map(String).join()).sort();

test.each(['flink', 'spark'])(
  'comma joins of up to 40 shuffled tables agree with DuckDB in %s',
  async (dialect) => {
    const random = randomFrom(5);
    const setup = Array.from({ length: TABLES }, (_, i) => tableOf(i, random)).join(';\n');
    const duckdb = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
    const session = new Session({ dialect });
    await Promise.all([duckdb.run(setup), session.execute(setup)]);
    let rowsSeen = 0;
    for (let i = 0; i < QUERIES; i++) {
      const sql = randomJoin(random);
      const { rows } = await session.execute(sql);
      expect(asBag(rows), sql).toEqual(asBag((await duckdb.runAndReadAll(sql)).getRows()));
      rowsSeen += rows.length;
    }
    expect(rowsSeen).toBeGreaterThan(QUERIES);
    await session.close();
  },
  120_000,
);
