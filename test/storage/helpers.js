import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { openCatalog } from '../../src/catalog/open.js';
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

/** Memory, where there is such a file system: these tests sync and remove thousands of files. */
const SCRATCH_ROOT = existsSync('/dev/shm') ? '/dev/shm' : tmpdir();

/** A folder that lasts as long as the running test. */
export function scratchFolder(root = SCRATCH_ROOT) {
  const folder = mkdtempSync(join(root, 'setsql-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Counts `rounds` seeds, or as many as fit in FUZZ_SECONDS. */
export function* fuzzSeeds(rounds) {
  const end = Date.now() + 1000 * Number(process.env.FUZZ_SECONDS ?? 0);
  let seed = 0;
  while (seed < rounds || Date.now() < end) yield ++seed;
  if (seed > rounds) console.log(`${seed} seeds`);
}

export const FUZZ_TIMEOUT = 120_000 + 1000 * Number(process.env.FUZZ_SECONDS ?? 0);

/** A copy with a few bytes changed, dropped or repeated. */
export function mutated(bytes, { below: random }) {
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

/** A catalog that is closed when the running test ends. */
export async function openForTest(options) {
  const catalog = await openCatalog(options);
  onTestFinished(() => catalog.close());
  return catalog;
}

/** Every table's rows by its name. */
export async function tablesIn(catalog) {
  const tables = catalog.list().filter(({ kind }) => kind === 'table');
  return new Map(await Promise.all(tables.map(async (table) => [table.name, await readAll(table)])));
}

export async function withCatalog(options, use) {
  const catalog = await openCatalog(options);
  try {
    return await use(catalog);
  } finally {
    await catalog.close();
  }
}

/** Every file under a folder, with its contents. */
export function filesUnder(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return new Map(names.sort().map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
}

/** The files that are neither the catalog nor listed in it. */
export function strayFiles(folder) {
  const files = filesUnder(folder);
  return [...files.keys()].filter(
    (name) => name !== 'catalog.json' && !files.get('catalog.json').includes(basename(name)),
  );
}

/** For `beforeEach`. A pause would end a burst of commits, at a moment that depends on the machine's load. */
export function stopTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  return () => vi.useRealTimers();
}
