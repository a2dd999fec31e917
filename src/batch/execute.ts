import type { Batch } from '../columns/batch.js';
import { unreachable } from '../errors/sql-error.js';
import type { Plan } from '../plan/nodes.js';
import { checkpoint, type RunContext } from '../runtime/context.js';
import { runAggregate } from './aggregate/aggregate.js';
import { runApply } from './apply.js';
import { asDemanded, type Batches, type Demand, EVERYTHING, type Execution } from './execution.js';
import { runJoin } from './join/join.js';
import { runFilter, runLimit, runProject, runValues } from './row-by-row.js';
import { runSetOperation } from './set-operation.js';
import { runSort } from './sort/sort.js';
import { budgetOf, MemoryAccount } from './spill/memory-account.js';

interface OperatorStats {
  rows: number;
  /** Time spent waiting for the operator's batches, its inputs' time included. */
  millis: number;
}

type Stats = Map<Plan, OperatorStats>;

/** Runs a plan that holds no subquery expression. With `stats`, it records what each operator did. */
export function executeBatch(plan: Plan, context: RunContext, stats?: Stats): AsyncIterable<Batch> {
  const budget = budgetOf(context);
  const run = (node: Plan, demand = EVERYTHING): Batches =>
    stats ? measure(supervise(node, demand), node, stats) : supervise(node, demand);

  async function* supervise(node: Plan, demand: Demand): Batches {
    const memory = new MemoryAccount(budget);
    try {
      // Each wait also unwinds the stack, so a plan may be of any depth.
      await checkpoint(context);
      for await (const batch of start(node, { context, memory, measured: stats !== undefined, demand, run })) {
        if (batch.length > 0) yield asDemanded(batch, demand);
        await checkpoint(context);
      }
    } finally {
      memory.close();
    }
  }
  return run(plan);
}

function start(plan: Plan, execution: Execution): Batches | Iterable<Batch> {
  switch (plan.kind) {
    case 'scan':
      return plan.source.scan(plan.positions, execution.context);
    case 'values':
      return runValues(plan);
    case 'filter':
      return runFilter(plan, execution);
    case 'project':
      return runProject(plan, execution);
    case 'limit':
      return runLimit(plan, execution);
    case 'setOperation':
      return runSetOperation(plan, execution);
    case 'aggregate':
      return runAggregate(plan, execution);
    case 'join':
      return runJoin(plan, execution);
    case 'sort':
      return runSort(plan, execution);
    case 'apply':
      return runApply(plan, execution);
    default:
      return unreachable(plan);
  }
}

async function* measure(batches: Batches, plan: Plan, stats: Stats): Batches {
  const own = stats.get(plan) ?? { rows: 0, millis: 0 };
  stats.set(plan, own);
  let since = performance.now();
  for await (const batch of batches) {
    own.rows += batch.length;
    own.millis += performance.now() - since;
    yield batch;
    since = performance.now();
  }
  own.millis += performance.now() - since;
}
