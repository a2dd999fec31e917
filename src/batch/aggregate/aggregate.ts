import { evenBatches } from '../../columns/rebatch.js';
import type { Aggregate } from '../../plan/nodes.js';
import { project } from '../../plan/operators.js';
import { exprsOf } from '../../plan/walk.js';
import type { Batches, Execution } from '../execution.js';
import { distinctRows } from '../set-operation.js';
import { groupBy } from './group-by.js';
import { Totals } from './totals.js';

export function runAggregate(plan: Aggregate, execution: Execution): Batches {
  if (plan.keys.length === 0) return totalOfAllRows(plan, execution);
  if (plan.calls.length > 0) return groupBy(plan, execution);
  return distinctRows(execution.run(project(plan.input, plan.schema, plan.keys)), execution);
}

async function* totalOfAllRows(plan: Aggregate, execution: Execution): Batches {
  const totals = new Totals(plan, execution);
  totals.grow(1);
  const input = execution.run(plan.input, { rows: Infinity, cells: exprsOf(plan).length > 0 });
  for await (const batch of evenBatches(input)) totals.add(batch, new Int32Array(batch.length));
  await totals.finish();
  yield { length: 1, columns: totals.results(0, 1) };
}
