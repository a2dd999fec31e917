import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { type Collection, noteSharedBytes } from './garbage.js';
import { errorFromData, type TaskReply, type TaskRequest } from './task-messages.js';
import type { Job } from './worker-pool.js';

/** A worker holds its next tasks already, since the main thread cannot hand out more while it runs one itself. */
const JOBS_IN_HAND = 3;

/** The pool's end of one worker. It keeps the process alive only while it has a job. */
export class WorkerThread {
  private readonly worker: Worker;
  private readonly jobs: Job[] = [];
  private ready = false;

  constructor(private readonly onRoom: () => void) {
    const entry = createRequire(import.meta.url).resolve('#worker');
    // The host's flags may not suit a worker, and its standard streams are not ours to touch.
    this.worker = new Worker(entry, { execArgv: [], stdout: true, stderr: true });
    this.worker.on('message', (reply: TaskReply) => this.receive(reply));
    this.worker.on('error', (error) => this.fail(error));
    this.worker.on('exit', () => this.fail(new Error('a worker thread stopped')));
    this.worker.unref();
  }

  /** How many more jobs it would take now. */
  get room(): number {
    return this.ready ? JOBS_IN_HAND - this.jobs.length : 0;
  }

  give(job: Job): void {
    this.worker.postMessage({ name: job.task.name, input: job.input } satisfies TaskRequest);
    if (this.jobs.push(job) === 1) this.worker.ref();
  }

  collect(collection: Collection): void {
    this.worker.postMessage(collection);
  }

  async stop(): Promise<void> {
    this.ready = false;
    await this.worker.terminate();
  }

  private receive(reply: TaskReply): void {
    if (reply === 'ready') {
      this.ready = true;
    } else {
      noteSharedBytes(reply.sharedBytes);
      const job = this.jobs.shift();
      if (this.jobs.length === 0) this.worker.unref();
      if ('error' in reply) job?.reject(errorFromData(reply.error));
      else job?.resolve(reply.output);
    }
    this.onRoom();
  }

  private fail(error: Error): void {
    this.ready = false;
    for (const job of this.jobs.splice(0)) job.reject(error);
  }
}
