import { resolve } from 'node:path';
import type { ConnectorTable } from '../../../catalog/objects.js';
import { localPath } from '../../../files/io/locate.js';

export const isFileTable = ({ provider, options }: ConnectorTable): boolean =>
  provider !== undefined || options.get('connector') === 'filesystem';

export const isDebezium = ({ provider, options }: ConnectorTable): boolean =>
  provider === undefined && options.get('format') === 'debezium-json';

/** Absolute, if the table is made of files. */
export function pathOf(table: ConnectorTable): string | undefined {
  const path = isFileTable(table) ? table.options.get('path') : undefined;
  return path ? resolve(localPath(path)) : undefined;
}
