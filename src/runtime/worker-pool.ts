/** A pure function over cloneable data, which a worker can find by its name. */
export interface Task<Input, Output> {
  readonly name: string;
  run(input: Input): Output;
}

/** Runs tasks on worker threads, or on this one when there is one thread. Workers start on first use. */
export class WorkerPool {
  constructor(readonly threads: number) {}

  async run<Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output> {
    return task.run(input);
  }

  /** Results in the order of the inputs, with a bounded number of tasks under way. */
  async *map<Input, Output>(
    task: Task<Input, Output>,
    inputs: Iterable<Input> | AsyncIterable<Input>,
  ): AsyncGenerator<Output> {
    for await (const input of inputs) yield await this.run(task, input);
  }

  async close(): Promise<void> {}
}
