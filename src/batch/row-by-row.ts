import { type Batch, sliceBatch } from '../columns/batch.js';
import { slicesOf } from '../columns/rebatch.js';
import { selectRows } from '../columns/rows.js';
import { compileColumns, compileFilter, evaluateValues } from '../evaluate/compile.js';
import { canFail } from '../plan/exprs.js';
import type { Filter, Limit, Project, Values } from '../plan/nodes.js';
import type { Batches, Execution } from './execution.js';

export const runValues = (plan: Values): Iterable<Batch> => slicesOf(evaluateValues(plan));

export async function* runFilter({ input, condition }: Filter, { run }: Execution): Batches {
  const passing = compileFilter(condition, input.schema);
  for await (const batch of run(input)) yield selectRows(batch, passing(batch));
}

export async function* runProject({ input, exprs }: Project, { run, demand }: Execution): Batches {
  if (!demand.cells && !exprs.some(canFail)) return yield* run(input, demand);
  const compute = compileColumns(exprs, input.schema);
  for await (const batch of run(input, { ...demand, cells: true })) yield compute(batch);
}

export async function* runLimit({ input, offset, count }: Limit, { run }: Execution): Batches {
  if (count === 0) return;
  const end = offset + count;
  let seen = 0;
  for await (const batch of run(input, { rows: end, cells: true })) {
    const from = Math.max(offset - seen, 0);
    const to = Math.min(end - seen, batch.length);
    if (from < to) yield sliceBatch(batch, from, to);
    seen += batch.length;
    if (seen >= end) return;
  }
}
