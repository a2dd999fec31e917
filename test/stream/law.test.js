// After every input change, the folded changelog equals the batch answer on the input so far.
// SEEDS=5000 runs it for longer.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { executeBatch } from '../../src/batch/execute.js';
import { batchOf, CHANGE_LABELS, rowsOf } from '../../src/columns/batch.js';
import { mapInputs } from '../../src/plan/walk.js';
import { Engine } from '../../src/session/engine.js';
import { numbered } from '../../src/stream/changes.js';
import { Dataflow } from '../../src/stream/dataflow.js';
import { RandomQueries, randomSetOperation } from '../differential/random-sql.js';
import { randomFrom } from '../support/random.js';
import { changesIn, Folded, rowText } from './changelog.js';

const SEEDS = Number(process.env.SEEDS ?? 30);
const TABLES = ['a', 'b', 'c', 'nothing_here'];

let engine;
beforeAll(async () => {
  engine = await Engine.open({ threads: 1 });
  for (const name of TABLES) await engine.run(`CREATE TABLE ${name}(k INT, v INT, w STRING, d DOUBLE)`);
});
afterAll(() => engine.close());

/** A table whose rows the test changes at will, under a plan that is made once. */
class LiveTable {
  rows = [];

  constructor({ name, temporary, fields }) {
    Object.assign(this, { name, temporary, fields, estimatedRows: 5 });
  }

  arrivals() {}

  batchOf(rows, positions) {
    return batchOf(
      positions.map((position) => this.fields[position].type),
      rows.map((row) => positions.map((position) => row[position])),
    );
  }

  async *scan(positions) {
    yield this.batchOf(this.rows, positions);
  }
}

async function planOver(sql, optimizer) {
  await engine.run(`SET 'setsql.optimizer' = '${optimizer}'`);
  await engine.run(sql);
  const tables = new Map(TABLES.map((name) => [name, new LiveTable(engine.catalog.find(name)[0])]));
  const live = (plan) =>
    plan.kind === 'scan' ? { ...plan, source: tables.get(plan.source.name) } : mapInputs(plan, live);
  return live(engine.optimize(engine.lastQuery.plan));
}

async function batchAnswer(plan) {
  const rows = [];
  for await (const batch of executeBatch(plan, engine.context({}))) rows.push(...rowsOf(batch).map(rowText));
  return rows.sort();
}

/** Changes a table, and gives the change as rows with their ops. */
function randomChange({ below, chance, pick }, { rows }) {
  const number = () => (chance(0.2) ? null : below(4));
  const cells = [number, number, () => pick([null, '', 'ash', 'élm']), () => pick([null, 0, -0, 0.5, 1e9, NaN])];
  const at = below(rows.length);
  if (rows.length === 0 || chance(rows.length < 6 ? 0.6 : 0.1)) {
    rows.push(cells.map((cell) => cell()));
    return [['+I', rows.at(-1)]];
  }
  if (chance(0.4)) return [['-D', rows.splice(at, 1)[0]]];
  const before = rows[at];
  rows[at] = before.map((value, i) => (chance(0.4) ? cells[i]() : value));
  return [
    ['-U', before],
    ['+U', rows[at]],
  ];
}

/** Calls `observe` after each input change. Runs of changes to one table go in as one batch. */
async function drive(random, dataflow, observe) {
  const results = [];
  for (let run = 0; run < 12; run++) {
    const feed = random.pick(dataflow.feeds.filter(({ source }) => source instanceof LiveTable));
    if (!feed) break;
    const changes = [];
    const moments = [];
    for (let count = 1 + random.below(5); count > 0; count--) {
      const tick = changes.length;
      changes.push(...randomChange(random, feed.source));
      moments.push({ tick, expected: await observe() });
    }
    const batch = feed.source.batchOf(
      changes.map(([, row]) => row),
      feed.positions,
    );
    const ops = Uint8Array.from(changes, ([op]) => CHANGE_LABELS.indexOf(op));
    const output = [...dataflow.push(feed, numbered({ ...batch, ops }))].flatMap((result) =>
      result ? changesIn(result) : [],
    );
    for (const { tick, expected } of moments)
      results.push({ expected, changes: output.filter((change) => change.tick === tick) });
    expect(output.map(({ tick }) => tick)).toEqual(output.map(({ tick }) => tick).sort((x, y) => x - y));
  }
  return results;
}

async function started(plan, options) {
  const dataflow = new Dataflow(plan, { ttl: 0, now: () => 0, memoryLimit: 2 ** 30, tablesChange: true, ...options });
  const folded = new Folded();
  const apply = (result) => result && folded.apply(changesIn(result));
  apply(dataflow.start());
  for (const feed of dataflow.feeds.filter(({ source }) => !(source instanceof LiveTable))) {
    for await (const batch of feed.source.scan(feed.positions)) {
      for (const result of dataflow.push(feed, numbered(batch))) {
        const changes = result ? changesIn(result) : [];
        for (const tick of new Set(changes.map(({ tick }) => tick)))
          folded.apply(changes.filter((change) => change.tick === tick));
      }
    }
  }
  return { dataflow, folded };
}

const hasApply = (plan) =>
  JSON.stringify(plan, (key, value) => (key === 'source' || typeof value === 'bigint' ? 0 : value)).includes('"apply"');

