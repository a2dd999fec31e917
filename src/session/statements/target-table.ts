import type { ConnectorTable, Table } from '../../catalog/objects.js';
import type { Batch } from '../../columns/batch.js';
import { SqlError } from '../../errors/sql-error.js';
import { requireObject } from '../../plan/build/lookup.js';
import type { QualifiedName } from '../../syntax/ast.js';
import type { Run } from './run.js';

export type TargetTable = Table | ConnectorTable;

type Constraints = Pick<TargetTable, 'name' | 'fields'>;

export function targetTable(name: QualifiedName, { environment }: Run): TargetTable {
  const object = requireObject(name, environment);
  if (object.kind !== 'view') return object;
  const span = name.at(-1)?.span;
  throw new SqlError('invalid', `'${object.name}' is a view, and only a table can be changed`, { span });
}

export function checkNotNull(batch: Batch, table: Constraints): void {
  const broken = table.fields.find(({ nullable }, i) => !nullable && batch.columns[i].nulls?.includes(1));
  if (!broken) return;
  throw new SqlError('data', `The column '${broken.name}' of '${table.name}' is NOT NULL, but got a NULL`);
}

export async function* checkedRows(rows: AsyncIterable<Batch>, table: Constraints): AsyncGenerator<Batch> {
  for await (const batch of rows) {
    checkNotNull(batch, table);
    yield batch;
  }
}
