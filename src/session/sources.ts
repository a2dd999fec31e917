import type { ConnectorTable } from '../catalog/objects.js';
import { SqlError } from '../errors/sql-error.js';
import type { SourceRequest } from '../plan/build/environment.js';
import { resolveType } from '../plan/scalar/type-names.js';
import type { RunContext } from '../runtime/context.js';
import type { RowSource } from '../runtime/row-source.js';
import { parseStatement } from '../syntax/parse.js';
import type { SqlType } from '../types/sql-type.js';
import type { Engine } from './engine.js';

/** Opens rows that live outside the catalog. The readers load here, on first use. */
export async function openSource(request: SourceRequest, engine: Engine, context: RunContext): Promise<RowSource> {
  if (request.kind === 'connector') {
    const { openConnector } = await loadConnectors(request.table, engine);
    return openConnector(request.table, engine, context);
  }
  requireFileAccess(engine);
  const { openFiles } = await import('../files/open.js');
  return openFiles(request, {
    ...context,
    stdin: engine.options.stdin,
    resolveType: (text) => typeNamed(text, engine),
  });
}

/** Reads a type that was written inside an option's text, where a span would point nowhere. */
function typeNamed(text: string, { dialect }: Engine): SqlType {
  try {
    const statement = parseStatement(`CREATE TABLE t(c ${text})`, dialect.lexer);
    const [column] = statement.kind === 'createTable' && statement.columns.length === 1 ? statement.columns : [];
    if (column?.kind === 'columnDefinition') return resolveType(column.type, { dialect, strict: false });
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    if (error.code !== 'syntax') throw new SqlError(error.code, error.message, { hint: error.hint });
  }
  throw new SqlError('type', `'${text}' is not a type`);
}

const CONNECTORS_WITHOUT_FILES = new Set<string | undefined>(['datagen', 'print', 'blackhole']);

/** Every use of a connector table passes here, so that none escapes the switch that denies file access. */
export function loadConnectors(
  table: ConnectorTable,
  engine: Engine,
): Promise<typeof import('./streaming/connectors.js')> {
  checkAccess(table, engine);
  return import('./streaming/connectors.js');
}

export function checkAccess({ provider, options }: ConnectorTable, engine: Engine): void {
  if (provider || !CONNECTORS_WITHOUT_FILES.has(options.get('connector'))) requireFileAccess(engine);
}

export function requireFileAccess({ options }: Engine): void {
  if (options.fileAccess === false) throw new SqlError('file', 'File access is switched off in this session');
}
