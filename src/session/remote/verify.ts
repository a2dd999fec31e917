import { type ChangeBatch, gatherBatch, isRetraction } from '../../columns/batch.js';
import { SqlError } from '../../errors/sql-error.js';
import type { ClusterColumn } from '../../gateway/columns.js';
import { looksLikeQuery } from '../../gateway/translate/outline.js';
import type { PlanEnvironment } from '../../plan/build/environment.js';
import { planQuery } from '../../plan/build/plan-query.js';
import type { Plan } from '../../plan/nodes.js';
import type { QueryStatement, Statement } from '../../syntax/ast.js';
import type { Field } from '../../types/sql-type.js';
import { collectBatches } from '../batches.js';
import type { Outcome } from '../outcome.js';
import { describeDifference } from '../statements/assert.js';
import { GivenRows } from './local-targets.js';
import { outcomeOf, passOn, runOnCluster } from './pass-on.js';
import type { RemoteRun } from './run.js';

interface LocalAnswer {
  readonly fields: readonly Field[];
  readonly batches: readonly ChangeBatch[];
}

/** With these, setsql has no answer to compare. With any other error, its answer is that the query fails. */
const OUT_OF_REACH = new Set(['name', 'unsupported', 'file']);

/** Runs a query here and on the cluster. If types and rows agree, the result is the cluster's. */
export async function verifyQuery(statement: QueryStatement, run: RemoteRun): Promise<Outcome> {
  const local = await answerHere(statement, run);
  if (local instanceof SqlError && OUT_OF_REACH.has(local.code)) return passOnUnverified(statement, run, local);
  const { streaming } = run.engine.settings;
  const result = await runOnCluster(statement, { streaming, waits: true }, run);
  const batches = await collectBatches(result.batches);
  if (local instanceof SqlError) {
    throw new SqlError('assertion', 'Verification failed: the cluster answers, but setsql does not', {
      notes: [local],
    });
  }
  compareTypes(local.fields, result.columns, run);
  if (result.columns.every((column) => column.fromJson)) await compareRows(local, batches, statement, run);
  else run.context.notify('The rows are not verified, since setsql shows TIMESTAMP_LTZ only in UTC');
  return outcomeOf({ ...result, batches: replay(batches) }, run);
}

export async function passOnUnverified(statement: Statement, run: RemoteRun, reason = run.refusal): Promise<Outcome> {
  const outcome = await passOn(statement, run);
  if (run.verify && looksLikeQuery(run.text))
    run.context.notify(`Not verified, since setsql cannot run this query: ${reason?.message}`);
  return outcome;
}

async function answerHere(
  { query }: QueryStatement,
  { engine, environment, context }: RemoteRun,
): Promise<LocalAnswer | SqlError> {
  try {
    const plan = await planQuery(query, withRepeatableSources(environment));
    return { fields: plan.schema, batches: await collectBatches(engine.execute(plan, context)) };
  } catch (error) {
    if (error instanceof SqlError && error.code !== 'cancelled' && error.code !== 'internal') return error;
    throw error;
  }
}

function withRepeatableSources(environment: PlanEnvironment): PlanEnvironment {
  return {
    ...environment,
    async openSource(request) {
      if (request.kind === 'file' || request.table.provider) return environment.openSource(request);
      const { name, options } = request.table;
      if (options.get('connector') === 'filesystem' && !options.has('source.monitor-interval'))
        return environment.openSource(request);
      throw new SqlError('unsupported', `The table '${name}' would not give the same rows here`);
    },
  };
}

function compareTypes(fields: readonly Field[], columns: readonly ClusterColumn[], { engine }: RemoteRun): void {
  const notes = Array.from({ length: Math.max(fields.length, columns.length) }, (_, i) => {
    const here = fields[i] ? engine.dialect.typeName(fields[i].type) : 'absent';
    const there = columns[i]?.typeName ?? 'absent';
    return here === there
      ? []
      : {
          message: `Column ${i + 1} ('${(columns[i] ?? fields[i]).name}') is ${here} here and ${there} on the cluster`,
        };
  }).flat();
  if (notes.length > 0) throw new SqlError('assertion', 'Verification failed: the types differ', { notes });
}

/** A changelog adds up to the local rows when its additions equal those rows together with its retractions. */
async function compareRows(
  local: LocalAnswer,
  changes: readonly ChangeBatch[],
  { span }: QueryStatement,
  run: RemoteRun,
): Promise<void> {
  const given = new GivenRows();
  const planOf = (batches: readonly ChangeBatch[]): Promise<Plan> =>
    planQuery(given.add(local.fields, batches, span), given.within(run.environment));
  const actual = await planOf(changes.map((batch) => rowsThat(batch, false)));
  const expected = await planOf([...local.batches, ...changes.map((batch) => rowsThat(batch, true))]);
  const difference = await describeDifference(actual, expected, run);
  if (!difference) return;
  throw new SqlError('assertion', `Verification failed: the cluster has ${difference.summary}`, {
    notes: difference.notes,
  });
}

function rowsThat(batch: ChangeBatch, retract: boolean): ChangeBatch {
  const rows = Int32Array.from({ length: batch.length }, (_, row) => row);
  return gatherBatch(
    batch,
    rows.filter((row) => isRetraction(batch.ops?.[row] ?? 0) === retract),
  );
}

async function* replay(batches: readonly ChangeBatch[]): AsyncGenerator<ChangeBatch> {
  yield* batches;
}
