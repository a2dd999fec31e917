import type { Batch } from '../columns/batch.js';
import type { Plan } from '../plan/nodes.js';
import type { RunContext } from '../runtime/context.js';
import type { MemoryAccount } from './spill/memory-account.js';

export type Batches = AsyncIterable<Batch>;

export interface Resources {
  readonly context: RunContext;
  readonly memory: MemoryAccount;
}

/** What an operator has at hand while it runs. Its memory account is closed when it ends. */
export interface Execution extends Resources {
  /** Whether EXPLAIN ANALYZE is watching, in which case every node must run as itself. */
  readonly measured: boolean;
  /** No more than this many of the operator's rows will be read, which turns a sort into a top-N. */
  readonly wanted: number;
  /** Starts another operator. None of its batches is empty. */
  run(plan: Plan, wanted?: number): Batches;
}
