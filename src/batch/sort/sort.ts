import { BATCH_ROWS, type Batch, concatBatches, gatherBatch } from '../../columns/batch.js';
import { BatchPile, evenBatches } from '../../columns/rebatch.js';
import type { Expr, Sort } from '../../plan/nodes.js';
import { checkpoint } from '../../runtime/context.js';
import { compileColumns } from '../compile-columns.js';
import type { Batches, Execution } from '../execution.js';
import { BatchStore } from '../spill/batch-store.js';
import { mergeRuns } from './merge.js';
import { type SortColumn, sortedRows } from './order.js';

/** Larger runs would save little, and one step of sorting them would hold up Ctrl-C. */
const MOST_RUN_BYTES = 64 * 1024 * 1024;
const MOST_RUN_ROWS = 2_000_000;
/** A merge holds a block of each run, so a run is cut into this many at least. */
const BLOCKS_PER_RUN = 64;
const LEAST_BLOCK_ROWS = 256;

export async function* runSort({ input, keys }: Sort, execution: Execution): Batches {
  // Keys that are not columns of the input travel as extra columns.
  const width = input.schema.length;
  const computed: Expr[] = [];
  const by = keys.map(({ expr, descending, nullsFirst }) => {
    const position =
      expr.kind === 'column' ? input.schema.findIndex(({ id }) => id === expr.id) : width + computed.push(expr) - 1;
    return { position, descending, nullsFirst };
  });
  const compute = compileColumns(computed, input.schema);
  async function* withKeys(): Batches {
    for await (const batch of evenBatches(execution.run(input))) {
      yield { length: batch.length, columns: [...batch.columns, ...compute(batch).columns] };
    }
  }
  for await (const { length, columns } of sortBatches(withKeys(), by, execution))
    yield { length, columns: columns.slice(0, width) };
}

/** Sorts as much as fits at a time into a run, and merges the runs if there are several. */
async function* sortBatches(
  batches: Batches,
  by: readonly SortColumn[],
  { context, memory, wanted }: Execution,
): Batches {
  const runBytes = Math.min(2 * memory.workingBytes, MOST_RUN_BYTES);
  const pile = new BatchPile();
  const runs: BatchStore[] = [];

  async function* sortPile(blockRows: number): Batches {
    const batch = pile.take();
    const rows = await sortedRows(batch, by, wanted, context);
    for (let at = 0; at < rows.length; at += blockRows) yield gatherBatch(batch, rows.subarray(at, at + blockRows));
  }

  async function storeRun(): Promise<void> {
    const run = new BatchStore(memory);
    const blockRows = Math.max(Math.ceil(pile.rows / BLOCKS_PER_RUN), Math.min(LEAST_BLOCK_ROWS, pile.rows));
    for await (const block of sortPile(blockRows)) {
      run.add(compacted(block));
      await checkpoint(context);
    }
    runs.push(run);
  }

  for await (const batch of batches) {
    pile.add(batch);
    // Top-N: rows that are not among the first so far never will be.
    if (pile.rows >= 2 * wanted + BATCH_ROWS) for await (const best of sortPile(wanted)) pile.add(compacted(best));
    if (pile.bytes >= runBytes || pile.rows >= MOST_RUN_ROWS) await storeRun();
  }
  if (runs.length === 0) {
    if (pile.rows > 0) yield* sortPile(BATCH_ROWS);
    return;
  }
  if (pile.rows > 0) await storeRun();
  yield* mergeRuns(runs, by, context);
}

const compacted = (batch: Batch): Batch => concatBatches([batch]);
