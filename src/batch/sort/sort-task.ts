import { type Batch, concatBatches, gatherBatch } from '../../columns/batch.js';
import { isSmallBatch, joinBatches } from '../../columns/rebatch.js';
import type { Task } from '../../runtime/worker-pool.js';
import { type SortColumn, sortedRows } from './order.js';

export interface SortJob {
  readonly batches: readonly Batch[];
  readonly by: readonly SortColumn[];
  readonly wanted: number;
}

/** The first `wanted` rows of the batches, in order. Their text is copied, so that later steps read it in order too. */
export const SORT_ROWS: Task<SortJob, Batch> = {
  name: 'sortRows',
  isSmall: ({ batches, by }) =>
    by.length === 0 || isSmallBatch({ ...batches[0], length: batches.reduce((sum, { length }) => sum + length, 0) }),
  run({ batches, by, wanted }) {
    const batch = joinBatches(batches);
    return by.length === 0 ? batch : concatBatches([gatherBatch(batch, sortedRows(batch, by, wanted))]);
  },
};
