import { withPositiveZeros } from '../columns/positive-zeros.js';
import type { Plan, SetOperation } from '../plan/nodes.js';
import { asDemanded, type Batches, type Demand, EVERYTHING, type Execution } from './execution.js';
import type { SetRule } from './parts/count-survivors.js';
import { Groups } from './parts/groups.js';
import { keyedBatches } from './parts/keyed-batches.js';
import { DISTINCT, Survivors } from './parts/survivors.js';

export function runSetOperation({ operator, all, inputs }: SetOperation, execution: Execution): Batches {
  if (operator !== 'union') {
    const rule = { operator, all, others: inputs.length - 1 };
    return countAndKeep(
      inputs.map((input) => execution.run(input)),
      rule,
      execution,
    );
  }
  if (all) return concatenate(inputs, execution.demand, execution);
  return distinctRows(concatenate(inputs, EVERYTHING, execution), execution);
}

/** Under a limit this low, it pays to look for the first distinct rows instead of reading all the input. */
const FEW_WANTED = 100_000;

export function distinctRows(batches: Batches, execution: Execution): Batches {
  return execution.demand.rows <= FEW_WANTED
    ? firstDistinctRows(batches, execution)
    : countAndKeep([batches], DISTINCT, execution);
}

async function* firstDistinctRows(batches: Batches, execution: Execution): Batches {
  const groups = new Groups(execution);
  for await (const keyed of keyedBatches(batches, execution.context)) {
    if (!(await groups.add(keyed))) continue;
    await groups.resolve();
    if (groups.count >= execution.demand.rows) break;
  }
  await groups.resolve();
  for (let piece = 0; piece < groups.keys.count; piece++) yield withPositiveZeros(groups.keys.take(piece));
}

async function* concatenate(inputs: readonly Plan[], demand: Demand, { run }: Execution): Batches {
  for (const input of inputs) yield* run(input, demand);
}

async function* countAndKeep(inputs: readonly Batches[], rule: SetRule, execution: Execution): Batches {
  const survivors = new Survivors(rule, execution);
  for (const [i, input] of inputs.entries()) {
    for await (const { batch, run } of keyedBatches(input, execution.context))
      survivors.add(i, asDemanded(batch, execution.demand), run);
  }
  yield* survivors.rows();
}
