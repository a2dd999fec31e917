import type { ChangeBatch } from '../columns/batch.js';
import { checkpoint, type RunContext } from '../runtime/context.js';
import { type Arrived, readBounded, readUnbounded } from './arrival.js';
import { isChangeSource } from './change-source.js';
import { type Changes, concatChanges, numbered } from './changes.js';
import type { Dataflow } from './dataflow.js';

/** While input is at hand, small steps' results are joined until they have this many rows or have waited this long. */
const ROWS_WORTH_SENDING = 1024;
const MILLIS_WORTH_SENDING = 50;

class Outbox {
  private readonly waiting: Changes[] = [];
  private rows = 0;
  private since = 0;

  get isDue(): boolean {
    return this.rows >= ROWS_WORTH_SENDING || performance.now() - this.since >= MILLIS_WORTH_SENDING;
  }

  add(changes: Changes | undefined): void {
    if (!changes) return;
    if (this.rows === 0) this.since = performance.now();
    this.waiting.push(changes);
    this.rows += changes.length;
  }

  /** No batch, or one. */
  take(): Changes[] {
    const parts = this.waiting.splice(0);
    this.rows = 0;
    return parts.length > 1 ? [concatChanges(parts)] : parts;
  }
}

/** A query's changelog. Input is read only as fast as the changelog is. */
export async function* runQuery(dataflow: Dataflow, context: RunContext): AsyncGenerator<ChangeBatch> {
  const outbox = new Outbox();
  try {
    for await (const { feed, batch } of inputOf(dataflow, context)) {
      for (const result of dataflow.push(feed, numbered(batch))) {
        outbox.add(result);
        if (outbox.isDue) yield* outbox.take();
        await checkpoint(context);
      }
      if (dataflow.finished) break;
      // Such a source may now fall silent.
      if (isChangeSource(feed.source)) yield* outbox.take();
    }
    outbox.add(dataflow.start());
  } catch (error) {
    // The changes before a failure did happen.
    if (!context.signal.aborted) yield* outbox.take();
    throw error;
  }
  yield* outbox.take();
}

async function* inputOf({ feeds }: Dataflow, context: RunContext): AsyncGenerator<Arrived> {
  yield* readBounded(feeds, context);
  yield* readUnbounded(feeds, context);
}
