import { type Batch, concatBatches, gatherBatch } from '../columns/batch.js';
import type { Plan, SetOperation } from '../plan/nodes.js';
import type { Batches, Execution } from './execution.js';
import { COUNT_SURVIVORS } from './parts/count-survivors.js';
import type { KeyRun } from './parts/key-run.js';
import { keyedBatches, tagged } from './parts/keyed-batches.js';
import { earliestRows, survivingRows } from './parts/quotas.js';
import { RunSet } from './parts/run-set.js';
import { BatchStore } from './spill/batch-store.js';

export function runSetOperation(plan: SetOperation, execution: Execution): Batches {
  const { operator, all, inputs } = plan;
  if (operator !== 'union') return survivors(execution.run(inputs[0]), inputs.slice(1), plan, execution);
  return all
    ? concatenate(inputs, execution.wanted, execution)
    : distinctRows(concatenate(inputs, Infinity, execution), execution);
}

export function distinctRows(batches: Batches, execution: Execution): Batches {
  return survivors(batches, [], { operator: 'union', all: false }, execution);
}

async function* concatenate(inputs: readonly Plan[], wanted: number, { run }: Execution): Batches {
  for (const input of inputs) yield* run(input, wanted);
}

/** Counts each row's copies in every input, then replays the first input, keeping the earliest copies. */
async function* survivors(
  first: Batches,
  others: readonly Plan[],
  { operator, all }: Pick<SetOperation, 'operator' | 'all'>,
  execution: Execution,
): Batches {
  const { context, memory } = execution;
  const runs = new RunSet<Uint16Array>(execution);
  const candidates = new BatchStore(memory);
  for await (const { batch, run } of keyedBatches(first, context)) {
    const rows = tagged(batch, run.entryOf);
    candidates.add(!all && run.entries < batch.length / 2 ? firstCopies(rows, run) : rows);
    runs.add(run, 0, run.copies);
  }
  for (const [i, input] of others.entries()) {
    for await (const { run } of keyedBatches(execution.run(input), context)) runs.add(run, i + 1, run.copies);
  }
  const kept = await runs.match(COUNT_SURVIVORS, { operator, all, others: others.length });
  for (let i = 0; i < candidates.count; i++) yield survivingRows(candidates.take(i), kept[i]);
}

/** Only these can survive without ALL, so a batch full of repeats need not be kept whole. */
function firstCopies(rows: Batch, { entryOf, entries }: KeyRun): Batch {
  return concatBatches([gatherBatch(rows, earliestRows(entryOf, new Uint16Array(entries).fill(1)))]);
}
