import {
  closeSync,
  existsSync,
  fdatasyncSync,
  fsyncSync,
  mkdirSync,
  openSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';

// These calls are synchronous: a commit is a chain of short steps, and the thread pool would triple its time.

/** On return the contents are on the disk. The name is too only once its folder has been synced. */
export function writeDurably(path: string, pieces: readonly (string | Uint8Array)[]): void {
  const descriptor = openSync(path, 'w');
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Adds to a file that is open for appending. */
export function appendDurably(descriptor: number, text: string): void {
  writeFileSync(descriptor, text);
  fdatasyncSync(descriptor);
}

/** Makes the names that were created, renamed or removed in a folder outlast a power cut. */
export function syncFolder(path: string): void {
  // Windows cannot open a folder, and journals its names without being asked.
  if (process.platform === 'win32') return;
  const descriptor = openSync(path, 'r');
  try {
    fsyncSync(descriptor);
  } catch (error) {
    // Some network and container file systems have no such operation.
    if (!['EINVAL', 'ENOTSUP'].includes((error as NodeJS.ErrnoException).code as string)) throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** Makes a folder and any that are missing above it. Node's `recursive` never ends where a parent takes no children. */
export function makeFolderDurably(path: string): void {
  if (existsSync(path)) return;
  const parent = dirname(path);
  if (parent !== path) makeFolderDurably(parent);
  try {
    mkdirSync(path);
  } catch (error) {
    // Another writer may have been quicker. The lock settles that.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  syncFolder(parent);
}

/** For files that nothing refers to. One that stays is removed at the next opening. */
export function removeIfPossible(path: string): void {
  try {
    unlinkSync(path);
  } catch {}
}
