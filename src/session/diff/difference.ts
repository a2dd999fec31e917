import type { Batch } from '../../columns/batch.js';
import type { TextStyle } from '../../types/format.js';
import type { ResultColumn } from '../outcome.js';

/** The left file's, then the right file's. */
export type Both<T> = readonly [T, T];
export type Side = 0 | 1;

export const forBoth = <T>(make: (side: Side) => T): [T, T] => [make(0), make(1)];

export type Entry =
  /** A row that one side has and the other lacks. */
  | { readonly kind: 'only'; readonly row: number; readonly side: Side }
  /** The left row of a pair with one key. The right row is the next. */
  | { readonly kind: 'changed'; readonly row: number; readonly columns: readonly number[] };

/** Some of the differences. With no key, there is one entry for each row of the batch. */
export interface Piece {
  readonly batch: Batch;
  readonly entries: readonly Entry[];
}

export interface RepeatedKeys {
  readonly count: number;
  /** One row, of the key's columns. */
  readonly first: Batch;
}

export interface Totals {
  readonly rows: [number, number];
  readonly only: [number, number];
  changed: number;
  readonly changedByColumn: number[];
  withinTolerance: number;
  readonly repeatedKeys: [RepeatedKeys?, RepeatedKeys?];
}

export interface Difference {
  readonly paths: Both<string>;
  /** The compared columns, with the left file's names and order. */
  readonly columns: readonly ResultColumn[];
  readonly style: TextStyle;
  /** Positions in `columns`. */
  readonly key: readonly number[];
  readonly unmatchedColumns: Both<readonly string[]>;
  /** Computed as they are read, which can be done once. */
  readonly pieces: AsyncIterable<Piece>;
  /** Complete once all of the pieces have been read. */
  readonly totals: Totals;
}

export function filesDiffer({ totals, unmatchedColumns }: Difference): boolean {
  return totals.only[0] + totals.only[1] + totals.changed > 0 || unmatchedColumns.some((names) => names.length > 0);
}
