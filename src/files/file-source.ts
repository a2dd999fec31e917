import type { Batch } from '../columns/batch.js';
import type { RunContext } from '../runtime/context.js';
import type { RowSource } from '../runtime/row-source.js';

export interface FileBatch extends Batch {
  /** Which of the source's files the rows are from. */
  readonly file: number;
}

/** The rows of one or more files. */
export interface FileSource extends RowSource {
  scan(positions: readonly number[], context: RunContext): AsyncIterable<FileBatch>;
  withTextAt?(positions: readonly number[]): FileSource;
}
