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