async function checkLaw(sql, random) {
  const plan = await planOver(sql, random.chance(0.75) ? 'on' : 'off');
  if (hasApply(plan)) return false;
  const { dataflow, folded } = await started(plan);
  expect(folded.rows.toSorted(), sql).toEqual(await batchAnswer(plan));
  for (const { changes, expected } of await drive(random, dataflow, () => batchAnswer(plan))) {
    folded.apply(changes);
    expect(folded.rows.toSorted(), sql).toEqual(expected);
  }
  return true;
}

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

test('random trees of set operations', async () => {
  for (const seed of seeds(SEEDS)) {
    const random = randomFrom(seed);
    expect(await checkLaw(randomSetOperation(random, 3), random)).toBe(true);
  }
}, 600_000);

test('random queries with joins, groups and subqueries', async () => {
  let streamed = 0;
  for (const seed of seeds(SEEDS)) {
    const random = randomFrom(seed);
    streamed += await checkLaw(new RandomQueries(random).query(2), random);
  }
  expect(streamed).toBeGreaterThan(SEEDS * 0.8);
}, 600_000);

const SHAPES = [
  'SELECT d FROM a UNION SELECT d FROM b',
  'SELECT d, k FROM a EXCEPT ALL SELECT d, k FROM b',
  'SELECT k FROM a INTERSECT ALL SELECT k FROM b INTERSECT ALL SELECT v FROM a INTERSECT ALL SELECT v FROM c',
  'SELECT a.d, b.d, a.w FROM a FULL JOIN b ON a.d = b.d',
  'SELECT a.d, b.d FROM a LEFT JOIN b ON a.d < b.d',
  'SELECT a.w, b.w FROM a FULL JOIN b ON a.w >= b.w AND a.k = b.k AND a.v <> b.v',
  'SELECT x.k, y.v FROM a x JOIN a y ON x.k <= y.v',
  'SELECT k, v FROM a WHERE v > (SELECT AVG(v) FROM a)',
  'SELECT k, v FROM a WHERE v <= (SELECT COUNT(*) FROM b) - 2',
  'SELECT k, v FROM a WHERE v >= (SELECT MAX(v) FROM b WHERE b.k = a.k)',
  'SELECT k, v FROM a WHERE v < (SELECT COUNT(*) FROM b WHERE b.k = a.k) + 1',
  'SELECT k, v FROM a WHERE v > (SELECT COUNT(*) FROM b WHERE b.k = a.k)',
  'SELECT k, v FROM a WHERE v = (SELECT MAX(v) FROM a)',
  'SELECT k, v FROM a WHERE v < (SELECT v FROM b ORDER BY v LIMIT 1) OR k = 1',
  'SELECT k, v FROM a WHERE v BETWEEN (SELECT v FROM b ORDER BY v LIMIT 1) AND (SELECT MAX(k) FROM a)',
  'SELECT k, v, v < ALL (SELECT v FROM a x WHERE x.k <> 1) FROM a',
  'SELECT k, (SELECT v FROM b ORDER BY v DESC LIMIT 1) FROM a',
  'SELECT k, (SELECT v FROM (SELECT k, MAX(v) AS v FROM a GROUP BY k) m WHERE m.k = a.v) FROM a',
  'SELECT k FROM a WHERE (k, v) NOT IN (SELECT k, v FROM b)',
  'SELECT k, w FROM a ORDER BY k DESC, w LIMIT 3',
  'SELECT k, w FROM a ORDER BY k, w LIMIT 2 OFFSET 2',
  'SELECT k FROM a ORDER BY k LIMIT 0',
  'SELECT k FROM (SELECT k, v FROM a ORDER BY v, k LIMIT 4) WHERE k > 0 LIMIT 1 OFFSET 1',
  'SELECT k, COUNT(*) FROM a GROUP BY k ORDER BY 2 DESC, 1 LIMIT 2',
  'SELECT COUNT(*) FROM (SELECT k FROM a LIMIT 3 OFFSET 1)',
  'SELECT d, COUNT(*), MIN(w), MAX(w), AVG(v), COUNT(DISTINCT k, v) FROM a GROUP BY d',
  'SELECT SUM(d), MAX(d + 1), BIT_XOR(k), BIT_AND(v), BOOL_OR(k > 2), MEDIAN(v), COUNT(*) FILTER (WHERE k = 1) FROM a',
  "SELECT k FROM a UNION ALL VALUES (1), (2) EXCEPT ALL SELECT v FROM a WHERE w <> 'ash'",
];

test.each(SHAPES)(
  '%s',
  async (sql) => {
    for (const seed of seeds(Math.ceil(SEEDS / 30))) expect(await checkLaw(sql, randomFrom(seed))).toBe(true);
  },
  600_000,
);

test('under a TTL answers may be wrong, but no row is retracted that was not added', async () => {
  let expired = 0;
  for (const seed of seeds(SEEDS * 2)) {
    const random = randomFrom(seed);
    const sql = seed % 2 === 0 ? new RandomQueries(random).query(2) : random.pick(SHAPES);
    const plan = await planOver(sql, 'on');
    if (hasApply(plan)) continue;
    let time = 0;
    const { dataflow, folded } = await started(plan, { ttl: 4, now: () => time++ });
    for (const { changes } of await drive(random, dataflow, () => undefined)) folded.apply(changes);
    time += 4;
    dataflow.expire();
    for (const state of dataflow.states) {
      expect(state.measure(), sql).toMatchObject({ rows: 0, bytes: 0 });
      expired += state.measure().expired;
    }
  }
  expect(expired).toBeGreaterThan(SEEDS);
}, 600_000);
