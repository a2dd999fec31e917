// A pipe can be read once, and inference reads before the query does. So a pipe is first copied to disk.
import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, openSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, fileError } from './errors.js';
import { type StoredFile, storedFile } from './stored-file.js';

const copies = new FinalizationRegistry<number>((descriptor) => closeSync(descriptor));

/** The copy has no name on disk, so it is gone however the process ends. */
export async function storePipe(
  name: string,
  blocks: AsyncIterable<Uint8Array>,
  signal: AbortSignal,
): Promise<StoredFile> {
  const path = join(tmpdir(), `setsql-${randomUUID()}`);
  const descriptor = attempt('write', path, () => openSync(path, 'wx+', 0o600));
  try {
    unlinkSync(path);
    const source = blocks[Symbol.asyncIterator]();
    for (;;) {
      const next = await unlessAborted(source.next(), signal);
      if (next.done) break;
      attempt('write', path, () => writeFileSync(descriptor, next.value));
    }
  } catch (error) {
    closeSync(descriptor);
    throw fileError(error, 'read', name);
  }
  const file = { ...storedFile(`/dev/fd/${descriptor}`, fstatSync(descriptor, { bigint: true })), name, descriptor };
  copies.register(file, descriptor);
  return file;
}

/** Ends at once on a signal, even while a silent writer keeps the read waiting. */
function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
    signal.throwIfAborted();
    signal.addEventListener('abort', stop);
  });
}
