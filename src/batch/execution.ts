import type { Batch } from '../columns/batch.js';
import type { Plan } from '../plan/nodes.js';
import type { RunContext } from '../runtime/context.js';
import type { MemoryAccount } from './spill/memory-account.js';

export type Batches = AsyncIterable<Batch>;

/** What an operator has at hand while it runs. */
export interface Execution {
  readonly context: RunContext;
  /** The operator's own account, which is closed when the operator ends. */
  readonly memory: MemoryAccount;
  /** Whether EXPLAIN ANALYZE is watching, in which case every node must run as itself. */
  readonly measured: boolean;
  /** No more than this many of the operator's rows will be read, which turns a sort into a top-N. */
  readonly wanted: number;
  /** Starts another operator. None of its batches is empty. */
  run(plan: Plan, wanted?: number): Batches;
}
