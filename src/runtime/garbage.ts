// V8 does not count shared buffers as memory, and frees one only once every thread has collected its handle to it.
// Threads that move columns make almost no other garbage, so left alone they would keep every batch they ever saw.
import { createRequire } from 'node:module';
import { takeSharedBytes } from '../columns/memory.js';

/** `minor` looks only at recent objects, and takes a fraction of a millisecond. `major` takes several. */
export type Collection = 'minor' | 'major';

const MB = 1024 * 1024;
/** Memory that is freed this soon is used again while it is still mapped, which is cheaper than fresh pages. */
const MINOR_AFTER_BYTES = 16 * MB;
const MAJOR_AFTER_BYTES = 512 * MB;
const MAJOR_AT_LIMIT_AFTER_BYTES = 48 * MB;

let sinceMinor = 0;
let sinceMajor = 0;

/** Counts what another thread allocated. */
export function noteSharedBytes(bytes: number): void {
  sinceMinor += bytes;
  sinceMajor += bytes;
}

/** The collection that all threads should now make, if any. */
export function dueCollection(memoryLimit: number): Collection | undefined {
  noteSharedBytes(takeSharedBytes());
  if (sinceMinor < MINOR_AFTER_BYTES) return undefined;
  sinceMinor = 0;
  if (sinceMajor < (process.memoryUsage.rss() > memoryLimit ? MAJOR_AT_LIMIT_AFTER_BYTES : MAJOR_AFTER_BYTES))
    return 'minor';
  sinceMajor = 0;
  return 'major';
}

let collect = globalThis.gc;

export function collectGarbage(collection: Collection): void {
  collect ??= exposeCollector();
  // Node 20 takes any argument to mean `minor`.
  if (collection === 'minor') collect({ type: 'minor' });
  else collect();
}

/** The flag gives `gc` to the contexts that are made after it is set. */
function exposeCollector(): NodeJS.GCFunction {
  const require = createRequire(import.meta.url);
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  const { runInNewContext }: typeof import('node:vm') = require('node:vm');
  setFlagsFromString('--expose-gc');
  return runInNewContext('gc');
}
