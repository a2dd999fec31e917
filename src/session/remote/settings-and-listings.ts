import { rowsOf } from '../../columns/batch.js';
import { SqlError } from '../../errors/sql-error.js';
import type { Reset, SetOption, Show } from '../../syntax/ast.js';
import { STRING } from '../../types/sql-type.js';
import { collectBatches } from '../batches.js';
import type { Outcome, RowsOutcome } from '../outcome.js';
import { dispatch } from '../statements/dispatch.js';
import { OK, tableOutcome } from '../statements/run.js';
import { passOn } from './pass-on.js';
import type { RemoteRun } from './run.js';
import { HELPER_PREFIX } from './shipments.js';

const SHELL_KEY = /^(setsql|sql-client)\./;

export async function set(statement: SetOption, run: RemoteRun): Promise<Outcome> {
  const { key, value } = statement;
  const { engine, link, context } = run;
  if (key === undefined) {
    const heading = ['key', 'value'].map((name) => ({ name, type: STRING }));
    return tableOutcome(engine.dialect, heading, await link.cluster.ask('SET', context.signal));
  }
  if (value === undefined || SHELL_KEY.test(key)) return dispatch(statement, run);
  // Only the cluster can compute in another zone.
  if (key !== 'table.local-time-zone') engine.settings.set(key, value);
  await link.cluster.set(key, value, context.signal);
  return OK;
}

export async function reset(statement: Reset, run: RemoteRun): Promise<Outcome> {
  if (!SHELL_KEY.test(statement.key ?? '')) await run.link.cluster.reset(statement.key, run.context.signal);
  return dispatch(statement, run);
}

export async function show(statement: Show, run: RemoteRun): Promise<Outcome> {
  const { engine, link, context, text } = run;
  if (statement.what === 'state') {
    if (engine.streaming) return dispatch(statement, run);
    const hint = "Flink's web interface shows the state of its jobs.";
    throw new SqlError('unsupported', 'SHOW STATE cannot run on a cluster', { hint });
  }
  if (link.elsewhere || (statement.what !== 'tables' && statement.what !== 'views')) return passOn(statement, run);
  const local = (await dispatch(statement, run)) as RowsOutcome;
  const isLocal = (name: string): boolean => engine.catalog.find(name).some((object) => object.name === name);
  const here = (await collectBatches(local.batches)).flatMap(rowsOf).map(([name]) => String(name));
  const there = (await link.cluster.ask(text, context.signal)).map(([name]) => String(name));
  const names = [...here, ...there.filter((name) => !isLocal(name) && !name.startsWith(HELPER_PREFIX))];
  return tableOutcome(
    engine.dialect,
    local.columns,
    names.sort().map((name) => [name]),
  );
}
