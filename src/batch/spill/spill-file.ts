import { closeSync, mkdtempSync, openSync, readSync, rmSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SqlError } from '../../errors/sql-error.js';
import { reasonOf } from '../../errors/system-error.js';

const openFiles = new Set<SpillFile>();

function closeAll(): void {
  for (const file of openFiles) file.close();
}

/** A file that only grows, in a private temporary folder. Any thread can read it by its descriptor. */
export class SpillFile {
  readonly descriptor: number;
  private readonly folder: string;
  private size = 0;

  constructor() {
    this.folder = onDisk(() => mkdtempSync(join(tmpdir(), 'setsql-')));
    const path = join(this.folder, 'spill');
    try {
      this.descriptor = openSync(path, 'wx+', 0o600);
      // Without a name, the rows leave the disk even if the process is killed.
      if (process.platform !== 'win32') unlinkSync(path);
    } catch (error) {
      this.removeFolder();
      throw spillError(error);
    }
    if (openFiles.add(this).size === 1) process.on('exit', closeAll);
  }

  /** Gives the position at which the data starts. */
  append(data: Uint8Array | Int32Array): number {
    const position = this.size;
    for (let done = 0; done < data.byteLength; ) {
      done += onDisk(() => writeSync(this.descriptor, data, done, data.byteLength - done, position + done));
    }
    this.size += data.byteLength;
    return position;
  }

  close(): void {
    if (!openFiles.delete(this)) return;
    if (openFiles.size === 0) process.off('exit', closeAll);
    closeSync(this.descriptor);
    this.removeFolder();
  }

  private removeFolder(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** Fills `target` from a spill file. */
export function readSpilled<Data extends Uint8Array | Int32Array>(
  descriptor: number,
  position: number,
  target: Data,
): Data {
  for (let done = 0; done < target.byteLength; ) {
    const read = onDisk(() => readSync(descriptor, target, done, target.byteLength - done, position + done));
    if (read === 0) throw spillError(new Error('the file was cut short'));
    done += read;
  }
  return target;
}

function onDisk<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw spillError(error);
  }
}

function spillError(cause: unknown): SqlError {
  return new SqlError('file', `Cannot spill rows past the memory limit to ${tmpdir()}: ${reasonOf(cause)}`, {
    hint: 'Point TMPDIR at a folder with room, or raise --memory-limit.',
    cause,
  });
}
