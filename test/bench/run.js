// npm run bench [-- PART…]. BENCH_THREADS, BENCH_ROUNDS and BENCH_DATA are described in docs/performance.md.
import { cpus } from 'node:os';
import { BATCH_PARTS } from './batch.js';
import { THREADS } from './processes.js';
import { STREAM_PARTS } from './stream.js';
import { SUBQUERY_PARTS } from './subqueries.js';

const PARTS = { ...BATCH_PARTS, ...SUBQUERY_PARTS, ...STREAM_PARTS };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part '${unknown}'. The parts are: ${Object.keys(PARTS).join(', ')}`);
  process.exit(2);
}

const time = (seconds) => (seconds === undefined ? '' : `${seconds.toPrecision(3)} s`);

function printLine(measure, ours, theirs, ratio, note = '') {
  console.log(`${measure.padEnd(54)}${ours.padStart(10)}${theirs.padStart(10)}${ratio.padStart(7)}  ${note}`.trimEnd());
}

console.log(`${cpus()[0].model}, ${THREADS} threads, Node ${process.versions.node}\n`);
printLine('', 'setsql', 'against', 'ratio');
for (const name of names) {
  for await (const { measure, ours, theirs, note } of PARTS[name]()) {
    printLine(measure, time(ours), time(theirs), theirs === undefined ? '' : (ours / theirs).toFixed(2), note);
  }
}
