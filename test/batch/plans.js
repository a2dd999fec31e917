// Builds plans over rows held in arrays, and runs them.
import { executeBatch } from '../../src/batch/execute.js';
import { batchOf, rowsOf } from '../../src/columns/batch.js';
import { bindAggregate } from '../../src/functions/aggregates/registry.js';
import { columnRef } from '../../src/plan/exprs.js';
import { newColumn } from '../../src/plan/operators.js';
import { WorkerPool } from '../../src/runtime/worker-pool.js';

export const MB = 1024 * 1024;

const columnsOf = (types) => types.map((type, i) => newColumn(`c${i}`, { type, nullable: true }));
const typesOf = (plan) => plan.schema.map(({ type }) => type);
export const column = (plan, position) => columnRef(plan.schema[position]);

/** `batches` is a function, since a source may be read more than once. */
export function scanOf(types, batches) {
  const schema = columnsOf(types);
  const source = {
    fields: schema,
    estimatedRows: 1,
    async *scan() {
      yield* batches();
    },
  };
  return { kind: 'scan', schema, label: 'rows', source, positions: types.map((_, i) => i) };
}

export function table(types, rows, batchRows = 20_000) {
  const batches = [];
  for (let at = 0; at < rows.length; at += batchRows) batches.push(batchOf(types, rows.slice(at, at + batchRows)));
  return scanOf(types, () => batches);
}

export function setOperation(operator, all, inputs) {
  return { kind: 'setOperation', schema: columnsOf(typesOf(inputs[0])), operator, all, inputs };
}

export function call(name, args, more = {}) {
  const { routine } = bindAggregate(
    name,
    args.map(({ type }) => type),
    'spark',
    false,
  );
  return { routine, args, distinct: false, ...more };
}

export function aggregate(input, keys, calls) {
  const schema = columnsOf([...keys.map(({ type }) => type), ...calls.map(({ routine }) => routine.type)]);
  return { kind: 'aggregate', schema, input, keys, calls };
}

export const sort = (input, keys) => ({ kind: 'sort', schema: input.schema, input, keys });
export const limit = (input, offset, count) => ({ kind: 'limit', schema: input.schema, input, offset, count });

export function contextOf(settings = {}) {
  return {
    signal: new AbortController().signal,
    workers: new WorkerPool(1),
    memoryLimit: 4096 * MB,
    progress: { expect() {}, advance() {} },
    notify() {},
    ...settings,
  };
}

export async function batchesFrom(plan, settings, stats) {
  const batches = [];
  for await (const batch of executeBatch(plan, contextOf(settings), stats)) batches.push(batch);
  return batches;
}

export const rowsFrom = async (plan, settings, stats) => (await batchesFrom(plan, settings, stats)).flatMap(rowsOf);
