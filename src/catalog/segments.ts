import type { Batch } from '../columns/batch.js';
import type { RunContext } from '../runtime/context.js';
import type { Arrival } from './objects.js';

export interface Size {
  readonly rows: number;
  readonly bytes: number;
}

/** An immutable stretch of a table's rows: a batch in memory, or a file. */
export interface Segment extends Size {
  scan(positions: readonly number[], context: RunContext): Iterable<Batch> | AsyncIterable<Batch>;
  arrivals(): readonly Arrival[] | Promise<readonly Arrival[]>;
}

/** Segments, newest first, with their total size. Snapshots share their older links, so an append copies nothing. */
export type Chain<S extends Segment = Segment> = (Size & { readonly newest: S; readonly older: Chain<S> }) | null;

export function extendChain<S extends Segment>(older: Chain<S>, newest: S): Chain<S> {
  return { newest, older, rows: (older?.rows ?? 0) + newest.rows, bytes: (older?.bytes ?? 0) + newest.bytes };
}

/** Oldest first. */
export function segmentsOf<S extends Segment>(chain: Chain<S>): S[] {
  const segments: S[] = [];
  for (let link = chain; link; link = link.older) segments.push(link.newest);
  return segments.reverse();
}

/**
 * Picks the newest segments that should be merged with `added`. As with the carries of a binary counter, a segment
 * is merged only with rows that are over half as many as its own, and never once it is `full`. So a table has few
 * small segments, and each row is copied a bounded number of times however large the table grows.
 */
export function splitForMerge<S extends Segment>(
  chain: Chain<S>,
  added: Size,
  full: Size,
): { kept: Chain<S>; merged: S[] } {
  const merged: S[] = [];
  let { rows, bytes } = added;
  let kept = chain;
  while (kept && kept.newest.rows < 2 * rows && !isFull(kept.newest, full) && !isFull({ rows, bytes }, full)) {
    merged.unshift(kept.newest);
    rows += kept.newest.rows;
    bytes += kept.newest.bytes;
    kept = kept.older;
  }
  return { kept, merged };
}

const isFull = (size: Size, full: Size): boolean => size.rows >= full.rows || size.bytes >= full.bytes;

/** Lists runs one after another, joining neighbours of one sequence number. */
export function joinArrivals(lists: readonly (readonly Arrival[])[]): Arrival[] {
  const joined: Arrival[] = [];
  for (const list of lists) {
    for (const arrival of list) {
      const last = joined.at(-1);
      if (last?.sequence !== arrival.sequence) joined.push(arrival);
      else joined[joined.length - 1] = { sequence: last.sequence, rows: last.rows + arrival.rows };
    }
  }
  return joined;
}
