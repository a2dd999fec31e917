import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { CHANGE_LABELS, rowsOf } from '../../src/columns/batch.js';
import { Engine } from '../../src/session/engine.js';
import { scratchFolder } from '../shell/run.js';

const linesOf = (batch) =>
  rowsOf(batch).map((row, i) => `${CHANGE_LABELS[batch.ops?.[i] ?? 0]} ${row.map(String).join(' ')}`);

/** A streaming session that is closed when the test ends. */
async function open({ onTestFinished }, options = {}) {
  const notices = [];
  const printed = [];
  const onPrint = async (_table, changes, prefix) => printed.push(...linesOf(changes).map((line) => prefix + line));
  const engine = await Engine.open({
    mode: 'streaming',
    threads: 1,
    onNotice: (text) => notices.push(text),
    onPrint,
    ...options,
  });
  onTestFinished(() => engine.close());
  const run = async (script) => {
    const lines = [];
    for (const statement of script.split(';')) {
      for await (const batch of (await engine.run(statement)).batches ?? []) lines.push(...linesOf(batch));
    }
    return lines;
  };
  const statuses = async () => (await run('SHOW JOBS')).map((line) => line.split(' ')[3]);
  return { engine, run, notices, printed, statuses };
}

const filesystem = (path, format, more = '') =>
  `WITH ('connector' = 'filesystem', 'path' = '${path}', 'format' = '${format}'${more && `, ${more}`})`;
const sequence = (end, more = '') =>
  `WITH ('connector' = 'datagen', 'fields.n.kind' = 'sequence', 'fields.n.start' = '1', 'fields.n.end' = '${end}'${more})`;
const textIn = (folder) =>
  readdirSync(folder)
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('');
const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

describe('sinks', () => {
  test('print shows each statement’s changes before the next begins', async (context) => {
    const { run, printed } = await open(context);
    await run(`CREATE TABLE t(k STRING, v INT);
      CREATE TABLE p(k STRING, total INT) WITH ('connector' = 'print', 'print-identifier' = 'p');
      INSERT INTO p SELECT k, SUM(v) FROM t GROUP BY k;
      INSERT INTO t VALUES ('a', 1), ('a', 2)`);
    expect(printed.splice(0)).toEqual(['p+I a 1', 'p-U a 1', 'p+U a 3']);
    await run('UPDATE t SET v = 5 WHERE v = 2; UPDATE t SET v = v');
    expect(printed).toEqual(['p-U a 3', 'p+U a 6']);
  });

  test('append-only files refuse an updating result, and an update of their source', async (context) => {
    const out = join(scratchFolder(context), 'out');
    const { run } = await open(context);
    await run(`CREATE TABLE t(x INT); CREATE TABLE u(x INT); CREATE TABLE f(x INT) ${filesystem(out, 'csv')}`);
    await expect(run('INSERT INTO f SELECT MAX(x) FROM t')).rejects.toThrow(
      /can only be added to, but this query updates/,
    );
    await run('INSERT INTO f SELECT DISTINCT x FROM u; INSERT INTO u VALUES (1), (1); INSERT INTO u VALUES (2)');
    expect(textIn(out)).toBe('1\n2\n');
    await expect(run('INSERT INTO u SELECT MAX(x) FROM t')).rejects.toThrow(/'f' can only be added to/);
    await expect(run('DELETE FROM u')).rejects.toThrow(/job 1 would have to take back rows of 'u'/);
    expect(await run('SELECT COUNT(*) > 2 FROM u')).toContain('+U true');
  });

  test('a large table is not rewritten for each change, yet is current whenever it is read', async (context) => {
    const { engine, run } = await open(context);
    await run(`CREATE TABLE g(n INT) ${sequence(1000)}; CREATE TABLE gone(n INT); CREATE TABLE rest(n INT);
      CREATE VIEW v AS SELECT * FROM rest; INSERT INTO rest SELECT n FROM g EXCEPT SELECT n FROM gone;
      SET 'execution.runtime-mode' = 'batch'`);
    const snapshot = engine.catalog.find('rest')[0];
    await run('INSERT INTO gone VALUES (1); INSERT INTO gone VALUES (2), (3); DELETE FROM gone WHERE n = 1');
    expect(engine.catalog.find('rest')[0]).toBe(snapshot);
    await run('INSERT INTO gone SELECT MIN(n) + 3 FROM v');
    expect(await run('SELECT n FROM rest WHERE n < 6 ORDER BY n')).toEqual(['+I 1', '+I 5']);
  });

  test('a sink can be changed by a statement, or be followed by a job, but not both', async (context) => {
    const { run } = await open(context);
    await run(`CREATE TABLE a(x INT); CREATE TABLE k(x INT); CREATE TABLE c(n BIGINT); INSERT INTO a VALUES (1), (2);
      INSERT INTO k SELECT x FROM a; INSERT INTO c SELECT COUNT(*) FROM k`);
    await expect(run('DELETE FROM k WHERE x = 1')).rejects.toThrow("Job 1 is running, and writes 'k'");
    expect(await run("STOP JOB '2'; DELETE FROM k WHERE x = 1; DELETE FROM a WHERE x = 1; TABLE k")).toEqual(['+I 2']);
    await expect(run('INSERT INTO c SELECT COUNT(*) FROM k')).rejects.toThrow(/no other job can follow/);
  });

  test('a stored sink is on disk with the statement that changed it', async (context) => {
    const db = scratchFolder(context);
    const writer = await open(context, { db });
    await writer.run(`CREATE TABLE t(x INT); CREATE TABLE s(x INT); INSERT INTO s SELECT DISTINCT x FROM t;
      INSERT INTO t VALUES (1), (2), (3), (4), (5), (6), (7), (8); DELETE FROM t WHERE x = 8`);
    const reader = await open(context, { db, readOnly: true, mode: 'batch' });
    expect(await reader.run('SELECT MAX(x), COUNT(*) FROM s')).toEqual(['+I 7 7']);
  });
});

