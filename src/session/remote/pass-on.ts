import { rowsOf } from '../../columns/batch.js';
import type { ClusterResult, Execution } from '../../gateway/cluster.js';
import { looksLikeQuery } from '../../gateway/translate/outline.js';
import { translate } from '../../gateway/translate/translate.js';
import type { Query, Statement } from '../../syntax/ast.js';
import { collectBatches } from '../batches.js';
import type { Outcome, RowsOutcome } from '../outcome.js';
import { OK, rowsOutcome } from '../statements/run.js';
import { withDeclaredTypes } from './declared-types.js';
import { explainFailure } from './failures.js';
import type { RemoteRun } from './run.js';

const PROSE = /^(EXPLAIN|SHOW\s+CREATE)\b/i;
const MILLIS_BEFORE_FIRST_NOTICE = 5000;
const MILLIS_BETWEEN_NOTICES = 30_000;

/** Runs a statement on the cluster, and gives its result as a local one would look. */
export async function passOn(statement: Statement, run: RemoteRun): Promise<Outcome> {
  const { streaming } = run.engine.settings;
  // Here too, plain VALUES are in their table when the statement ends.
  const isValues = statement.kind === 'insert' && statement.query.kind === 'values';
  const waits = !streaming || isValues || run.link.cluster.waitsAlways;
  const writes = !looksLikeQuery(run.text);
  const running = runOnCluster(statement, { streaming, waits }, run);
  const result = await (writes && waits ? withNotices(running, run) : running);
  if (result.kind === 'query') return outcomeOf(result, run);
  const isJob = result.columns.length === 1 && result.columns[0].name === 'job id';
  if (result.kind === 'listing' && (streaming || !isJob))
    return { ...outcomeOf(result, run), prose: PROSE.test(run.text) };
  const [id] = (await collectBatches(result.batches)).flatMap(rowsOf);
  return isJob ? { kind: 'ok', message: `The job ${id} has finished.` } : OK;
}

/** Translates a statement or one of its queries, sends what it reads, and runs it. */
export async function runOnCluster(
  root: Statement | Query,
  execution: Execution,
  run: RemoteRun,
): Promise<ClusterResult> {
  const { text, link, context } = run;
  const translation = await translate(root, text, run.environment);
  const edited = await link.shipments.prepare(root, text, translation, run);
  try {
    const result = await link.cluster.execute(edited.sql, execution, context);
    return translation.plan ? withDeclaredTypes(result, translation.plan.schema, link.shipments.widened) : result;
  } catch (error) {
    throw await explainFailure(error, edited, translation, run);
  }
}

export function outcomeOf({ columns, batches, changelog }: ClusterResult, { engine }: RemoteRun): RowsOutcome {
  return { ...rowsOutcome(engine.dialect, [], batches), columns, changelog };
}

async function withNotices<Result>(work: Promise<Result>, { context }: RemoteRun): Promise<Result> {
  const start = performance.now();
  const notice = (): void => {
    context.notify(`Waiting for the cluster (${Math.round((performance.now() - start) / 1000)} s)`);
    timer = setTimeout(notice, MILLIS_BETWEEN_NOTICES);
  };
  let timer = setTimeout(notice, MILLIS_BEFORE_FIRST_NOTICE);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
  }
}
