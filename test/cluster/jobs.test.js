import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { connect, url } from './support.js';

const TABLES = `
  CREATE TABLE slow (n INT) WITH ('connector' = 'datagen', 'rows-per-second' = '5', 'number-of-rows' = '5000');
  CREATE TABLE hole (n INT) WITH ('connector' = 'blackhole');`;
const PATIENTLY = { timeout: 120_000, interval: 500 };

function shell(...args) {
  const child = spawn(process.execPath, ['bin/setsql.js', '--gateway', url, ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ended = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
  return { child, ended: ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })) };
}

/** Gives a name for a test's job, and a way to wait until that job has a status. */
function watchJob() {
  const name = `test-${Math.random()}`;
  const watcher = connect();
  const reach = (status) =>
    vi.waitFor(async () => {
      const job = (await watcher.execute('SHOW JOBS')).rows.find((row) => row[1].startsWith(name));
      expect(job?.[2]).toBe(status);
      return job[0];
    }, PATIENTLY);
  return { naming: `SET 'pipeline.name' = '${name}';`, reach, watcher };
}

test('a typo is shown in a few lines, with the caret in the text as it was typed', async () => {
  const { status, stdout, stderr } = await shell(
    '-e',
    'CREATE TABLE t (user STRING, amount INT);\nSELECT USER, 1::INT, amont FROM T',
  ).ended;
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain("line 2, column 22: Flink: Column 'amont' not found in any table");
  expect(stderr.trim().split('\n').length).toBeLessThan(6);
  // Flink stumbles first on the NULL, which only the typo kept from being translated.
  await expect(connect().execute('SELECT NULL, amont FROM (VALUES 1)')).rejects.toThrow("Unknown column 'amont'");
  await expect(connect().execute('SELECT 1 & 2')).rejects.toThrow('Flink does not accept &');
  expect((await shell('--trace', '-e', 'SELECT amont').ended).stderr).toContain('at org.apache.calcite');
});

test('a batch INSERT whose job fails exits 1 with the root cause', async () => {
  const { status, stderr } = await shell('-e', `${TABLES} INSERT INTO hole SELECT 1 / x FROM (VALUES 1, 0) t(x)`).ended;
  expect(status).toBe(1);
  expect(stderr).toContain('ArithmeticException: / by zero');
});

test('a streaming INSERT prints the id of a job that outlives the shell', async () => {
  const { naming, reach, watcher } = watchJob();
  const { status, stdout } = await shell('--mode', 'streaming', '-e', `${naming} ${TABLES} INSERT INTO hole TABLE slow`)
    .ended;
  const id = await reach('RUNNING');
  await watcher.execute(`STOP JOB '${id}'`);
  expect([status, stdout]).toEqual([0, expect.stringContaining(id)]);
  await reach('CANCELED');
});

test.each(['SELECT * FROM slow', 'INSERT INTO hole SELECT * FROM slow'])(
  'Ctrl-C cancels the job of %s',
  async (sql) => {
    const { naming, reach } = watchJob();
    const { child, ended } = shell('-e', `${naming} ${TABLES} ${sql}`);
    await reach('RUNNING');
    child.kill('SIGINT');
    expect((await ended).status).toBe(130);
    await reach('CANCELED');
  },
);

test.each(['batch', 'streaming'])('a %s query that someone else cancels does not look complete', async (mode) => {
  const { naming, reach, watcher } = watchJob();
  const { ended } = shell('--mode', mode, '-e', `${naming} ${TABLES} SELECT * FROM slow`);
  await watcher.execute(`STOP JOB '${await reach('RUNNING')}'`);
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/cancel/i) });
});
