import { createReadStream } from 'node:fs';
import { addAbortSignal, pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { ConnectorTable } from '../../../catalog/objects.js';
import type { Batch, ChangeBatch } from '../../../columns/batch.js';
import { SqlError } from '../../../errors/sql-error.js';
import { isSystemError, reasonOf } from '../../../errors/system-error.js';
import { filesOfTable, openFileTable } from '../../../files/connector.js';
import { decodeFileTable } from '../../../files/lines.js';
import type { RunContext } from '../../../runtime/context.js';
import type { RowSource } from '../../../runtime/row-source.js';
import type { ChangeSource } from '../../../stream/change-source.js';
import { foldChanges } from '../../../stream/fold.js';
import { withoutUnknownRetractions } from '../../../stream/known-rows.js';
import type { Engine } from '../../engine.js';
import { asJsonTable, DebeziumReader } from './debezium.js';
import { isDebezium, pathOf } from './file-tables.js';
import { monitorFolder } from './folder-monitor.js';
import { durationOption } from './options.js';

export const MONITOR_INTERVAL = 'source.monitor-interval';
const STDIN = '/dev/stdin';
const GUESSED_ROWS = 1_000_000;

type Reader = ChangeSource['changes'];

/** A table over files, or over standard input. */
export async function openFileSource(table: ConnectorTable, engine: Engine, context: RunContext): Promise<RowSource> {
  const { streaming } = engine.settings;
  const isStdin = table.provider === undefined && (table.options.get('path') === '-' || pathOf(table) === STDIN);
  const interval = durationOption(table, MONITOR_INTERVAL);
  const retracts = isDebezium(table);
  if (!streaming && engine.strict && (retracts || interval !== undefined)) throw onlyStreamingError(retracts);
  const unbounded = streaming && table.provider === undefined && (isStdin || interval !== undefined);
  if (!retracts && !unbounded) {
    const files = await openFileTable(table, { ...context, stdin: engine.options.stdin });
    return streaming && table.provider === undefined ? sharedByScans(files, table) : files;
  }

  // A missing folder or input should fail the statement, not a job that it has started.
  if (isStdin) stdinOf(engine);
  else await listFiles(table, context);
  const readOnce = isStdin ? stdinReader(table, engine) : folderReader(table, undefined);
  const follow = isStdin ? readOnce : folderReader(table, interval);
  const source: ChangeSource = {
    fields: table.fields,
    estimatedRows: GUESSED_ROWS,
    table,
    unbounded,
    retracts,
    // Under a TTL the record of every row would be the one state that is not bounded.
    changes: retracts && engine.settings.ttlMillis === 0 ? checked(follow, table) : follow,
    scan: retracts ? (positions, each) => folded(checked(readOnce, table), table, positions, each) : readOnce,
  };
  return source;
}

function onlyStreamingError(retracts: boolean): SqlError {
  const what = retracts ? 'a changelog' : `a table with '${MONITOR_INTERVAL}'`;
  const hint = "SET 'execution.runtime-mode' = 'streaming' first.";
  return new SqlError('invalid', `Flink reads ${what} only in streaming mode`, { hint });
}

function sharedByScans(files: RowSource, table: ConnectorTable): ChangeSource {
  const { fields, estimatedRows } = files;
  const scan: Reader = (positions, context) => files.scan(positions, context);
  return { fields, estimatedRows, table, unbounded: false, retracts: false, scan, changes: scan };
}

const pickColumns = (batch: ChangeBatch, positions: readonly number[]): ChangeBatch => ({
  ...batch,
  columns: positions.map((position) => batch.columns[position]),
});

function checked(read: Reader, { name, fields }: ConnectorTable): Reader {
  return async function* (positions, context) {
    const changelog = read([...fields.keys()], context);
    for await (const batch of withoutUnknownRetractions(changelog, name, context)) yield pickColumns(batch, positions);
  };
}

/** What a changelog leaves, which is how batch mode reads it. */
async function* folded(
  read: Reader,
  { fields }: ConnectorTable,
  positions: readonly number[],
  context: RunContext,
): AsyncGenerator<Batch> {
  const changelog: ChangeBatch[] = [];
  for await (const batch of read([...fields.keys()], context)) changelog.push(batch);
  for (const batch of foldChanges(changelog)) yield pickColumns(batch, positions);
}

const listFiles = (table: ConnectorTable, context: RunContext): Promise<string[]> =>
  filesOfTable(isDebezium(table) ? asJsonTable(table) : table, context);

/** Reads each file once. With an interval it keeps looking for new ones. */
function folderReader(table: ConnectorTable, interval: number | undefined): Reader {
  return async function* (positions, context) {
    const list = (): Promise<string[]> => listFiles(table, context);
    for await (const paths of interval === undefined ? [await list()] : monitorFolder(list, interval, context)) {
      if (isDebezium(table)) for (const path of paths) yield* decode(table, blocksOf(path), path, positions, context);
      else yield* (await openFileTable(table, context, new Set(paths))).scan(positions, context);
    }
  };
}

async function* blocksOf(path: string): AsyncGenerator<Uint8Array> {
  const file = createReadStream(path, { highWaterMark: 1024 * 1024 });
  try {
    // A failure of either stream surfaces where the last one is read.
    yield* /\.gz$/i.test(path) ? pipeline(file, createGunzip(), () => {}) : file;
  } catch (cause) {
    if (!isSystemError(cause)) throw cause;
    throw new SqlError('file', `Cannot read '${path}': ${reasonOf(cause)}`, { cause });
  }
}

async function* decode(
  table: ConnectorTable,
  blocks: AsyncIterable<Uint8Array>,
  name: string,
  positions: readonly number[],
  context: RunContext,
): AsyncGenerator<ChangeBatch> {
  const batches = isDebezium(table)
    ? new DebeziumReader(table, name, context).read(blocks)
    : decodeFileTable(table, blocks, name, context);
  for await (const batch of batches) yield pickColumns(batch, positions);
}

const haveStreamedStdin = new WeakSet<Engine>();

function stdinOf(engine: Engine): () => AsyncIterable<Uint8Array> {
  const { stdin } = engine.options;
  if (stdin && !haveStreamedStdin.has(engine)) return stdin;
  const [reason, hint] = stdin
    ? ['a stream has read it already', 'Let one job copy it into a table, and let the others read that.']
    : ['standard input is not free for data', 'Give the SQL with -e or -f, and pipe the data in.'];
  throw new SqlError('file', `Cannot read '${STDIN}': ${reason}`, { hint });
}

function stdinReader(table: ConnectorTable, engine: Engine): Reader {
  return (positions, context) => {
    const input = stdinOf(engine)();
    haveStreamedStdin.add(engine);
    const blocks = addAbortSignal(context.signal, input instanceof Readable ? input : Readable.from(input));
    return decode(table, blocks, STDIN, positions, context);
  };
}
