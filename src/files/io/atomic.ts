import { randomUUID } from 'node:crypto';
import { accessSync, constants, realpathSync, renameSync, rmSync, writeSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { checkpoint, type RunContext } from '../../runtime/context.js';
import { attempt, fileError } from './errors.js';
import { statOf } from './locate.js';

type Bytes = AsyncIterable<Uint8Array>;

/** The disk works while later rows are encoded, which leaves little to wait for at the end. */
const BYTES_BETWEEN_SYNCS = 16 * 1024 * 1024;

/** Files that are being written. If the process is told to exit meanwhile, they go with it. */
const unfinished = new Set<string>();
process.once('exit', () => {
  for (const path of unfinished) rmSync(path, { force: true });
});

/**
 * Writes beside `path` under a hidden name, and renames once all is on disk.
 * Whatever goes wrong before that, `path` is as it was.
 */
export async function replaceFile(path: string, bytes: Bytes, context: Pick<RunContext, 'signal'>): Promise<void> {
  const existing = statOf(path, 'write');
  // A pipe or a device cannot be replaced, only written to. A folder fails to open.
  if (existing && !existing.isFile())
    return writeAll(path, path, 'w', (handle) => pour(handle, bytes, context, Infinity));
  // A rename would replace even a file that is marked read-only.
  if (existing) attempt('write', path, () => accessSync(path, constants.W_OK));
  const target = existing ? attempt('write', path, () => realpathSync(path)) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomUUID()}.tmp`);
  unfinished.add(draft);
  try {
    await writeAll(path, draft, 'wx', async (handle) => {
      if (existing) await handle.chmod(Number(existing.mode) & 0o777);
      await pour(handle, bytes, context, BYTES_BETWEEN_SYNCS);
      await handle.datasync();
    });
    context.signal.throwIfAborted();
    attempt('write', path, () => renameSync(draft, target));
  } finally {
    attempt('write', path, () => rmSync(draft, { force: true }));
    unfinished.delete(draft);
  }
}

async function writeAll(
  name: string,
  path: string,
  flags: string,
  write: (handle: FileHandle) => Promise<void>,
): Promise<void> {
  let handle: FileHandle | undefined;
  try {
    handle = await open(path, flags);
    await write(handle);
  } catch (error) {
    throw fileError(error, 'write', name);
  } finally {
    await handle?.close();
  }
}

async function pour(
  handle: FileHandle,
  bytes: Bytes,
  context: Pick<RunContext, 'signal'>,
  syncsEvery: number,
): Promise<void> {
  let syncing = Promise.resolve();
  let unsynced = 0;
  for await (const block of bytes) {
    for (let written = 0; written < block.length; ) written += writeSync(handle.fd, block, written);
    unsynced += block.length;
    if (unsynced >= syncsEvery) {
      unsynced = 0;
      syncing = syncing.then(() => handle.datasync());
      syncing.catch(() => {}); // It is awaited below.
    }
    await checkpoint(context);
  }
  await syncing;
}
