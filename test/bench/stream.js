// Streaming jobs on one thread, as whole processes. With BENCH_GATEWAY set, real Flink runs the same script.
import { existsSync } from 'node:fs';
import { fileNamed } from './data.js';
import { library, race, setsql } from './processes.js';

const KEYS = 1_000_000;
const ROWS_A_SIDE = 2_000_000;
const GATEWAY = process.env.BENCH_GATEWAY;

const QUERIES = {
  UNION: 'SELECT * FROM l UNION SELECT * FROM r',
  'EXCEPT ALL': 'SELECT * FROM l EXCEPT ALL SELECT * FROM r',
  IN: 'SELECT * FROM l WHERE id IN (SELECT id FROM r)',
};

/** Each side has every key at least once, in a shuffled order. */
function tableOf(name) {
  const path = fileNamed(`stream-${name}.csv`);
  const keys = `SELECT range % ${KEYS} AS n FROM range(${ROWS_A_SIDE}) ORDER BY hash(range, '${name}')`;
  const rows = `SELECT n * 7919 AS id, 'customer ' || n AS name FROM (${keys})`;
  if (!existsSync(path)) library('duckdb', [`COPY (${rows}) TO '${path}' (HEADER false)`]);
  return `CREATE TEMPORARY TABLE ${name} (id BIGINT, name STRING)
    WITH ('connector' = 'filesystem', 'path' = '${path}', 'format' = 'csv')`;
}

const SINK = "CREATE TEMPORARY TABLE sink (id BIGINT, name STRING) WITH ('connector' = 'blackhole')";
const run = (statements, ...flags) =>
  setsql(['--mode', 'streaming', ...flags, '-e', statements.join(';\n')], { threads: 1 });

async function* throughput() {
  for (const [name, query] of Object.entries(QUERIES)) {
    const script = [tableOf('l'), tableOf('r'), SINK, `INSERT INTO sink ${query}`];
    const waitingFlink = ["SET 'parallelism.default' = '1'", "SET 'table.dml-sync' = 'true'", ...script];
    const [ours, flink] = race([
      () => run(script),
      ...(GATEWAY ? [() => run(waitingFlink, '--gateway', GATEWAY)] : []),
    ]);
    const note = `${((2 * ROWS_A_SIDE) / ours.seconds / 1e6).toFixed(1)}M changes a second, peak ${Math.round(ours.peak)} MB`;
    yield { measure: `Streaming ${name}, against Flink`, ours: ours.seconds, theirs: flink?.seconds, note };
  }
}

async function* memory() {
  const distinctKeys = (keys) =>
    run([
      "SET 'table.exec.state.ttl' = '100 ms'",
      `CREATE TABLE keys (id BIGINT) WITH ('connector' = 'datagen',
         'fields.id.kind' = 'sequence', 'fields.id.start' = '1', 'fields.id.end' = '${keys}')`,
      SINK,
      "INSERT INTO sink SELECT id, '' FROM (SELECT id FROM keys UNION SELECT id - 1 FROM keys)",
    ]);
  const [many, few] = [20_000_000, 2_000_000].map(distinctKeys);
  const note = `peak ${Math.round(many.peak)} MB against ${Math.round(few.peak)} MB`;
  yield { measure: 'UNION under a TTL: 20M keys, against 2M', ours: many.seconds, theirs: few.seconds, note };
}

export const STREAM_PARTS = { stream: throughput, 'stream-ttl': memory };
