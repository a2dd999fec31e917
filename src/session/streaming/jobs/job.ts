import { keyOf } from '../../../catalog/namespace.js';
import type { ConnectorTable, Named, Table } from '../../../catalog/objects.js';
import { checkpoint, type RunContext } from '../../../runtime/context.js';
import { isUnbounded } from '../../../stream/arrival.js';
import { isTable } from '../../../stream/change-source.js';
import { type Changes, changesOf, concatChanges } from '../../../stream/changes.js';
import type { Dataflow } from '../../../stream/dataflow.js';
import type { Feed } from '../../../stream/feed.js';
import { net } from '../../../stream/net.js';
import { BY_ITSELF } from '../../../stream/retraction.js';
import { checkNotNull } from '../../statements/target-table.js';
import type { Sink } from '../connectors/sinks.js';

export type JobStatus = 'RUNNING' | 'FINISHED' | 'CANCELED' | 'FAILED';

/** What stays of a job once it has ended. */
export interface JobRecord {
  readonly id: string;
  readonly name: string;
  readonly startedAt: number;
  status: JobStatus;
}

/** A long changelog for a table is netted as a whole each time that it grows past this, or doubles. */
const MOST_ROWS_UNNETTED = 1 << 20;

/** A running INSERT: a dataflow, and where its changes go. */
export class Job {
  /** Aborts the reading of its unbounded sources. */
  readonly stopper = new AbortController();
  /** Settles once those are no longer read. It never rejects. */
  reading: Promise<void> = Promise.resolve();
  readonly unbounded: boolean;
  /** A statement has updated or deleted rows of its table, which may so lack rows that it retracts. */
  targetWasReplaced = false;
  private readonly tableFeeds = new Map<string, Feed>();
  private staged: Changes[] = [];
  private stagedRows = 0;
  private nextNetting = MOST_ROWS_UNNETTED;

  /** With no `sink`, the target is an ordinary table, whose changes wait to be taken. */
  constructor(
    readonly record: JobRecord,
    readonly text: string,
    readonly dataflow: Dataflow,
    readonly target: Table | ConnectorTable,
    readonly sink: Sink | undefined,
  ) {
    for (const feed of dataflow.feeds) if (isTable(feed.source)) this.tableFeeds.set(keyOf(feed.source), feed);
    this.unbounded = dataflow.feeds.some(isUnbounded);
  }

  /** Whether later statements can bring it input. */
  get followsTables(): boolean {
    return this.tableFeeds.size > 0;
  }

  get retractsByItself(): boolean {
    return this.dataflow.retraction === BY_ITSELF;
  }

  feedFor(table: Named): Feed | undefined {
    return this.tableFeeds.get(keyOf(table));
  }

  async consume(feed: Feed, changes: Changes, context: RunContext): Promise<void> {
    for (const result of this.dataflow.push(feed, changes)) {
      await this.emit(result);
      await checkpoint(context);
    }
  }

  async emit(changes: Changes | undefined): Promise<void> {
    if (!changes) return;
    checkNotNull(changes, this.target);
    if (this.sink) return this.sink.write(changes);
    this.staged.push(changes);
    this.stagedRows += changes.length;
    if (this.stagedRows < this.nextNetting || !this.retractsByItself) return;
    const all = concatChanges(this.staged);
    this.staged = [net(changesOf(all, { ops: all.ops, ticks: all.ticks.fill(0) }))];
    this.stagedRows = this.staged[0].length;
    this.nextNetting = Math.max(MOST_ROWS_UNNETTED, 2 * this.stagedRows);
  }

  takeStaged(): Changes[] {
    this.stagedRows = 0;
    this.nextNetting = MOST_ROWS_UNNETTED;
    return this.staged.splice(0);
  }
}
