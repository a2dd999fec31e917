import type { Task } from '../runtime/worker-pool.js';
import { DECODE_CHUNK, SURVEY_CHUNK } from './text/chunk-tasks.js';
import { ENCODE_ROWS } from './text/encode-batches.js';

/** The work on files that a worker thread can be given. */
export const FILE_TASKS: readonly Task<never, unknown>[] = [SURVEY_CHUNK, DECODE_CHUNK, ENCODE_ROWS];
