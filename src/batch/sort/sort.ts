import { BatchPile, evenBatches, slicesOf } from '../../columns/rebatch.js';
import { compileColumns } from '../../evaluate/compile.js';
import type { Expr, Sort } from '../../plan/nodes.js';
import { checkpoint } from '../../runtime/context.js';
import type { Batches, Execution } from '../execution.js';
import { BatchStore } from '../spill/batch-store.js';
import { mergeSteps } from './merge.js';
import type { SortColumn } from './order.js';
import { SORT_ROWS, type SortJob } from './sort-task.js';

/** A run is sorted by one task, which must not hold up Ctrl-C. */
const MOST_RUN_BYTES = 8 * 1024 * 1024;
const MOST_RUN_ROWS = 160_000;
/** When no more rows than this are wanted, each batch is a run, and only its first rows are ever copied. */
const FEW_WANTED = 1024;
/** A merge holds a block of each run, so a run is cut into many. */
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

/** Sorts the input piece by piece into runs, which may spill, and merges them. Both steps use all threads. */
async function* sortBatches(
  batches: Batches,
  by: readonly SortColumn[],
  { context, memory, demand: { rows: wanted } }: Execution,
): Batches {
  const runBytes = wanted <= FEW_WANTED ? 0 : Math.min(memory.workingBytes / context.workers.threads, MOST_RUN_BYTES);
  async function* runJobs(): AsyncGenerator<SortJob> {
    const pile = new BatchPile();
    for await (const batch of batches) {
      pile.add(batch);
      if (pile.bytes >= runBytes || pile.rows >= MOST_RUN_ROWS) yield { batches: pile.takeApart(), by, wanted };
    }
    if (pile.rows > 0) yield { batches: pile.takeApart(), by, wanted };
  }

  const runs: BatchStore[] = [];
  for await (const sorted of context.workers.map(SORT_ROWS, runJobs())) {
    const run = new BatchStore(memory);
    for (const block of slicesOf(sorted, Math.max(Math.ceil(sorted.length / BLOCKS_PER_RUN), LEAST_BLOCK_ROWS)))
      run.add(block);
    runs.push(run);
    await checkpoint(context);
  }
  function* mergeJobs(): Generator<SortJob> {
    for (const step of mergeSteps(runs, by)) yield { batches: step, by: step.length > 1 ? by : [], wanted };
  }
  for await (const sorted of context.workers.map(SORT_ROWS, mergeJobs())) yield* slicesOf(sorted);
}
