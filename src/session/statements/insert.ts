import type { Batch } from '../../columns/batch.js';
import { SqlError } from '../../errors/sql-error.js';
import { planInsert } from '../../plan/build/plan-insert.js';
import type { Plan } from '../../plan/nodes.js';
import type { Insert, Query, Truncate } from '../../syntax/ast.js';
import { asDeletes, collectBatches } from '../batches.js';
import type { Outcome } from '../outcome.js';
import { checkAccess, loadConnectors } from '../sources.js';
import { OK, type Run } from './run.js';
import { checkedRows, type TargetTable, targetTable } from './target-table.js';

export async function insert(statement: Insert, run: Run): Promise<Outcome> {
  const [plan, table] = await planInsertion(statement, run);
  if (startsJob(statement.query, run)) {
    if (!statement.overwrite) return startJob(plan, table, run);
    const hint = "SET 'execution.runtime-mode' = 'batch' first.";
    throw new SqlError('unsupported', 'A streaming job cannot INSERT OVERWRITE', { hint });
  }
  await write(table, checkedRows(run.engine.execute(plan, run.context), table), statement.overwrite, run);
  return OK;
}

export async function truncate(statement: Truncate, run: Run): Promise<Outcome> {
  await write(targetTable(statement.table, run), [], true, run);
  return OK;
}

export async function planInsertion(statement: Insert, run: Run): Promise<[Plan, TargetTable]> {
  const table = targetTable(statement.table, run);
  const leftToFile = table.kind === 'connector' && table.fields.length === 0;
  const { fields } = leftToFile ? await run.environment.openSource({ kind: 'connector', table }) : table;
  return [await planInsert(statement, fields, run.environment), leftToFile ? { ...table, fields } : table];
}

/** Plain VALUES feed a running job's source; any other query is itself a job. */
export const startsJob = (query: Query, { engine }: Run): boolean =>
  engine.settings.streaming && query.kind !== 'values';

export async function startJob(plan: Plan, sink: TargetTable, { engine, text, context }: Run): Promise<Outcome> {
  if (sink.kind === 'connector') checkAccess(sink, engine);
  const id = await (await engine.loadStreaming()).startJob(engine.optimize(plan), sink, text, context);
  return { kind: 'ok', message: `Job ID: ${id}` };
}

async function write(
  target: TargetTable,
  rows: Iterable<Batch> | AsyncIterable<Batch>,
  overwrite: boolean,
  { engine, context }: Run,
): Promise<void> {
  if (target.kind === 'connector') {
    const { writeConnector } = await loadConnectors(target, engine);
    return writeConnector(target, rows, { overwrite }, engine, context);
  }
  const kind = overwrite ? 'replace' : 'append';
  if (!engine.streaming) return engine.catalog.commit([{ kind, target, rows }]);
  const added = await collectBatches(rows);
  const removed = overwrite ? await collectBatches(target.scan([...target.fields.keys()], context)) : [];
  return engine.streaming.commit({ kind, target, rows: added }, [...removed.map(asDeletes), ...added], context);
}
