import type { Batch } from '../columns/batch.js';
import type { Field } from '../types/sql-type.js';
import type { RunContext } from './context.js';

/** Anything that a query can scan: a table, a file, a set of files. It may be scanned more than once. */
export interface RowSource {
  readonly fields: readonly Field[];
  /** Guides join order, and nothing else. */
  readonly estimatedRows: number;
  /** The rows in their stored order, holding the fields at `positions`. */
  scan(positions: readonly number[], context: RunContext): AsyncIterable<Batch>;
  /** Present when the types were inferred from text: the same rows, with these fields as they were written. */
  withTextAt?(positions: readonly number[]): RowSource;
  /** Whether a field is text only because it has no value to infer a type from. */
  isBlankAt?(position: number): boolean;
}
