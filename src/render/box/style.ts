import { plural } from '../../errors/wording.js';

/** What sets the two boxes apart. */
export interface BoxStyle {
  readonly padding: number;
  readonly leastWidth: number;
  readonly nullText: string;
  /** Whether the box ends in a count of its rows, which stands alone when there are none. */
  readonly counts: boolean;
}

/** The tableau of Flink's SQL client. */
export const TABLEAU: BoxStyle = { padding: 1, leastWidth: 1, nullText: '<NULL>', counts: true };

/** Spark's `show()`. */
export const COMPACT: BoxStyle = { padding: 0, leastWidth: 3, nullText: 'NULL', counts: false };

export const rowsInSet = (count: number): string =>
  count === 0 ? 'Empty set' : `${count} ${plural(count, 'row')} in set`;

export const rowsReceived = (count: number): string => `Received a total of ${count} ${plural(count, 'row')}`;
