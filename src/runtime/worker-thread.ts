import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { type Collection, noteSharedBytes } from './garbage.js';
import { claimTicket, errorFromData, type TaskReply, type TaskRequest } from './task-messages.js';
import type { Job } from './worker-pool.js';

/** A worker holds its next tasks already, since the main thread cannot hand out more while it runs one itself. */
const JOBS_IN_HAND = 3;

/** The pool's end of one worker. It keeps the process alive only while it has a job. */
export class WorkerThread {
  private readonly worker: Worker;
  /** The requests that are not answered yet, oldest first. A job that was taken back leaves its place empty. */
  private readonly inHand: { job: Job | undefined; readonly ticket: number }[] = [];
  private readonly tickets = new Int32Array(new SharedArrayBuffer(4 * JOBS_IN_HAND));
  private given = 0;
  private ready = false;

  constructor(private readonly onRoom: () => void) {
    const entry = createRequire(import.meta.url).resolve('#worker');
    // The host's flags may not suit a worker, and its standard streams are not ours to touch.
    this.worker = new Worker(entry, { workerData: this.tickets, execArgv: [], stdout: true, stderr: true });
    this.worker.on('message', (reply: TaskReply) => this.receive(reply));
    this.worker.on('error', (error) => this.fail(error));
    this.worker.on('exit', () => this.fail(new Error('a worker thread stopped')));
    this.worker.unref();
  }

  /** How many more jobs it would take now. */
  get room(): number {
    return this.ready ? JOBS_IN_HAND - this.inHand.length : 0;
  }

  give(job: Job): void {
    const ticket = this.given % JOBS_IN_HAND;
    Atomics.store(this.tickets, ticket, 0);
    this.worker.postMessage({ name: job.task.name, input: job.input, ticket } satisfies TaskRequest);
    this.given++;
    if (this.inHand.push({ job, ticket }) === 1) this.worker.ref();
  }

  /** Takes back the newest job that is `wanted`, unless the worker has started it or is about to. */
  takeBack(wanted: (job: Job) => boolean = () => true): Job | undefined {
    const place = this.inHand.findLast(({ job }, i) => i > 0 && job !== undefined && wanted(job));
    if (!place || !claimTicket(this.tickets, place.ticket)) return undefined;
    const { job } = place;
    place.job = undefined;
    return job;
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
      const job = this.inHand.shift()?.job;
      if (this.inHand.length === 0) this.worker.unref();
      if ('error' in reply) job?.reject(errorFromData(reply.error));
      else job?.resolve(reply.output);
    }
    this.onRoom();
  }

  private fail(error: Error): void {
    this.ready = false;
    for (const { job } of this.inHand.splice(0)) job?.reject(error);
  }
}
