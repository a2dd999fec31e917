import type { Task } from '../runtime/worker-pool.js';
import { DECODE_CHUNK } from './text/decode-chunk.js';
import { ENCODE_ROWS } from './text/encode-batches.js';
import { SURVEY_CHUNK } from './text/survey-chunk.js';

/** The work on files that a worker thread can be given. */
export const FILE_TASKS: readonly Task<never, unknown>[] = [SURVEY_CHUNK, DECODE_CHUNK, ENCODE_ROWS];
