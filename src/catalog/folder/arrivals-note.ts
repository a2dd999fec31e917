import type { Arrival } from '../objects.js';

// Arrivals grow with the number of inserts, so each data file's footer keeps its own and the catalog stays small.

const KEY = 'setsql.arrivals';

export function arrivalsNote(arrivals: readonly Arrival[]): Map<string, string> {
  return new Map([[KEY, arrivals.map(({ sequence, rows }) => `${sequence}:${rows}`).join(',')]]);
}

/** Nothing unless the note accounts for exactly `fileRows` rows. */
export function parseArrivals(notes: ReadonlyMap<string, string | undefined>, fileRows: number): Arrival[] | undefined {
  const pairs = (notes.get(KEY) ?? '').matchAll(/(\d+):(\d+)(?:,|$)/gy);
  const arrivals = Array.from(pairs, ([, sequence, rows]) => ({ sequence: Number(sequence), rows: Number(rows) }));
  return arrivals.reduce((sum, arrival) => sum + arrival.rows, 0) === fileRows ? arrivals : undefined;
}
