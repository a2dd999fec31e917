import type { Batch } from '../columns/batch.js';
import { withPositiveZeros } from '../columns/positive-zeros.js';
import { checkpoint, type RunContext } from '../runtime/context.js';
import type { Batches } from './execution.js';
import { COUNT_SURPLUS } from './parts/count-surplus.js';
import { keyedBatches, tagged } from './parts/keyed-batches.js';
import { RunSet } from './parts/run-set.js';
import { survivorsOf } from './parts/survivors.js';
import { SELECT_ROWS } from './select-rows.js';
import { BatchStore } from './spill/batch-store.js';
import { budgetOf, MemoryAccount } from './spill/memory-account.js';

/** `left EXCEPT ALL right` as side 0, then `right EXCEPT ALL left` as side 1, from one read and one count. */
export async function* twoWayDifference(
  left: Batches,
  right: Batches,
  context: RunContext,
): AsyncIterable<{ side: 0 | 1; batch: Batch }> {
  const memory = new MemoryAccount(budgetOf(context));
  try {
    const runs = new RunSet({ context, memory });
    const rows = new BatchStore(memory);
    const sides: (0 | 1)[] = [];
    for (const side of [0, 1] as const) {
      for await (const { batch, run } of keyedBatches(side === 0 ? left : right, context)) {
        rows.add(tagged(batch, run.entryOf));
        runs.add(run, side);
        sides.push(side);
        await checkpoint(context);
      }
    }
    const kept = await runs.count(COUNT_SURPLUS, null);
    for (const [i, side] of sides.entries()) {
      if (kept[i].some((copies) => copies > 0))
        yield { side, batch: withPositiveZeros(SELECT_ROWS.run(survivorsOf(rows.take(i), kept[i]))) };
      await checkpoint(context);
    }
  } finally {
    memory.close();
  }
}
