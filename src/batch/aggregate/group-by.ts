import { withPositiveZeros } from '../../columns/positive-zeros.js';
import { compileColumns } from '../../evaluate/compile.js';
import type { Aggregate } from '../../plan/nodes.js';
import { checkpoint } from '../../runtime/context.js';
import type { Batches, Execution } from '../execution.js';
import { Groups } from '../parts/groups.js';
import { keyedBatches } from '../parts/keyed-batches.js';
import { BatchStore } from '../spill/batch-store.js';
import { Totals } from './totals.js';

/** A window can multiply the number of groups by this much. */
const WINDOW_GROWTH = 5;
/** Each pass reads all the waiting rows, so even under a tiny limit it totals this much. */
const LEAST_PASS_BYTES = 16 * 1024 * 1024;

/**
 * While the groups' states are sure to fit, rows are added a window at a time. After that they wait, on disk if need be, and
 * are then added in as many passes as the groups' states need. Either way a group's rows are added in order.
 */
export async function* groupBy(plan: Aggregate, execution: Execution): Batches {
  const { context, memory } = execution;
  const groups = new Groups(execution);
  let totals = new Totals(plan, execution);
  const groupsPerPass = Math.max(2 * memory.workingBytes, LEAST_PASS_BYTES) / totals.bytesPerGroup;

  let waitingMemory = memory.child();
  let waiting = new BatchStore(waitingMemory);

  async function addWaiting(groupsOfRows: readonly Int32Array[], from: number, to: number): Promise<void> {
    totals.grow(to - from);
    for (const [i, all] of groupsOfRows.entries()) {
      const local = to - from === groups.count ? all : groupsWithin(all, from, to);
      if (local.some((group) => group >= 0)) totals.add(waiting.read(i), local);
      await checkpoint(context);
    }
  }

  for await (const keyed of keyedBatches(
    execution.run(plan.input),
    context,
    compileColumns(plan.keys, plan.input.schema),
  )) {
    waiting.add(keyed.batch);
    if (!(await groups.add(keyed)) || groups.count * WINDOW_GROWTH > groupsPerPass) continue;
    await addWaiting(await groups.resolve(), 0, groups.count);
    waitingMemory.close();
    waitingMemory = memory.child();
    waiting = new BatchStore(waitingMemory);
  }

  const { keys, firstOfPiece } = groups;
  // The first pass takes at least the groups that have states already.
  let to = keys.count;
  const groupsOfRows = await groups.resolve();
  memory.hold(4 * waiting.rows);
  for (let from = 0; from < keys.count; from = to++) {
    while (to < keys.count && firstOfPiece[to + 1] - firstOfPiece[from] <= groupsPerPass) to++;
    if (from > 0) totals = new Totals(plan, execution);
    await addWaiting(groupsOfRows, firstOfPiece[from], firstOfPiece[to]);
    await totals.finish();
    for (let piece = from; piece < to; piece++) {
      const { length, columns } = withPositiveZeros(keys.take(piece));
      const first = firstOfPiece[piece] - firstOfPiece[from];
      yield { length, columns: [...columns, ...totals.results(first, first + length)] };
    }
  }
}

/** Counts groups from `from`, with −1 for those outside the range. */
function groupsWithin(groups: Int32Array, from: number, to: number): Int32Array {
  const local = new Int32Array(groups.length);
  for (let row = 0; row < groups.length; row++)
    local[row] = groups[row] >= from && groups[row] < to ? groups[row] - from : -1;
  return local;
}
