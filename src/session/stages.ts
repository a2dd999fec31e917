import type { Batch } from '../columns/batch.js';
import type { Plan, Scan } from '../plan/nodes.js';
import { keepColumns } from '../plan/operators.js';
import { inputsOf, outerColumns, withInputs } from '../plan/walk.js';
import type { RunContext } from '../runtime/context.js';

/** The optimizer and the executor walk a plan by recursion, and this many operators fit the stack with ease. */
const STAGE_HEIGHT = 400;

type Execute = (plan: Plan, context: RunContext) => AsyncIterable<Batch>;

/**
 * Cuts a very tall plan, such as a chain of thousands of alternating UNIONs and EXCEPTs, into stages.
 * Each stage is optimized and run on its own, and the one above reads it as a source.
 */
export function inStages(root: Plan, execute: Execute): Plan {
  const topDown = [root];
  for (const plan of topDown) for (const input of inputsOf(plan)) topDown.push(input);
  if (topDown.length <= STAGE_HEIGHT) return root;

  const staged = new Map<Plan, { readonly plan: Plan; readonly height: number }>();
  for (const original of topDown.reverse()) {
    const inputs = inputsOf(original).flatMap((input) => staged.get(input) ?? []);
    const plan = withInputs(
      original,
      inputs.map((input) => input.plan),
    );
    const height = 1 + inputs.reduce((tallest, input) => Math.max(tallest, input.height), 0);
    const cut = height >= STAGE_HEIGHT && original !== root && outerColumns(plan).size === 0;
    staged.set(original, cut ? { plan: scanOf(plan, execute), height: 1 } : { plan, height });
  }
  return staged.get(root)?.plan as Plan;
}

function scanOf(stage: Plan, execute: Execute): Scan {
  const { schema } = stage;
  async function* scan(positions: readonly number[], context: RunContext): AsyncGenerator<Batch> {
    // Lets the stack of the stage above unwind.
    await Promise.resolve();
    yield* execute(
      keepColumns(
        stage,
        positions.map((position) => schema[position]),
      ),
      context,
    );
  }
  const source = { fields: schema, estimatedRows: 0, scan };
  return { kind: 'scan', schema, label: 'stage', source, positions: [...schema.keys()] };
}
