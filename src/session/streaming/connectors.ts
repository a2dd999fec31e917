// Every table whose rows are elsewhere is checked, read and written through here, in either mode.

import type { ConnectorTable, Rows } from '../../catalog/objects.js';
import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import { checkFileTable, insertBytesIntoFileTable, insertIntoFileTable } from '../../files/connector.js';
import type { RunContext } from '../../runtime/context.js';
import type { RowSource } from '../../runtime/row-source.js';
import type { Engine } from '../engine.js';
import { openDatagen } from './connectors/datagen.js';
import { asJsonTable, encodeDebezium } from './connectors/debezium.js';
import { MONITOR_INTERVAL, openFileSource } from './connectors/file-source.js';
import { isDebezium, isFileTable } from './connectors/file-tables.js';
import { durationOption, refuseUnknownOptions } from './connectors/options.js';
import { BLACKHOLE, fileSink, printSink, type Sink } from './connectors/sinks.js';

const CONNECTORS = ['filesystem', 'datagen', 'print', 'blackhole'] as const;

function connectorOf(table: ConnectorTable): (typeof CONNECTORS)[number] {
  if (isFileTable(table)) return 'filesystem';
  const name = table.options.get('connector');
  const known = CONNECTORS.find((connector) => connector === name);
  if (known) return known;
  const listed = `The connectors here are ${CONNECTORS.map((connector) => `'${connector}'`).join(', ')}`;
  if (name === undefined) {
    throw new SqlError('invalid', "A table with options needs a 'connector'", {
      hint: `${listed}. Or leave out WITH.`,
    });
  }
  throw new SqlError('unsupported', `The connector '${name}' is not supported`, {
    hint: didYouMean(name, CONNECTORS) ?? `${listed}. Others need a cluster: see --gateway.`,
  });
}

/** Checks the options, and touches no file. */
export function checkConnector(table: ConnectorTable): void {
  const connector = connectorOf(table);
  if (connector === 'datagen') openDatagen(table);
  else if (connector === 'print')
    refuseUnknownOptions(table, ['print-identifier', 'standard-error', 'sink.parallelism']);
  else if (connector === 'blackhole') refuseUnknownOptions(table, []);
  else checkFileTable(isDebezium(table) ? asJsonTable(table) : table);
  if (durationOption(table, MONITOR_INTERVAL) === 0) {
    throw new SqlError('invalid', `The option '${MONITOR_INTERVAL}' must be longer than 0`);
  }
}

function oneWayError(table: ConnectorTable, way: string): SqlError {
  return new SqlError('invalid', `The ${connectorOf(table)} table '${table.name}' can only be ${way}`);
}

export async function openConnector(table: ConnectorTable, engine: Engine, context: RunContext): Promise<RowSource> {
  const connector = connectorOf(table);
  if (connector === 'filesystem') return openFileSource(table, engine, context);
  if (connector === 'datagen') return openDatagen(table);
  throw oneWayError(table, 'written to');
}

/** For a job. */
export function openSink(table: ConnectorTable, engine: Engine): Sink {
  const connector = connectorOf(table);
  if (connector === 'datagen') throw oneWayError(table, 'read');
  if (connector !== 'filesystem') return connector === 'print' ? printSink(table, engine) : BLACKHOLE;
  const addFile = (rows: Rows, context: RunContext): Promise<void> =>
    writeConnector(table, rows, { overwrite: false }, engine, context);
  return fileSink(!isDebezium(table), addFile, engine);
}

/** For one statement's rows. */
export async function writeConnector(
  table: ConnectorTable,
  rows: Rows,
  { overwrite }: { readonly overwrite: boolean },
  engine: Engine,
  context: RunContext,
): Promise<void> {
  const { style } = engine.dialect;
  if (!isFileTable(table)) {
    const sink = openSink(table, engine);
    for await (const batch of rows) await sink.write(batch);
  } else if (isDebezium(table)) {
    await insertBytesIntoFileTable(asJsonTable(table), encodeDebezium(table, rows, style), { overwrite }, context);
  } else {
    await insertIntoFileTable(table, rows, { overwrite, style }, context);
  }
}
