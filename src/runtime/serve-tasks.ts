import type { MessagePort } from 'node:worker_threads';
import { errorToData, type TaskReply, type TaskRequest } from './task-messages.js';
import type { Task } from './worker-pool.js';

type Tasks = readonly Task<never, unknown>[];

/** A worker thread's whole life: it runs the tasks that the pool names, and loads the rare ones when first asked. */
export function serveTasks(port: MessagePort, common: Tasks, loadRare: () => Promise<Tasks>): void {
  const reply = (message: TaskReply): void => port.postMessage(message);

  async function serve({ name, input }: TaskRequest): Promise<void> {
    const findIn = (tasks: Tasks): Tasks[number] | undefined => tasks.find((task) => task.name === name);
    try {
      const task = findIn(common) ?? findIn(await loadRare());
      if (!task) throw new Error(`workers have no task named ${name}`);
      reply({ output: task.run(input as never) });
    } catch (error) {
      reply({ error: errorToData(error) });
    }
  }

  let last = Promise.resolve();
  port.on('message', (request: TaskRequest) => {
    last = last.then(() => serve(request));
  });
  reply('ready');
}
