import { once } from 'node:events';
import { keyOf } from '../../catalog/namespace.js';
import type { CatalogChange, ConnectorTable, Named, Table } from '../../catalog/objects.js';
import type { ChangeBatch } from '../../columns/batch.js';
import { SqlError } from '../../errors/sql-error.js';
import { plural } from '../../errors/wording.js';
import type { Plan } from '../../plan/nodes.js';
import type { RunContext } from '../../runtime/context.js';
import { numbered } from '../../stream/changes.js';
import { Dataflow } from '../../stream/dataflow.js';
import { hasRetractions } from '../../stream/fold.js';
import { runQuery } from '../../stream/run-query.js';
import type { Statement } from '../../syntax/ast.js';
import { childrenOf } from '../../syntax/walk.js';
import type { Engine } from '../engine.js';
import { checkDrop, checkNewJob, checkReplacement, checkRetraction } from './jobs/graph.js';
import { Job, type JobRecord } from './jobs/job.js';
import { type Listing, listJobs, listState } from './jobs/listings.js';
import { JobRunner } from './jobs/runner.js';

/** A session's streaming queries and jobs. */
export class Streaming {
  private readonly runner: JobRunner;
  private readonly records: JobRecord[] = [];

  constructor(private readonly engine: Engine) {
    this.runner = new JobRunner(engine);
  }

  /** Refuses at once a plan that cannot stream. */
  query(plan: Plan, context: RunContext): AsyncIterable<ChangeBatch> {
    return runQuery(this.dataflowFor(plan, context, false), context);
  }

  /** Returns, with the job's id, once all the input that has an end has gone through. */
  async startJob(plan: Plan, target: Table | ConnectorTable, text: string, context: RunContext): Promise<string> {
    const { engine, runner } = this;
    const dataflow = this.dataflowFor(plan, context, true);
    const sink =
      target.kind === 'connector' ? await (await import('./connectors.js')).openSink(target, engine) : undefined;
    const id = String(this.records.length + 1);
    const name = engine.settings.get('pipeline.name') ?? `insert-into_${target.name}`;
    const job = new Job(
      { id, name, startedAt: engine.settings.now(), status: 'RUNNING' },
      text,
      dataflow,
      target,
      sink,
    );
    checkNewJob(job, runner.running);
    await runner.inTurn(() => runner.start(job, context));
    this.records.push(job.record);
    return id;
  }

  /** Commits a change of a table, and with it what the jobs make of its rows. */
  async commit(
    change: CatalogChange & { target: Named },
    changelog: readonly ChangeBatch[],
    context: RunContext,
  ): Promise<void> {
    const { runner } = this;
    const table = runner.tables.latest(change.target);
    if (change.kind === 'replace') checkReplacement(table, runner.running);
    if (changelog.some(hasRetractions)) checkRetraction(table, runner.running);
    await runner.inTurn(async () => {
      context.signal.throwIfAborted();
      await runner.spread(table, changelog.map(numbered), context);
      await runner.flush('stored', [change]);
      if (change.kind !== 'replace') return;
      for (const job of runner.running) job.targetWasReplaced ||= keyOf(job.target) === keyOf(table);
    });
  }

  /** Brings the jobs' tables up to date, unless the statement only feeds them further. */
  async beforeStatement(statement: Statement): Promise<void> {
    const { runner } = this;
    if (!runner.tables.isBehind() || statement.kind === 'set') return;
    const changed = onlyTableOf(statement);
    if (changed === undefined || runner.tables.isBehind(changed)) await runner.inTurn(() => runner.flush('all'));
  }

  guardDrop(object: Named): void {
    checkDrop(object, this.runner.running);
  }

  jobs(): Listing {
    return listJobs(this.records);
  }

  state(): Listing {
    return listState(this.runner.running);
  }

  async stop(id: string): Promise<void> {
    const job = this.runner.running.find(({ record }) => record.id === id);
    if (job) return this.runner.stop(job);
    const ended = this.records.find((record) => record.id === id);
    if (ended) throw new SqlError('invalid', `Job ${id} is not running: it is ${ended.status}`);
    throw new SqlError('name', `There is no job '${id}'`, { hint: 'SHOW JOBS lists them.' });
  }

  /** Waits until the unbounded sources end, and fails if any job has. */
  async finish(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const done = new AbortController();
    const interrupted = once(signal, 'abort', { signal: done.signal }).catch(() => undefined);
    await Promise.race([Promise.all(this.runner.running.map(({ reading }) => reading)), interrupted]);
    done.abort();
    signal.throwIfAborted();
    const failed = this.records.filter(({ status }) => status === 'FAILED').map(({ id }) => id);
    if (failed.length > 0) throw new SqlError('data', `${plural(failed.length, 'Job')} ${failed.join(', ')} failed`);
  }

  async close(): Promise<void> {
    const { runner } = this;
    for (const job of runner.running) job.stopper.abort();
    await Promise.all(runner.running.map(({ reading }) => reading));
    await runner.inTurn(() => runner.flush('stored'));
  }

  private dataflowFor(plan: Plan, { memoryLimit }: RunContext, tablesChange: boolean): Dataflow {
    const { settings } = this.engine;
    return new Dataflow(plan, { ttl: settings.ttlMillis, now: () => settings.now(), memoryLimit, tablesChange });
  }
}

/** The table that an INSERT, UPDATE or DELETE changes, if it reads no other. */
function onlyTableOf(statement: Statement): string | undefined {
  if (statement.kind !== 'insert' && statement.kind !== 'update' && statement.kind !== 'delete') return undefined;
  const pending = [...childrenOf(statement)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'tableName' && node !== statement.table) return undefined;
    for (const child of childrenOf(node)) pending.push(child);
  }
  return (statement.kind === 'insert' ? statement.table : statement.table.name).at(-1)?.text;
}
