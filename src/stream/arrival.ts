import type { Table } from '../catalog/objects.js';
import { type Batch, type ChangeBatch, sliceBatch } from '../columns/batch.js';
import type { RunContext } from '../runtime/context.js';
import { isChangeSource, isTable } from './change-source.js';
import type { Feed } from './feed.js';

export interface Arrived {
  readonly feed: Feed;
  readonly batch: ChangeBatch;
}

export const isUnbounded = ({ source }: Feed): boolean => isChangeSource(source) && source.unbounded;

/**
 * Reads the sources that end, one after another from the left. Tables are read together, in the place of the first,
 * with their rows in the order in which they were inserted. `latest` may give a newer snapshot of a table.
 */
export async function* readBounded(
  feeds: readonly Feed[],
  context: RunContext,
  latest: (table: Table) => Table = (table) => table,
): AsyncGenerator<Arrived> {
  const tables = feeds.flatMap((feed) => (isTable(feed.source) ? [{ feed, table: latest(feed.source) }] : []));
  for (const feed of feeds) {
    if (feed === tables[0]?.feed) yield* readTables(tables, context);
    else if (!isTable(feed.source) && !isUnbounded(feed)) yield* readOne(feed, context);
  }
}

async function* readOne(feed: Feed, context: RunContext): AsyncGenerator<Arrived> {
  const { source, positions } = feed;
  const batches = isChangeSource(source) ? source.changes(positions, context) : source.scan(positions, context);
  for await (const batch of batches) yield { feed, batch };
}

async function* readTables(
  tables: readonly { feed: Feed; table: Table }[],
  context: RunContext,
): AsyncGenerator<Arrived> {
  const cursors = tables.map(({ feed, table }) => new Cursor(table.scan(feed.positions, context)));
  const arrivals = await Promise.all(tables.map(({ table }) => table.arrivals()));
  const runs = arrivals.flatMap((list, index) => list.map((arrival) => ({ ...arrival, index })));
  try {
    for (const { index, rows } of runs.sort((a, b) => a.sequence - b.sequence)) {
      for await (const batch of cursors[index].take(rows)) yield { feed: tables[index].feed, batch };
    }
  } finally {
    await Promise.all(cursors.map((cursor) => cursor.close()));
  }
}

/** Hands out a scan's rows a given number at a time. */
class Cursor {
  private readonly batches: AsyncIterator<Batch>;
  private batch: Batch = { length: 0, columns: [] };
  private taken = 0;

  constructor(scan: AsyncIterable<Batch>) {
    this.batches = scan[Symbol.asyncIterator]();
  }

  async *take(rows: number): AsyncGenerator<Batch> {
    for (let wanted = rows; wanted > 0; ) {
      if (this.taken === this.batch.length) {
        const next = await this.batches.next();
        if (next.done) return;
        [this.batch, this.taken] = [next.value, 0];
      }
      const start = this.taken;
      this.taken = Math.min(start + wanted, this.batch.length);
      wanted -= this.taken - start;
      yield sliceBatch(this.batch, start, this.taken);
    }
  }

  async close(): Promise<void> {
    await this.batches.return?.();
  }
}

/**
 * Reads the unbounded sources side by side. Each is asked for more only once its last batch has been taken,
 * so a slow consumer slows them all and nothing queues.
 */
export async function* readUnbounded(feeds: readonly Feed[], context: RunContext): AsyncGenerator<Arrived> {
  const stop = new AbortController();
  const abort = (): void => stop.abort(context.signal.reason);
  context.signal.throwIfAborted();
  context.signal.addEventListener('abort', abort);
  const readers = feeds.filter(isUnbounded).map((feed) => readOne(feed, { ...context, signal: stop.signal }));
  // Promise.race would leave a reaction on a quiet source's promise for every batch of a busy one.
  const ready: { reader: AsyncGenerator<Arrived>; next: Promise<IteratorResult<Arrived>> }[] = [];
  let wake = (): void => {};
  const ask = (reader: AsyncGenerator<Arrived>): void => {
    const next = reader.next();
    const settled = (): void => {
      ready.push({ reader, next });
      wake();
    };
    next.then(settled, settled);
  };
  try {
    readers.forEach(ask);
    for (let open = readers.length; open > 0; ) {
      if (ready.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      const [{ reader, next }] = ready.splice(0, 1);
      const { done, value } = await next;
      if (done) {
        open--;
      } else {
        yield value;
        ask(reader);
      }
    }
  } finally {
    context.signal.removeEventListener('abort', abort);
    stop.abort();
    await Promise.allSettled(readers.map((reader) => reader.return(undefined)));
  }
}
