import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { batchOf, rowsOf } from '../../src/columns/batch.js';
import { WorkerPool } from '../../src/runtime/worker-pool.js';
import { INT, STRING } from '../../src/types/sql-type.js';

export const context = {
  signal: new AbortController().signal,
  workers: new WorkerPool(1),
  memoryLimit: 2 ** 30,
  progress: { expect() {}, advance() {} },
  notify() {},
};

export const FIELDS = [
  { name: 'id', type: INT, nullable: false },
  { name: 'note', type: STRING, nullable: true },
];

export const named = (name, temporary = false) => ({ name, temporary });
export const batchFor = (fields, rows) =>
  batchOf(
    fields.map((field) => field.type),
    rows,
  );
export const create = (name, fields = FIELDS, temporary = false) => ({
  kind: 'create',
  object: { kind: 'table', name, temporary, fields },
});
export const append = (name, rows, fields = FIELDS) => ({
  kind: 'append',
  target: named(name),
  rows: [batchFor(fields, rows)],
});
export const replace = (name, rows) => ({ ...append(name, rows), kind: 'replace' });
export const drop = (name) => ({ kind: 'drop', target: named(name) });
export const numbered = (from, count) => Array.from({ length: count }, (_, i) => [from + i, `row ${from + i}`]);

export async function batchesOf(source, positions = source.fields.map((_, i) => i)) {
  const batches = [];
  for await (const batch of source.scan(positions, context)) batches.push(batch);
  return batches;
}

export const readAll = async (source, positions) => (await batchesOf(source, positions)).flatMap(rowsOf);
export const tableIn = (catalog, name) => catalog.find(name).find((object) => object.name === name);

/** A folder that lasts as long as the running test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'setsql-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Gives whole numbers below its argument, the same ones for the same seed. */
export function seededRandom(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** Counts `rounds` seeds, or as many as fit in FUZZ_SECONDS. */
export function* fuzzSeeds(rounds) {
  const end = Date.now() + 1000 * Number(process.env.FUZZ_SECONDS ?? 0);
  for (let seed = 1; seed <= rounds || Date.now() < end; seed++) yield seed;
}

export const FUZZ_TIMEOUT = 120_000 + 1000 * Number(process.env.FUZZ_SECONDS ?? 0);

/** A copy with a few bytes changed, dropped or repeated. */
export function mutated(bytes, random) {
  let copy = Buffer.from(bytes);
  for (let edits = 1 + random(3); edits > 0; edits--) {
    const at = random(copy.length);
    const kind = random(8);
    if (kind === 0) copy = Buffer.concat([copy.subarray(0, at), copy.subarray(Math.max(0, at + random(17) - 8))]);
    else if (kind < 4) copy[at] ^= 1 << random(8);
    else copy[at] = [0, 127, 255, random(256)][kind - 4];
  }
  return copy;
}
