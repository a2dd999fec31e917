import { createRequire } from 'node:module';

let collect: (() => void) | undefined = globalThis.gc;

/** A full collection of this thread's heap. It takes a few milliseconds, since rows are not on the heap. */
export function collectGarbage(): void {
  collect ??= exposeCollector();
  collect();
}

/** The flag shows `gc` only to contexts that are made while it is set. */
function exposeCollector(): () => void {
  const require = createRequire(import.meta.url);
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  const { runInNewContext }: typeof import('node:vm') = require('node:vm');
  setFlagsFromString('--expose-gc');
  return runInNewContext('gc');
}
