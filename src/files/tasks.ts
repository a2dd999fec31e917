import type { Task } from '../runtime/worker-pool.js';
import { ENCODE_CSV } from './csv/encode.js';
import { ENCODE_JSON } from './json/encode.js';
import { DECODE_CHUNK, SURVEY_CHUNK } from './text/chunk-tasks.js';

/** The work on files that a worker thread can be given. */
export const FILE_TASKS: readonly Task<never, unknown>[] = [ENCODE_CSV, ENCODE_JSON, SURVEY_CHUNK, DECODE_CHUNK];
