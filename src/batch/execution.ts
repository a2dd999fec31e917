import type { Batch } from '../columns/batch.js';
import type { Plan } from '../plan/nodes.js';
import type { RunContext } from '../runtime/context.js';
import type { MemoryAccount } from './spill/memory-account.js';

export type Batches = AsyncIterable<Batch>;

/** How much of an operator's output will be read. */
export interface Demand {
  /** At most this many rows, which turns a sort into a top-N. */
  readonly rows: number;
  /** False when the rows are only counted, so their batches come with no columns. */
  readonly cells: boolean;
}

export const EVERYTHING: Demand = { rows: Infinity, cells: true };

export const asDemanded = (batch: Batch, { cells }: Demand): Batch =>
  cells ? batch : { length: batch.length, columns: [] };

export interface Resources {
  readonly context: RunContext;
  readonly memory: MemoryAccount;
}

/** What an operator has at hand while it runs. Its memory account is closed when it ends. */
export interface Execution extends Resources {
  /** Whether EXPLAIN ANALYZE is watching, in which case every node must run as itself. */
  readonly measured: boolean;
  readonly demand: Demand;
  /** Starts another operator. None of its batches is empty. */
  run(plan: Plan, demand?: Demand): Batches;
}
