import type { Plan, SetOperation } from '../plan/nodes.js';
import type { Batches, Execution } from './execution.js';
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
  if (all) return concatenate(inputs, execution.wanted, execution);
  return distinctRows(concatenate(inputs, Infinity, execution), execution);
}

export const distinctRows = (batches: Batches, execution: Execution): Batches =>
  countAndKeep([batches], DISTINCT, execution);

async function* concatenate(inputs: readonly Plan[], wanted: number, { run }: Execution): Batches {
  for (const input of inputs) yield* run(input, wanted);
}

async function* countAndKeep(inputs: readonly Batches[], rule: SetRule, execution: Execution): Batches {
  const survivors = new Survivors(rule, execution);
  for (const [i, input] of inputs.entries()) {
    for await (const { batch, run } of keyedBatches(input, execution.context)) survivors.add(i, batch, run);
  }
  yield* survivors.rows();
}
