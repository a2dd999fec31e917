import { setTimeout as sleep } from 'node:timers/promises';
import { statOf } from '../../../files/io/locate.js';
import type { RunContext } from '../../../runtime/context.js';

/** A file that was written to more recently than this may not be complete. */
const SETTLING_MILLIS = 100;

/** Gives the files that are new since the last look, in order, and never ends. */
export async function* monitorFolder(
  list: () => Promise<string[]>,
  interval: number,
  { signal, notify }: RunContext,
): AsyncGenerator<string[]> {
  const sizesWhenRead = new Map<string, bigint>();
  for (;;) {
    const fresh: string[] = [];
    let unsettled = false;
    for (const path of await list()) {
      const stats = statOf(path);
      const sizeWhenRead = sizesWhenRead.get(path);
      if (!stats || stats.size === (sizeWhenRead ?? 0n)) continue;
      if (sizeWhenRead === undefined) {
        // The files after it wait too, since a changelog must be read in order.
        unsettled ||= Math.abs(Date.now() - Number(stats.mtimeMs)) < SETTLING_MILLIS;
        if (unsettled) continue;
        fresh.push(path);
      } else {
        notify(`'${path}' changed after it was read, and is not read again. Move only complete files into the folder.`);
      }
      sizesWhenRead.set(path, stats.size);
    }
    if (fresh.length > 0) yield fresh;
    await sleep(unsettled ? Math.min(interval, SETTLING_MILLIS) : interval, undefined, { signal });
  }
}
