import { spawnSync } from 'node:child_process';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { COUNT_SURPLUS } from '../../src/batch/parts/count-surplus.js';
import { SqlError } from '../../src/errors/sql-error.js';
import { WorkerPool } from '../../src/runtime/worker-pool.js';

const pool = new WorkerPool(2);
afterAll(() => pool.close());

/** Workers do not know this task. Two at a time are too few to start one. */
const double = {
  name: 'double',
  run(n) {
    if (n < 0) throw new Error(`bad ${n}`);
    return 2 * n;
  },
};

async function collect(outputs, seen) {
  for await (const output of outputs) seen.push(output);
}

test.each([1, 2])('with %i threads, results and errors keep the order of the inputs', async (threads) => {
  function* inputs(last) {
    yield* [1, last];
    throw new Error('no more input');
  }
  const seen = [];
  await expect(collect(new WorkerPool(threads).map(double, inputs(2)), seen)).rejects.toThrow('no more input');
  await expect(collect(new WorkerPool(threads).map(double, inputs(-1)), seen)).rejects.toThrow('bad -1');
  expect(seen).toEqual([2, 4, 2]);
});

test('a consumer that stops early closes the input, and leaves no task behind', async () => {
  const state = { pulled: 0, ran: 0, closed: false };
  function* endless() {
    try {
      for (;;) yield state.pulled++;
    } finally {
      state.closed = true;
    }
  }
  for await (const _ of pool.map({ name: 'count', run: () => state.ran++ }, endless())) break;
  await nextTurn();
  expect(state).toEqual({ pulled: 8, ran: 1, closed: true });
});

test('an SqlError comes back from a worker whole', async () => {
  const runs = [{ input: 0, keys: { descriptor: 9999, position: 0 } }];
  const share = { runs, edges: [Int32Array.of(0, 0), Int32Array.of(1, 16)] };
  const failsOnlyOnWorkers = { name: COUNT_SURPLUS.name, run: () => undefined };
  let failure;
  while (!failure) {
    const outcomes = await Promise.allSettled([1, 2, 3].map(() => pool.run(failsOnlyOnWorkers, share)));
    failure = outcomes.find(({ reason }) => reason)?.reason;
  }
  expect(failure).toBeInstanceOf(SqlError);
  expect(failure).toMatchObject({
    code: 'file',
    message: expect.stringContaining('Cannot spill'),
    hint: expect.stringContaining('TMPDIR'),
  });
});

test('idle workers do not keep a process alive', () => {
  const digits = `(VALUES ${Array.from({ length: 100 }, (_, n) => `(${n})`)})`;
  const script = `
    import { Session } from '${new URL('../../dist/index.js', import.meta.url)}';
    let workers = 0;
    process.on('worker', () => workers++);
    const sql = 'SELECT count(*) FROM (SELECT DISTINCT * FROM ${digits} a(x), ${digits} b(y), ${digits} c(z))';
    const { rows } = await new Session({ threads: 2 }).execute(sql);
    console.log(rows[0][0], workers);`;
  const { stdout, status } = spawnSync(process.execPath, ['--input-type=module', '-e', script], { timeout: 100_000 });
  expect([String(stdout), status]).toEqual(['1000000 1\n', 0]);
});
