import type { CatalogChange, Named } from '../../../catalog/objects.js';
import { toSqlError } from '../../../errors/to-sql-error.js';
import type { RunContext } from '../../../runtime/context.js';
import { readBounded, readUnbounded } from '../../../stream/arrival.js';
import { type Changes, changesOf, numbered } from '../../../stream/changes.js';
import { excerpt } from '../../../types/text.js';
import type { Engine } from '../../engine.js';
import type { Job, JobStatus } from './job.js';
import { TableSinks } from './table-sinks.js';

/** How long what a job makes between statements may wait before it is on disk. */
const MILLIS_BETWEEN_FLUSHES = 1000;

/**
 * Moves changes through the running jobs, in rounds that take turns: a statement's changes, or a batch of an
 * unbounded source. A job that fails ends alone, as on a cluster, and its table keeps the rows of its last whole round.
 */
export class JobRunner {
  running: readonly Job[] = [];
  readonly tables: TableSinks;
  /** For work that no statement can cancel. */
  private readonly context: RunContext;
  private lastTurn: Promise<unknown> = Promise.resolve();
  private flushTimer: NodeJS.Timeout | undefined;

  constructor(private readonly engine: Engine) {
    this.context = engine.context({});
    this.tables = new TableSinks(engine.catalog, ({ temporary }) => !temporary && engine.options.db !== undefined);
  }

  inTurn<Result>(round: () => Promise<Result>): Promise<Result> {
    const turn = this.lastTurn.then(round);
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  /** Runs a new job over the input that there is. If that fails, there is no job and no table has changed. */
  async start(job: Job, context: RunContext): Promise<void> {
    await this.flush('all');
    const { dataflow } = job;
    for await (const { feed, batch } of readBounded(dataflow.feeds, context, (table) => this.tables.latest(table))) {
      await job.consume(feed, numbered(batch), context);
    }
    await job.emit(dataflow.start());
    await job.sink?.flush();
    this.running = [...this.running, job];
    await this.passOn(job, context);
    await this.flush('stored');
    if (job.unbounded) job.reading = this.follow(job);
    else if (!job.followsTables) this.end(job, 'FINISHED');
  }

  /** Runs a table's changes through the jobs that read it, and on through those that read their sinks. */
  async spread(table: Named, changelog: readonly Changes[], context: RunContext): Promise<void> {
    for (const job of this.running) {
      const feed = job.feedFor(table);
      if (!feed) continue;
      await this.orFail(job, async () => {
        for (const changes of changelog) {
          const columns = feed.positions.map((position) => changes.columns[position]);
          await job.consume(feed, changesOf({ length: changes.length, columns }, changes), context);
        }
        await this.passOn(job, context);
      });
    }
  }

  /** Commits `changes` together with the jobs' tables, and then writes their files. */
  async flush(due: 'all' | 'stored' | 'cheap', changes: readonly CatalogChange[] = []): Promise<void> {
    const behind = this.running.filter((job) => !job.sink && this.tables.isBehind(job.target.name));
    try {
      await this.tables.commit(due, changes, this.context);
    } catch (error) {
      // These jobs have taken in changes that the tables now lack.
      const fed = this.running.filter((job) =>
        changes.some((change) => change.kind !== 'create' && job.feedFor(change.target)),
      );
      for (const job of [...behind, ...fed]) this.fail(job, error);
      throw error;
    }
    if (due === 'cheap') return;
    for (const job of this.running) await this.orFail(job, async () => job.sink?.flush());
  }

  async stop(job: Job): Promise<void> {
    job.stopper.abort();
    await job.reading;
    await this.inTurn(async () => {
      await this.flush('all');
      this.end(job, 'CANCELED');
    });
  }

  private async passOn(job: Job, context: RunContext): Promise<void> {
    const changelog = job.takeStaged();
    if (changelog.length === 0) return;
    this.tables.add(job.target, changelog);
    await this.spread(job.target, changelog, context);
  }

  private async follow(job: Job): Promise<void> {
    const { signal } = job.stopper;
    try {
      for await (const { feed, batch } of readUnbounded(job.dataflow.feeds, this.engine.context({ signal }))) {
        await this.inTurn(async () => {
          if (signal.aborted) return;
          await job.consume(feed, numbered(batch), this.context);
          await this.passOn(job, this.context);
          await this.flush('cheap');
        });
        this.flushSoon();
        if (job.dataflow.finished) break;
      }
      await this.inTurn(() => this.flush('stored'));
      if (!signal.aborted && (job.dataflow.finished || !job.followsTables)) this.end(job, 'FINISHED');
    } catch (error) {
      if (!signal.aborted) this.fail(job, error);
    }
  }

  private flushSoon(): void {
    this.flushTimer ??= setTimeout(() => {
      this.flushTimer = undefined;
      // A failure has been reported with the jobs that it ended.
      this.inTurn(() => this.flush('stored')).catch(() => undefined);
    }, MILLIS_BETWEEN_FLUSHES).unref();
  }

  private async orFail(job: Job, work: () => Promise<void>): Promise<void> {
    try {
      if (job.record.status === 'RUNNING') await work();
    } catch (error) {
      this.fail(job, error);
    }
  }

  private fail(job: Job, cause: unknown): void {
    if (job.record.status !== 'RUNNING') return;
    this.end(job, 'FAILED');
    const { message, span } = toSqlError(cause);
    const place = span ? ` at ${excerpt(job.text.slice(span.start, span.end))}` : '';
    this.context.notify(`Job ${job.record.id} failed${place}: ${message}`);
  }

  private end(job: Job, status: JobStatus): void {
    if (job.record.status === 'RUNNING') job.record.status = status;
    job.stopper.abort();
    this.running = this.running.filter((other) => other !== job);
  }
}
