import type { Plan, SetOperation } from '../plan/nodes.js';
import { asDemanded, type Batches, type Demand, EVERYTHING, type Execution } from './execution.js';
import type { SetRule } from './parts/count-survivors.js';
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

export const distinctRows = (batches: Batches, execution: Execution): Batches =>
  countAndKeep([batches], DISTINCT, execution);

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