describe('failures', () => {
  test('a job fails alone, says why, and fails the script at its end', async (context) => {
    const { engine, run, notices, statuses } = await open(context);
    await run(`CREATE TABLE t(s STRING); CREATE TABLE numbers(n INT); CREATE TABLE copy(s STRING);
      INSERT INTO numbers SELECT CAST(s AS INT) FROM t; INSERT INTO copy SELECT s FROM t;
      INSERT INTO t VALUES ('1'); INSERT INTO t VALUES ('2'), ('3'), ('x')`);
    expect(notices).toEqual(["Job 1 failed at 'CAST(s AS INT)': Cannot cast 'x' to INT"]);
    expect(await statuses()).toEqual(['FAILED', 'RUNNING']);
    expect(await run('TABLE numbers')).toEqual(['+I 1']);
    expect(await run('TABLE copy')).toHaveLength(4);
    await expect(engine.finish()).rejects.toThrow('Job 1 failed');
  });

  test('a NULL for a NOT NULL column is refused', async (context) => {
    const { run, statuses } = await open(context);
    await run('CREATE TABLE t(x INT); CREATE TABLE s(x INT NOT NULL)');
    await expect(run('INSERT INTO s SELECT MAX(x) FROM t')).rejects.toThrow(/NOT NULL/);
    expect(await statuses()).toEqual([]);
  });

  test('state stops at the memory limit, unless a TTL bounds it', async (context) => {
    const { engine, run } = await open(context, { memoryLimit: 2 ** 20 });
    await run(
      `CREATE TABLE g(n BIGINT) ${sequence(100_000)}; CREATE TABLE b(n BIGINT) WITH ('connector' = 'blackhole')`,
    );
    await expect(run('INSERT INTO b SELECT DISTINCT n FROM g')).rejects.toThrow(/memory limit of 1 MB/);
    let time = 0;
    engine.settings.now = () => time++;
    await run("SET 'table.exec.state.ttl' = '3 ms'; INSERT INTO b SELECT DISTINCT n FROM g");
  });
});

