import type { CatalogChange, ConnectorTable } from '../../catalog/objects.js';
import { SqlError } from '../../errors/sql-error.js';
import { readsOf } from '../../gateway/translate/reads.js';
import { withoutData } from '../../gateway/translate/translate.js';
import { isInNamespace, objectName } from '../../plan/build/lookup.js';
import { planQuery } from '../../plan/build/plan-query.js';
import type { CreateTable, CreateView, Unsupported } from '../../syntax/ast.js';
import type { Outcome } from '../outcome.js';
import { declaredFields, derivedFields, optionMap } from '../statements/declarations.js';
import { createView, makeRoom } from '../statements/define.js';
import { OK } from '../statements/run.js';
import { runWithClusterRows } from './local-targets.js';
import { passOn } from './pass-on.js';
import type { RemoteRun } from './run.js';
import { isClusterTable, objectsNamed } from './shipments.js';
import { passOnUnverified } from './verify.js';

export async function define(statement: CreateTable | CreateView, run: RemoteRun): Promise<Outcome> {
  const { engine, environment, link } = run;
  if (link.elsewhere || !isInNamespace(statement.name, environment)) return passOn(statement, run);
  if (statement.kind === 'createTable' && (statement.using || statement.options.length === 0)) {
    return runWithClusterRows(statement, run);
  }
  const name = objectName(statement.name, environment);
  const room = makeRoom(statement, name, run);
  if (!room) return OK;
  if (statement.kind === 'createView' && (await keepsView(statement, run))) return OK;

  const table = statement.kind === 'createTable' ? await unlessRefused(() => tableOf(statement, name, run)) : undefined;
  if (room.length > 0) await link.shipments.remove(name, run);
  const outcome = await passOn(statement, run);
  const creation: CatalogChange[] = table ? [{ kind: 'create', object: table }] : [];
  await engine.catalog.commit([...room, ...creation]);
  const [kept] = table ? objectsNamed(name, run) : [];
  if (kept && isClusterTable(kept)) link.shipments.adopt(kept);
  return outcome;
}

/** A view that setsql can plan is kept here, so that it can be replaced, stored and verified. */
async function keepsView(statement: CreateView, run: RemoteRun): Promise<boolean> {
  const here = { ...run, environment: withoutData(run.environment) };
  return (await unlessRefused(() => createView(statement, here))) !== undefined;
}

/** A cluster's table is noted here too, so that the statements that read it can be translated. */
async function tableOf(statement: CreateTable, name: string, { environment }: RemoteRun): Promise<ConnectorTable> {
  const { query, columns, temporary, options } = statement;
  const fields =
    query && columns.length === 0
      ? derivedFields((await planQuery(query, withoutData(environment))).schema, query.span, environment)
      : declaredFields(statement, environment);
  if (query && columns.length > 0)
    throw new SqlError('unsupported', 'Flink adds the columns of the query to the listed ones');
  return { kind: 'connector', name, temporary, fields, options: optionMap(options) };
}

async function unlessRefused<Result>(step: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await step();
  } catch (error) {
    const flinkMayAccept = error instanceof SqlError && ['name', 'type', 'invalid', 'unsupported'].includes(error.code);
    if (flinkMayAccept) return undefined;
    throw error;
  }
}

/** SQL that setsql cannot parse goes as typed. Two kinds of it change what setsql knows of the cluster. */
export async function passUnknown(statement: Unsupported, run: RemoteRun): Promise<Outcome> {
  if (/^USE\b/i.test(run.text)) return use(statement, run);
  const outcome = await passOnUnverified(statement, run);
  if (/^(ALTER|REPLACE)\s+TABLE\b/i.test(run.text)) {
    const [name] = readsOf(statement, run.text).names;
    const target = objectsNamed(name ?? '', run).find(isClusterTable);
    if (target) await run.engine.catalog.commit([{ kind: 'drop', target }]);
    if (target) run.link.shipments.disown(target.name);
  }
  return outcome;
}

/** From another database the local tables are read by their full names, so they are all sent before leaving. */
async function shipAll(run: RemoteRun): Promise<void> {
  const { link, environment, context } = run;
  for (const { name } of environment.catalog.list()) {
    try {
      await link.shipments.ship([name], true, run);
    } catch (error) {
      if (!(error instanceof SqlError) || error.code === 'cancelled') throw error;
      await link.shipments.remove(name, run);
      context.notify(`'${name}' cannot be read from another database: ${error.message}`);
    }
  }
}

async function use(statement: Unsupported, run: RemoteRun): Promise<Outcome> {
  const { link, environment, context } = run;
  await shipAll(run);
  const outcome = await passOn(statement, run);
  const current = async (what: string): Promise<unknown> =>
    (await link.cluster.ask(`SHOW CURRENT ${what}`, context.signal))[0]?.[0];
  const [catalog, database] = environment.dialect.queries.namespace;
  link.elsewhere = (await current('CATALOG')) !== catalog || (await current('DATABASE')) !== database;
  return outcome;
}
