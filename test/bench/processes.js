// Runs whole processes, and measures them.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const THREADS = Number(process.env.BENCH_THREADS ?? availableParallelism());
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
export const SETSQL = pathOf('../../bin/setsql.js');

/** Gives the wall time in seconds, and what the process wrote to descriptors 1 and 3. */
export function node(args, { input, env, expectedStatus = 0 } = {}) {
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, args, {
    input,
    env,
    stdio: Array(4).fill('pipe'),
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== expectedStatus) throw new Error(`node ${args.join(' ')} ended with ${status}:\n${output[2]}`);
  return { seconds, stdout: String(output[1]), report: String(output[3]) };
}

/** Adds the process's peak resident memory in MB. */
function watched(args, options) {
  const result = node(['--require', pathOf('report-peak.cjs'), ...args], options);
  return { ...result, peak: Number(result.report) / 1024 };
}

export const setsql = (args, { threads = THREADS, ...options } = {}) =>
  watched([SETSQL, ...args, '--threads', String(threads)], options);

/** Runs statements through an engine's library, and gives each one's own time and rows as well. */
export function library(engine, statements) {
  const result = watched([pathOf('run-statements.js'), engine, String(THREADS), ...statements]);
  return { ...result, statements: JSON.parse(result.stdout) };
}

export const median = (items, valueOfItem = (item) => item) =>
  items.toSorted((a, b) => valueOfItem(a) - valueOfItem(b))[items.length >> 1];

/** Runs the contestants in turn, so that a busy moment hits them alike, and gives each one's median run. */
export function race(contestants, rounds = ROUNDS) {
  const results = Array.from({ length: rounds }, () => contestants.map((run) => run()));
  return contestants.map((_, i) =>
    median(
      results.map((round) => round[i]),
      ({ seconds }) => seconds,
    ),
  );
}
