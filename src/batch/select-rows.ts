import type { Batch } from '../columns/batch.js';
import { isSmallBatch } from '../columns/rebatch.js';
import { selectRows } from '../columns/rows.js';
import type { Task } from '../runtime/worker-pool.js';

export interface Selection {
  readonly batch: Batch;
  /** Ascending. */
  readonly rows: Int32Array;
}

/** Copies out the rows that an operator kept, which is most of what replaying its input costs. */
export const SELECT_ROWS: Task<Selection, Batch> = {
  name: 'selectRows',
  isSmall: ({ batch, rows }) => rows.length === batch.length || isSmallBatch({ ...batch, length: rows.length }),
  run: ({ batch, rows }) => selectRows(batch, rows),
};
