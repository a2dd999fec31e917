// What the running jobs allow, given which of them feed which.

import { sep } from 'node:path';
import { keyOf } from '../../../catalog/namespace.js';
import type { CatalogObject, Named } from '../../../catalog/objects.js';
import { SqlError } from '../../../errors/sql-error.js';
import { isUnbounded } from '../../../stream/arrival.js';
import { isChangeSource, isTable } from '../../../stream/change-source.js';
import type { Feed } from '../../../stream/feed.js';
import { pathOf } from '../connectors/file-tables.js';
import type { Job } from './job.js';

const stopHint = ({ record }: Job): string => `STOP JOB '${record.id}' first.`;

function objectOf({ source }: Feed): CatalogObject | undefined {
  return isTable(source) ? source : isChangeSource(source) ? source.table : undefined;
}

/** Whether what is written to `target` shows up in `feed`. */
function reaches(target: CatalogObject, feed: Feed): boolean {
  const object = objectOf(feed);
  if (target.kind !== 'connector' || object?.kind !== 'connector')
    return object !== undefined && keyOf(object) === keyOf(target);
  const [written, read] = [pathOf(target), pathOf(object)];
  return written !== undefined && read !== undefined && `${written}${sep}`.startsWith(`${read}${sep}`);
}

/** The jobs that get what is written to `target`, at first or second hand. */
function downstreamOf(target: CatalogObject, jobs: readonly Job[]): Set<Job> {
  const readersOf = (object: CatalogObject): Job[] =>
    jobs.filter(({ dataflow }) =>
      dataflow.feeds.some((feed) => (isTable(feed.source) || isUnbounded(feed)) && reaches(object, feed)),
    );
  const found = new Set(readersOf(target));
  for (const job of found) for (const reader of readersOf(job.target)) found.add(reader);
  return found;
}

function appendOnlyError(job: Job, cause: string, hint: string): SqlError {
  const { name } = job.target;
  return new SqlError('invalid', `The files of '${name}' can only be added to, but ${cause}`, { hint });
}

const takesOnlyInserts = (job: Job): boolean => job.sink?.appendOnly === true;

export function checkNewJob(job: Job, running: readonly Job[]): void {
  const overruled = running.find(({ target, targetWasReplaced }) => targetWasReplaced && job.feedFor(target));
  if (overruled) {
    const message = `Job ${overruled.record.id} may retract rows that a statement has taken out of '${overruled.target.name}'`;
    throw new SqlError('invalid', `${message}, so no other job can follow that table`, { hint: stopHint(overruled) });
  }
  const fed = downstreamOf(job.target, running);
  const loop = [job, ...fed].find(({ target }) => job.dataflow.feeds.some((feed) => reaches(target, feed)));
  if (loop) {
    const writer = loop === job ? 'it writes' : `job ${loop.record.id} writes from this job's rows`;
    const hint = "To run it once, SET 'execution.runtime-mode' = 'batch'.";
    throw new SqlError('invalid', `This job would feed itself: it reads '${loop.target.name}', which ${writer}`, {
      hint,
    });
  }
  const updating = job.retractsByItself
    ? job
    : running.find((other) => other.retractsByItself && feeds(other, job, running));
  const refusing = updating && [job, ...fed].find(takesOnlyInserts);
  if (!refusing) return;
  const cause = updating === job ? 'this query' : `job ${updating.record.id}, which feeds this one,`;
  const hint = "Use 'format' = 'debezium-json', or a table with no connector.";
  throw appendOnlyError(refusing, `${cause} updates or deletes rows that it gave before`, hint);
}

const feeds = (from: Job, to: Job, running: readonly Job[]): boolean =>
  downstreamOf(from.target, [...running, to]).has(to);

/** For an UPDATE, a DELETE or an overwrite of a table. */
export function checkRetraction(table: CatalogObject, running: readonly Job[]): void {
  const fed = downstreamOf(table, running);
  const refusing = [...fed].find(takesOnlyInserts);
  if (refusing) {
    const cause = `job ${refusing.record.id} would have to take back rows of '${table.name}'`;
    throw appendOnlyError(refusing, cause, stopHint(refusing));
  }
}

/** Replacing a table's rows loses those that a job adds meanwhile, and leaves it retracting rows that are gone. */
export function checkReplacement(table: CatalogObject, running: readonly Job[]): void {
  const isRead = running.some((job) => job.feedFor(table));
  const isLive = (job: Job): boolean =>
    job.unbounded || running.some((other) => other.unbounded && feeds(other, job, running));
  const writer = running.find((job) => keyOf(job.target) === keyOf(table) && (isLive(job) || isRead));
  if (writer) throw inUseError(table, writer, 'writes');
}

export function checkDrop(object: Named, running: readonly Job[]): void {
  for (const job of running) {
    if (keyOf(job.target) === keyOf(object)) throw inUseError(object, job, 'writes');
    const objects = job.dataflow.feeds.flatMap((feed) => objectOf(feed) ?? []);
    if (objects.some((read) => keyOf(read) === keyOf(object))) throw inUseError(object, job, 'reads');
  }
}

function inUseError({ name }: Named, job: Job, use: string): SqlError {
  return new SqlError('invalid', `Job ${job.record.id} is running, and ${use} '${name}'`, { hint: stopHint(job) });
}
