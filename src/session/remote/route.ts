import { SqlError } from '../../errors/sql-error.js';
import { withoutData } from '../../gateway/translate/translate.js';
import { findObject, isInNamespace } from '../../plan/build/lookup.js';
import type * as ast from '../../syntax/ast.js';
import type { Outcome } from '../outcome.js';
import { dispatch } from '../statements/dispatch.js';
import { OK } from '../statements/run.js';
import { define, passUnknown } from './definitions.js';
import { readsCluster, runWithClusterRows, tablesRead } from './local-targets.js';
import { passOn } from './pass-on.js';
import type { RemoteRun } from './run.js';
import { reset, set, show } from './settings-and-listings.js';
import { isClusterTable } from './shipments.js';
import { addToSet, beginsSet } from './statement-set.js';
import { verifyQuery } from './verify.js';

const FLINK_JOB_ID = /^[\da-f]{32}$/;

/** Decides where a statement runs. Queries run on the cluster; tables with no connector and views are kept here. */
export async function route(statement: ast.Statement, run: RemoteRun): Promise<Outcome> {
  if (run.link.statementSet) return addToSet(run.link.statementSet, statement, run);
  if (beginsSet(statement, run.text)) {
    run.link.statementSet = [];
    return OK;
  }
  switch (statement.kind) {
    case 'query':
      return run.verify ? verifyQuery(statement, run) : passOn(statement, run);
    case 'assert':
    case 'copy':
      return runWithClusterRows(statement, run);
    case 'createTable':
    case 'createView':
      return define(statement, run);
    case 'insert':
      return isKeptHere(statement.table, run) ? runWithClusterRows(statement, run) : insertThere(statement, run);
    case 'update':
    case 'delete':
      return isKeptHere(statement.table.name, run) ? changeHere(statement, run) : passOn(statement, run);
    case 'truncate':
      return isKeptHere(statement.table, run) ? dispatch(statement, run) : passOn(statement, run);
    case 'drop':
      return isKnownHere(statement.name, run) ? dropHere(statement, run) : passOn(statement, run);
    case 'showCreate':
      return isKeptHere(statement.name, run) ? dispatch(statement, run) : passOn(statement, run);
    case 'describe':
      if (statement.subject.kind === 'tableName' && !isKeptHere(statement.subject.name, run))
        return passOn(statement, run);
      return dispatch(statement, { ...run, environment: withoutData(run.environment) });
    case 'explain':
      return explain(statement, run);
    case 'stopJob':
      return run.engine.streaming && !FLINK_JOB_ID.test(statement.id)
        ? dispatch(statement, run)
        : passOn(statement, run);
    case 'show':
      return show(statement, run);
    case 'set':
      return set(statement, run);
    case 'reset':
      return reset(statement, run);
    case 'unsupported':
      return passUnknown(statement, run);
  }
}

function isKnownHere(name: ast.QualifiedName, { environment }: RemoteRun): boolean {
  return isInNamespace(name, environment) && findObject(name, environment) !== undefined;
}

function isKeptHere(name: ast.QualifiedName, { environment }: RemoteRun): boolean {
  const object = isInNamespace(name, environment) ? findObject(name, environment) : undefined;
  return object !== undefined && !isClusterTable(object);
}

async function insertThere(statement: ast.Insert, run: RemoteRun): Promise<Outcome> {
  const outcome = await passOn(statement, run);
  if (!run.engine.settings.streaming) return outcome;
  for (const table of tablesRead(statement.query, run.text, run)) {
    if (table?.kind === 'table')
      run.context.notify(`Later changes to '${table.name}' will not reach the cluster's job`);
  }
  return outcome;
}

async function changeHere(statement: ast.Update | ast.Delete, run: RemoteRun): Promise<Outcome> {
  if (!readsCluster(statement, run.text, run)) return dispatch(statement, run);
  const message = `${statement.kind.toUpperCase()} of a table with no connector cannot read the cluster's tables`;
  throw new SqlError('unsupported', message, { hint: 'Bring the rows here first, with CREATE TABLE … AS SELECT.' });
}

async function dropHere(statement: ast.Drop, run: RemoteRun): Promise<Outcome> {
  const outcome = await dispatch(statement, run);
  await run.link.shipments.prune(run);
  return outcome;
}

async function explain(explained: ast.Explain, run: RemoteRun): Promise<Outcome> {
  const { statement, analyze } = explained;
  if (statement.kind === 'insert' && isKeptHere(statement.table, run)) return dispatch(explained, run);
  if (!analyze) return passOn(explained, run);
  const hint = "Flink's web interface shows a job's rows and times.";
  throw new SqlError('unsupported', 'EXPLAIN ANALYZE cannot run on a cluster', { hint });
}
