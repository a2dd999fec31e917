import {
  type Batch,
  type ChangeBatch,
  concatBatches,
  gatherBatch,
  UPDATE_AFTER,
  UPDATE_BEFORE,
} from '../../columns/batch.js';
import { rowsWhere } from '../../columns/rows.js';
import type { FixedVector } from '../../columns/vector.js';
import { SqlError } from '../../errors/sql-error.js';
import { planChange } from '../../plan/build/plan-change.js';
import type { Delete, Update } from '../../syntax/ast.js';
import { asDeletes, collectBatches } from '../batches.js';
import type { Outcome } from '../outcome.js';
import { OK, type Run } from './run.js';
import { checkedRows, targetTable } from './target-table.js';

/** Writes the table anew, and tells the jobs that read it which rows changed. */
export async function updateOrDelete(statement: Update | Delete, run: Run): Promise<Outcome> {
  const { engine, context } = run;
  const target = targetTable(statement.table.name, run);
  if (target.kind === 'connector') {
    const message = `${statement.kind.toUpperCase()} cannot change the connector table '${target.name}'`;
    throw new SqlError('unsupported', message, { span: statement.table.span, hint: 'Use INSERT OVERWRITE.' });
  }
  const plan = await planChange(statement, target, run.environment);
  const width = target.fields.length;
  const isUpdate = statement.kind === 'update';
  const changes: ChangeBatch[] = [];

  async function* newRows(): AsyncGenerator<Batch> {
    for await (const { length, columns } of engine.execute(plan, context)) {
      const before = { length, columns: columns.slice(0, width) };
      const matched = new Uint8Array((columns[width] as FixedVector).words);
      const after = { length, columns: columns.slice(width + 1) };
      if (engine.streaming) {
        const rows = rowsWhere(matched, 1);
        changes.push(isUpdate ? asUpdates(before, after, rows) : asDeletes(gatherBatch(before, rows)));
      }
      yield isUpdate ? after : gatherBatch(before, rowsWhere(matched, 0));
    }
  }

  const rows = checkedRows(newRows(), target);
  if (!engine.streaming) await engine.catalog.commit([{ kind: 'replace', target, rows }]);
  else await engine.streaming.commit({ kind: 'replace', target, rows: await collectBatches(rows) }, changes, context);
  return OK;
}

function asUpdates(before: Batch, after: Batch, rows: Int32Array): ChangeBatch {
  const both = concatBatches([gatherBatch(before, rows), gatherBatch(after, rows)]);
  const pairs = Int32Array.from({ length: both.length }, (_, i) => (i >> 1) + (i & 1) * rows.length);
  return { ...gatherBatch(both, pairs), ops: Uint8Array.from(pairs, (_, i) => (i & 1 ? UPDATE_AFTER : UPDATE_BEFORE)) };
}