describe('datagen', () => {
  test('values keep to their options', async (context) => {
    const { run } = await open(context, { mode: 'batch' });
    await run(`CREATE TABLE g(n BIGINT, i INT, d DECIMAL(4, 1), f DOUBLE, s STRING, c CHAR(3), b BOOLEAN, t TIMESTAMP(3))
      ${sequence(
        5000,
        `, 'number-of-rows' = '3000', 'fields.i.min' = '-1', 'fields.i.max' = '1', 'fields.d.min' = '0.1', 'fields.d.max' = '0.3',
        'fields.f.min' = '2', 'fields.f.max' = '3', 'fields.s.length' = '2', 'fields.s.var-len' = 'true', 'fields.b.null-rate' = '1'`,
      )}`);
    const facts = `COUNT(DISTINCT n), MAX(n), MIN(i), MAX(i), COUNT(DISTINCT d), MIN(f) >= 2 AND MAX(f) <= 3,
      MIN(CHAR_LENGTH(s)), MAX(CHAR_LENGTH(s)), MIN(CHAR_LENGTH(c)), COUNT(b), MIN(t) > TIMESTAMP '2020-01-01 00:00:00'`;
    expect(await run(`SELECT ${facts} FROM g`)).toEqual(['+I 3000 3000 -1 1 3 true 1 2 3 0 true']);
  });

  test('a batch plan that scans it twice gets the same rows', async (context) => {
    const { run } = await open(context, { mode: 'batch' });
    await run("CREATE TABLE g(r INT) WITH ('connector' = 'datagen', 'number-of-rows' = '2', 'fields.r.min' = '9')");
    expect(await run('SELECT (SELECT COUNT(*) FROM (VALUES (1), (2)) t(x) WHERE x < r) FROM g')).toEqual([
      '+I 2',
      '+I 2',
    ]);
  });

  test.for([
    ["'fields.x.mim' = '1'", "has no option 'fields.x.mim'"],
    ["'fields.x.min' = '2', 'fields.x.max' = '1'", 'must not be above'],
    ["'fields.x.max' = '300'", 'a number that fits the column'],
    ["'fields.x.kind' = 'sequence'", "needs 'fields.x.start'"],
    ["'rows-per-second' = '0'", 'from 1 up'],
  ])('%s is refused', async ([options, message], context) => {
    const { run } = await open(context);
    await expect(run(`CREATE TABLE g(x TINYINT) WITH ('connector' = 'datagen', ${options})`)).rejects.toThrow(message);
  });

  test('an endless table is read once for all its scans, until a LIMIT is met, and never in batch mode', async (context) => {
    const { run } = await open(context);
    await run("CREATE TABLE g(x BIGINT) WITH ('connector' = 'datagen')");
    expect(await run('SELECT a.x - b.x FROM g a JOIN g b ON a.x = b.x LIMIT 2')).toEqual(['+I 0', '+I 0']);
    await expect(run("SET 'execution.runtime-mode' = 'batch'; TABLE g")).rejects.toThrow(/never ends/);
  });

  test('cancelling ends a query, and STOP JOB ends a job', async (context) => {
    const { engine, run, statuses } = await open(context);
    await run("CREATE TABLE g(x INT) WITH ('connector' = 'datagen', 'rows-per-second' = '1'); CREATE TABLE s(x INT)");
    const cancel = new AbortController();
    const { batches } = await engine.run('TABLE g', { signal: cancel.signal });
    const reading = async () => {
      for await (const _ of batches) setImmediate(() => cancel.abort());
    };
    await expect(reading()).rejects.toMatchObject({ code: 'cancelled' });

    await run('INSERT INTO s SELECT x FROM g');
    await eventually(async () => expect(await run('TABLE s')).not.toEqual([]));
    await expect(run('DELETE FROM s')).rejects.toThrow("Job 1 is running, and writes 's'");
    await expect(engine.finish(AbortSignal.timeout(10))).rejects.toThrow();
    await run("STOP JOB '1'");
    await engine.finish();
    expect(await statuses()).toEqual(['CANCELED']);
  });
});

describe('a monitored folder', () => {
  test('brings each new file once', async (context) => {
    const folder = scratchFolder(context, { 'a.csv': '1\n2\n' });
    const { run, printed, notices } = await open(context);
    await run(`CREATE TABLE f(x INT) ${filesystem(folder, 'csv', "'source.monitor-interval' = '10 ms'")};
      CREATE TABLE known(x INT); CREATE TABLE p(x INT) WITH ('connector' = 'print');
      INSERT INTO p SELECT x FROM f EXCEPT ALL SELECT x FROM known`);
    await eventually(() => expect(printed).toEqual(['+I 1', '+I 2']));
    await run('INSERT INTO known VALUES (1), (3)');
    writeFileSync(join(folder, '.b.csv'), '3\n4\n');
    renameSync(join(folder, '.b.csv'), join(folder, 'b.csv'));
    await eventually(() => expect(printed).toEqual(['+I 1', '+I 2', '-D 1', '+I 4']));
    writeFileSync(join(folder, 'a.csv'), '1\n2\n5\n');
    await eventually(() => expect(notices).toEqual([expect.stringContaining('changed after it was read')]));
  });

  test('cannot be fed by its own job, and must exist', async (context) => {
    const folder = scratchFolder(context);
    const { run } = await open(context);
    await run(`CREATE TABLE f(x INT) ${filesystem(join(folder, 'in'), 'csv', "'source.monitor-interval' = '1 s'")};
      CREATE TABLE inside(x INT) ${filesystem(join(folder, 'in', 'more'), 'csv')}`);
    await expect(run('INSERT INTO inside SELECT x FROM f')).rejects.toMatchObject({ code: 'file' });
    mkdirSync(join(folder, 'in'));
    await expect(run('INSERT INTO inside SELECT x FROM f')).rejects.toThrow(/would feed itself/);
  });
});

