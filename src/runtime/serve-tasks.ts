import type { MessagePort } from 'node:worker_threads';
import { errorToData, type TaskReply, type TaskRequest } from './task-messages.js';
import type { Task } from './worker-pool.js';

/** A worker thread's whole life: it runs the tasks that the pool names. */
export function serveTasks(port: MessagePort, tasks: readonly Task<never, unknown>[]): void {
  const reply = (message: TaskReply): void => port.postMessage(message);
  port.on('message', ({ name, input }: TaskRequest) => {
    try {
      const task = tasks.find((candidate) => candidate.name === name);
      if (!task) throw new Error(`workers have no task named ${name}`);
      reply({ output: task.run(input as never) });
    } catch (error) {
      reply({ error: errorToData(error) });
    }
  });
  reply('ready');
}
