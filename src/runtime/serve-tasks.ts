import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { takeSharedBytes } from '../columns/memory.js';
import { type Collection, collectGarbage } from './garbage.js';
import { claimTicket, errorToData, type TaskOutcome, type TaskReply, type TaskRequest } from './task-messages.js';
import type { Task } from './worker-pool.js';

type Tasks = readonly Task<never, unknown>[];

/** After this long without work, a worker lets go of the batches it has seen. */
const IDLE_MILLIS = 1000;

/** A worker thread's whole life: it runs the tasks that the pool names, and loads the rare ones when first asked. */
export function serveTasks(common: Tasks, loadRare: () => Promise<Tasks>): void {
  const port = parentPort as MessagePort;
  const reply = (outcome: TaskOutcome): void =>
    port.postMessage({ ...outcome, sharedBytes: takeSharedBytes() } satisfies TaskReply);

  async function serve({ name, input, ticket }: TaskRequest): Promise<void> {
    if (!claimTicket(workerData, ticket)) return reply({ output: undefined });
    const findIn = (tasks: Tasks): Tasks[number] | undefined => tasks.find((task) => task.name === name);
    try {
      const task = findIn(common) ?? findIn(await loadRare());
      if (!task) throw new Error(`workers have no task named ${name}`);
      reply({ output: task.run(input as never) });
    } catch (error) {
      reply({ error: errorToData(error) });
    }
  }

  const whenIdle = setTimeout(() => collectGarbage('major'), IDLE_MILLIS);
  let last = Promise.resolve();
  port.on('message', (message: TaskRequest | Collection) => {
    whenIdle.refresh();
    last = last.then(() => (typeof message === 'string' ? collectGarbage(message) : serve(message)));
  });
  port.postMessage('ready' satisfies TaskReply);
}