describe('standard input', () => {
  const TABLE = `CREATE TABLE lines(x INT) ${filesystem('/dev/stdin', 'csv')}`;

  test('a line flows as soon as it is in, and the script waits for the last', async (context) => {
    const stdin = new PassThrough();
    const { engine, run, printed, statuses } = await open(context, { stdin: () => stdin });
    await run(
      `${TABLE}; CREATE TABLE p(x INT) WITH ('connector' = 'print'); INSERT INTO p SELECT DISTINCT x FROM lines`,
    );
    stdin.write('1\n1\n2');
    await eventually(() => expect(printed).toEqual(['+I 1']));
    await expect(run('TABLE lines')).rejects.toThrow(/a stream has read it already/);
    stdin.end('3');
    await engine.finish();
    expect(printed).toEqual(['+I 1', '+I 23']);
    expect(await statuses()).toEqual(['FINISHED']);
  });

  test('a reader that stops, stops the source', async (context) => {
    let blocks = 0;
    async function* endless() {
      for (; ; blocks++) yield Buffer.from('1\n');
    }
    const { engine, run } = await open(context, { stdin: endless });
    await run(TABLE);
    for await (const _ of (await engine.run('TABLE lines')).batches) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      break;
    }
    expect(blocks).toBeLessThan(40);
  });
});

describe('debezium-json', () => {
  const message = (op, before, after) => `${JSON.stringify({ before, after, source: { db: 'x' }, op })}\n`;
  const LOG = [
    message('r', null, { id: 1, name: 'a' }),
    message('c', null, { id: 2, name: 'b' }),
    message('u', { id: 1, name: 'a' }, { id: 1, name: 'line\nbreak' }),
    message('d', { id: 2, name: 'b' }, null),
  ].join('');
  const CHANGES = ['+I 1 a', '+I 2 b', '-U 1 a', '+U 1 line\nbreak', '-D 2 b'];

  async function reading(context, content, options, name = 'log.json') {
    const folder = scratchFolder(context, { [name]: content });
    const session = await open(context);
    await session.run(
      `CREATE TABLE d(id BIGINT NOT NULL, name STRING) ${filesystem(join(folder, name), 'debezium-json', options)}`,
    );
    return { ...session, folder };
  }

  test('brings updates and deletes in, and takes them out as Flink writes them', async (context) => {
    const { run, folder } = await reading(context, LOG);
    expect(await run('TABLE d')).toEqual(CHANGES);
    await run(
      `CREATE TABLE o(id BIGINT, name STRING) ${filesystem(join(folder, 'out'), 'debezium-json')}; INSERT INTO o TABLE d`,
    );
    expect(textIn(join(folder, 'out')).split('\n').slice(1, 3)).toEqual([
      '{"before":null,"after":{"id":2,"name":"b"},"op":"c"}',
      '{"before":{"id":1,"name":"a"},"after":null,"op":"d"}',
    ]);
    expect(await run("SET 'execution.runtime-mode' = 'batch'; TABLE o")).toEqual(['+I 1 line\nbreak']);
  });

  test('a log that starts in the middle retracts nothing that it did not add', async (context) => {
    const log = message('d', { id: 9 }, null) + message('u', { id: 8 }, { id: 9 }) + message('u', { id: 9 }, { id: 7 });
    const { run, notices } = await reading(context, log);
    expect(await run('SELECT id FROM d')).toEqual(['+I 9', '-U 9', '+U 7']);
    expect(notices).toEqual([expect.stringContaining('rows that it never added')]);
    expect(await run("SET 'execution.runtime-mode' = 'batch'; SELECT id FROM d")).toEqual(['+I 7']);
  });

  test('reads gzip, a schema around each message, and every digit', async (context) => {
    const wrapped = '{"schema":{},"payload":{"after":{"id":9007199254740993},"op":"c"}}';
    const { run } = await reading(context, gzipSync(wrapped), "'debezium-json.schema-include' = 'true'", 'log.json.gz');
    expect(await run('TABLE d')).toEqual(['+I 9007199254740993 null']);
  });

  test.for([
    [message('u', null, { id: 1 }), /message 5: .*"before"/],
    [message('t', null, null), /message 5: its "op" is "t"/],
    [message('c', null, { name: 'x' }), /message 5: the column 'id' is NOT NULL/],
    [message('c', null, { id: 'x' }), /line 5/],
    ['{"after":\n', /line 5/],
  ])('%s is refused, or skipped on request', async ([bad, error], context) => {
    await expect((await reading(context, LOG + bad)).run('TABLE d')).rejects.toThrow(error);
    const lenient = await reading(context, LOG + bad, "'debezium-json.ignore-parse-errors' = 'true'");
    expect(await lenient.run('TABLE d')).toEqual(CHANGES);
  });
});
