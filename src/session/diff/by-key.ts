import { type Batch, concatBatches, sliceBatch } from '../../columns/batch.js';
import { constantVector } from '../../columns/build.js';
import { withColumn } from '../../columns/rows.js';
import { bindAggregate } from '../../functions/aggregates/registry.js';
import { scanOf } from '../../plan/build/from/scans.js';
import { columnRef, compare, literal } from '../../plan/exprs.js';
import type { Plan } from '../../plan/nodes.js';
import { filter, keepColumns, newColumn } from '../../plan/operators.js';
import { BIGINT, type Field, INT } from '../../types/sql-type.js';
import type { RepeatedKeys, Side } from './difference.js';

export type Surplus = AsyncIterable<{ side: Side; batch: Batch }>;
export type Execute = (plan: Plan) => AsyncIterable<Batch>;

/** The rows with their side as a last column. The sort is stable, so left rows come before right ones. */
export function sortedByKey(
  surplus: Surplus,
  fields: readonly Field[],
  key: readonly number[],
  execute: Execute,
): AsyncIterable<Batch> {
  async function* scan(): AsyncGenerator<Batch> {
    for await (const { side, batch } of surplus) yield withColumn(batch, constantVector('int32', side, batch.length));
  }
  const input = scanOf(
    { fields: [...fields, { name: 'side', type: INT, nullable: false }], estimatedRows: 0, scan },
    'differences',
  );
  const keys = key.map((column) => ({ expr: columnRef(input.schema[column]), descending: false, nullsFirst: true }));
  return execute({ kind: 'sort', schema: input.schema, input, keys });
}

export async function findRepeatedKeys(
  input: Plan,
  key: readonly number[],
  execute: Execute,
): Promise<RepeatedKeys | undefined> {
  const keys = key.map((column) => columnRef(input.schema[column]));
  const keyColumns = keys.map((expr) => newColumn('key', expr));
  const copies = newColumn('copies', { type: BIGINT, nullable: false });
  const calls = [{ routine: bindAggregate('COUNT', [], 'flink', false).routine, args: [], distinct: false }];
  const counted: Plan = { kind: 'aggregate', schema: [...keyColumns, copies], input, keys, calls };
  let count = 0;
  let first: Batch | undefined;
  for await (const batch of execute(
    keepColumns(filter(counted, compare('>', columnRef(copies), literal(1n, BIGINT))), keyColumns),
  )) {
    count += batch.length;
    first ??= concatBatches([sliceBatch(batch, 0, 1)]);
  }
  return first && { count, first };
}
