import type { WorkerPool } from './worker-pool.js';

export interface Progress {
  /** Announces work that is about to start, in bytes of input. */
  expect(bytes: number): void;
  advance(rows: number, bytes: number): void;
}

/** What running code may ask of its surroundings, for the length of one statement. */
export interface RunContext {
  readonly signal: AbortSignal;
  readonly workers: WorkerPool;
  /** Bytes that the statement's operators may hold between them. */
  readonly memoryLimit: number;
  readonly progress: Progress;
  /** Tells the user something beside the result. The shell prints it on stderr. */
  readonly notify: (message: string) => void;
}

const MILLIS_BETWEEN_TURNS = 20;
let lastTurn = performance.now();

/**
 * Throws if the statement was cancelled. Now and then it lets the event loop turn first,
 * since resolved promises alone would keep Ctrl-C from ever being read, and frees the batches that are done with.
 */
export async function checkpoint({ signal, workers }: Pick<RunContext, 'signal'> & Partial<RunContext>): Promise<void> {
  workers?.freeMemory();
  if (performance.now() - lastTurn > MILLIS_BETWEEN_TURNS) {
    await new Promise(setImmediate);
    lastTurn = performance.now();
  }
  signal.throwIfAborted();
}
