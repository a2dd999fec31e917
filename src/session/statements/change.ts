import type { ConnectorTable, Table } from '../../catalog/objects.js';
import {
  type Batch,
  type ChangeBatch,
  concatBatches,
  DELETE,
  gatherBatch,
  UPDATE_AFTER,
  UPDATE_BEFORE,
} from '../../columns/batch.js';
import type { FixedVector } from '../../columns/vector.js';
import { SqlError } from '../../errors/sql-error.js';
import { requireObject } from '../../plan/build/lookup.js';
import { planChange } from '../../plan/build/plan-change.js';
import { planInsert } from '../../plan/build/plan-insert.js';
import type { Plan } from '../../plan/nodes.js';
import type { Delete, Insert, QualifiedName, Query, Truncate, Update } from '../../syntax/ast.js';
import type { Outcome } from '../outcome.js';
import { loadConnectors } from '../sources.js';
import { OK, type Run } from './run.js';

type Rows = Iterable<Batch> | AsyncIterable<Batch>;

export function writableTable(name: QualifiedName, { environment }: Run): Table | ConnectorTable {
  const object = requireObject(name, environment);
  if (object.kind !== 'view') return object;
  throw new SqlError('invalid', `'${object.name}' is a view, and only a table can be changed`, {
    span: name.at(-1)?.span,
  });
}

/** Plain VALUES feed a running job's source; any other query is itself a job. */
export const startsJob = (query: Query, { engine }: Run): boolean =>
  engine.settings.streaming && query.kind !== 'values';

export async function startJob(plan: Plan, sink: Table | ConnectorTable, run: Run): Promise<Outcome> {
  const { engine, text, context } = run;
  if (sink.kind === 'connector') await loadConnectors(sink, engine);
  const id = await (await engine.loadStreaming()).startJob(engine.optimize(plan), sink, text, context);
  return { kind: 'ok', message: `Job ID: ${id}` };
}

export async function planInsertion(statement: Insert, run: Run): Promise<[Plan, Table | ConnectorTable]> {
  const table = writableTable(statement.table, run);
  const leftToFile = table.kind === 'connector' && table.fields.length === 0;
  const { fields } = leftToFile ? await run.environment.openSource({ kind: 'connector', table }) : table;
  return [await planInsert(statement, fields, run.environment), leftToFile ? { ...table, fields } : table];
}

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
  await write(writableTable(statement.table, run), [], true, run);
  return OK;
}

async function write(table: Table | ConnectorTable, rows: Rows, overwrite: boolean, run: Run): Promise<void> {
  const { engine, context } = run;
  if (table.kind === 'connector') {
    const { writeConnector } = await loadConnectors(table, engine);
    return writeConnector(table, rows, { overwrite }, engine, context);
  }
  const kind = overwrite ? 'replace' : 'append';
  if (!engine.streaming) return engine.catalog.commit([{ kind, target: table, rows }]);
  const added = await collect(rows);
  const removed = overwrite ? await collect(table.scan([...table.fields.keys()], context)) : [];
  return engine.streaming.commit({ kind, target: table, rows: added }, [...removed.map(asDeletes), ...added], context);
}

export async function changeRows(statement: Update | Delete, run: Run): Promise<Outcome> {
  const { engine, context } = run;
  const table = writableTable(statement.table.name, run);
  if (table.kind === 'connector') {
    const message = `${statement.kind.toUpperCase()} cannot change the connector table '${table.name}'`;
    throw new SqlError('unsupported', message, { span: statement.table.span, hint: 'Use INSERT OVERWRITE.' });
  }
  const plan = await planChange(statement, table, run.environment);
  const width = table.fields.length;
  const changes: ChangeBatch[] = [];

  async function* remainingRows(): AsyncGenerator<Batch> {
    for await (const { length, columns } of engine.execute(plan, context)) {
      const before = { length, columns: columns.slice(0, width) };
      const after = { length, columns: columns.slice(width + 1) };
      const matched = columns[width] as FixedVector;
      if (engine.streaming) {
        const rows = rowsWhere(matched, true);
        changes.push(
          statement.kind === 'update' ? asUpdates(before, after, rows) : asDeletes(gatherBatch(before, rows)),
        );
      }
      yield statement.kind === 'update' ? after : gatherBatch(before, rowsWhere(matched, false));
    }
  }

  const rows = checkedRows(remainingRows(), table);
  if (!engine.streaming) await engine.catalog.commit([{ kind: 'replace', target: table, rows }]);
  else await engine.streaming.commit({ kind: 'replace', target: table, rows: await collect(rows) }, changes, context);
  return OK;
}

function rowsWhere({ words, length }: FixedVector, wanted: boolean): Int32Array {
  const rows = new Int32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) if ((words[row] !== 0) === wanted) rows[count++] = row;
  return rows.subarray(0, count);
}

const asDeletes = (batch: Batch): ChangeBatch => ({ ...batch, ops: new Uint8Array(batch.length).fill(DELETE) });

function asUpdates(before: Batch, after: Batch, rows: Int32Array): ChangeBatch {
  const both = concatBatches([gatherBatch(before, rows), gatherBatch(after, rows)]);
  const pairs = Int32Array.from({ length: both.length }, (_, i) => (i >> 1) + (i & 1) * rows.length);
  return { ...gatherBatch(both, pairs), ops: Uint8Array.from(pairs, (_, i) => (i & 1 ? UPDATE_AFTER : UPDATE_BEFORE)) };
}

export function checkNotNull(batch: Batch, table: Pick<Table, 'name' | 'fields'>): void {
    const broken = table.fields.find(({ nullable }, i) => !nullable && batch.columns[i].nulls?.includes(1));
    if (broken)
      throw new SqlError('data', `The column '${broken.name}' of '${table.name}' is NOT NULL, but got a NULL`);
}

export async function* checkedRows(
  rows: AsyncIterable<Batch>,
  table: Pick<Table, 'name' | 'fields'>,
): AsyncGenerator<Batch> {
  for await (const batch of rows) {
    checkNotNull(batch, table);
    yield batch;
  }
}

async function collect(rows: Rows): Promise<Batch[]> {
  const batches: Batch[] = [];
  for await (const batch of rows) batches.push(batch);
  return batches;
}
