import { collectGarbage, dueCollection } from './garbage.js';
import type { WorkerThread } from './worker-thread.js';

/** A pure function over cloneable data, which a worker can find by its name. */
export interface Task<Input, Output> {
  readonly name: string;
  run(input: Input): Output;
  /** Says that an input is less work than handing it over would be, so it runs at once on the calling thread. */
  isSmall?(input: Input): boolean;
}

export interface Job {
  readonly task: Task<unknown, unknown>;
  readonly input: unknown;
  /** The call of `map` that it came from. */
  readonly owner: object | undefined;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

/** How far `map` runs ahead of its consumer. */
const TASKS_AHEAD_PER_THREAD = 4;

/** Each thread has a heap and batches of its own, so a low memory limit allows only so many. */
const LIMIT_PER_THREAD = 256 * 1024 * 1024;

/** Fewer waiting tasks than this are done before a worker could start. */
const BACKLOG_FOR_WORKERS = 3;

/**
 * Runs tasks on `threads` threads, of which the calling one is the first: it takes a waiting task whenever
 * its event loop has nothing else to do. The others start once tasks pile up.
 */
export class WorkerPool {
  private waiting: Job[] = [];
  private readonly workers: WorkerThread[] = [];
  private starting: Promise<void> | undefined;
  private turnIsDue = false;

  readonly threads: number;

  constructor(
    threads: number,
    private readonly memoryLimit = Infinity,
  ) {
    this.threads = Math.min(threads, Math.max(Math.floor(memoryLimit / LIMIT_PER_THREAD), 2));
  }

  get startedWorkers(): number {
    return this.workers.length;
  }

  run<Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output> {
    return this.submit(task, input, undefined);
  }

  /**
   * Results in the order of the inputs, with a bounded number of tasks under way. Errors keep that order too.
   * However it ends, none of its tasks is still running afterwards. `mostAhead` lowers the bound for large results.
   */
  async *map<Input, Output>(
    task: Task<Input, Output>,
    inputs: Iterable<Input> | AsyncIterable<Input>,
    mostAhead = Infinity,
  ): AsyncGenerator<Output> {
    const ahead = this.threads === 1 ? 1 : Math.min(this.threads * TASKS_AHEAD_PER_THREAD, mostAhead);
    const results: Promise<Output>[] = [];
    const inputFailure: unknown[] = [];
    try {
      for await (const input of untilFailure(inputs, inputFailure)) {
        const result = this.submit(task, input, results);
        result.catch(() => {}); // It is awaited in its turn.
        results.push(result);
        if (results.length >= ahead || (results.length === 1 && task.isSmall?.(input))) {
          yield await (results.shift() as Promise<Output>);
        }
      }
      while (results.length > 0) yield await (results.shift() as Promise<Output>);
      if (inputFailure.length > 0) throw inputFailure[0];
    } finally {
      if (results.length > 0) await this.abandon(results);
    }
  }

  /** Has every thread collect its garbage, if enough shared memory has been allocated since they last did. */
  freeMemory(): void {
    const collection = dueCollection(this.memoryLimit);
    if (!collection) return;
    for (const worker of this.workers) worker.collect(collection);
    collectGarbage(collection);
  }

  async close(): Promise<void> {
    await this.starting;
    await Promise.all(this.workers.splice(0).map((worker) => worker.stop()));
  }

  private async submit<Input, Output>(task: Task<Input, Output>, input: Input, owner: Job['owner']): Promise<Output> {
    if (this.threads === 1 || task.isSmall?.(input)) return task.run(input);
    return new Promise<Output>((resolve, reject) => {
      this.waiting.push({ task, input, owner, resolve, reject });
      if (this.waiting.length >= BACKLOG_FOR_WORKERS) this.addWorkers();
      this.dispatch();
    });
  }

  private async abandon(results: readonly Promise<unknown>[]): Promise<void> {
    const isOurs = (job: Job): boolean => job.owner === results;
    for (const job of this.waiting.filter(isOurs)) job.resolve(undefined);
    this.waiting = this.waiting.filter((job) => !isOurs(job));
    for (let job = this.takeBack(isOurs); job; job = this.takeBack(isOurs)) job.resolve(undefined);
    await Promise.allSettled(results);
  }

  private addWorkers(): void {
    if (this.starting || this.workers.length >= this.threads - 1) return;
    this.starting = import('./worker-thread.js')
      .then(({ WorkerThread }) => {
        const wanted = Math.min(this.threads - 1, Math.max(this.waiting.length, 1));
        while (this.workers.length < wanted) this.workers.push(new WorkerThread(() => this.dispatch()));
        this.starting = undefined;
      })
      // Where threads cannot be had, this one does all the work.
      .catch(() => {});
  }

  private dispatch(): void {
    // One task stays behind for this thread, which would otherwise only wait.
    while (this.waiting.length > 1 && this.workers.length > 0) {
      const idlest = this.workers.reduce((best, worker) => (worker.room > best.room ? worker : best));
      if (idlest.room === 0) break;
      const job = this.waiting.shift() as Job;
      try {
        idlest.give(job);
      } catch (error) {
        job.reject(error);
      }
    }
    if (this.turnIsDue) return;
    this.turnIsDue = true;
    setImmediate(() => this.takeTurn());
  }

  private takeTurn(): void {
    this.turnIsDue = false;
    const job = this.waiting.shift() ?? this.takeBack();
    if (!job) return;
    try {
      job.resolve(job.task.run(job.input));
    } catch (error) {
      job.reject(error);
    }
    this.dispatch();
  }

  private takeBack(wanted?: (job: Job) => boolean): Job | undefined {
    return this.workers.reduce<Job | undefined>((job, worker) => job ?? worker.takeBack(wanted), undefined);
  }
}

/** Ends quietly where `items` throws, and puts the error in `failure`. */
async function* untilFailure<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  failure: unknown[],
): AsyncGenerator<Item> {
  try {
    yield* items;
  } catch (error) {
    failure.push(error);
  }
}
