import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { allocateBytes } from '../../columns/memory.js';
import { SqlError } from '../../errors/sql-error.js';
import { reasonOf } from '../../errors/system-error.js';
import type { RandomAccess } from './footer.js';

/** A file that stays readable while it is open, even if it is replaced or removed. */
export class OpenFile implements RandomAccess {
  readonly size: number;
  private readonly descriptor: number;
  private users = 1;

  constructor(readonly name: string) {
    this.descriptor = this.attempt(() => openSync(name, 'r'));
    this.size = fstatSync(this.descriptor).size;
  }

  /** Changes when the file does. */
  version(): string {
    const { ino, size, mtimeNs, ctimeNs } = fstatSync(this.descriptor, { bigint: true });
    return `${ino} ${size} ${mtimeNs} ${ctimeNs}`;
  }

  read(position: number, length: number, into = allocateBytes(length)): Uint8Array {
    for (let filled = 0; filled < length; ) {
      const count = this.attempt(() => readSync(this.descriptor, into, filled, length - filled, position + filled));
      if (count === 0)
        throw new SqlError('file', `Cannot read ${this.name}: it became shorter while it was being read`);
      filled += count;
    }
    return into.subarray(0, length);
  }

  /** Adds a user, who must call `close` too. */
  share(): this {
    if (this.users === 0) throw new SqlError('file', `Cannot read ${this.name}: it has been closed`);
    this.users++;
    return this;
  }

  close(): void {
    if (--this.users === 0) closeSync(this.descriptor);
  }

  private attempt<T>(call: () => T): T {
    try {
      return call();
    } catch (error) {
      throw new SqlError('file', `Cannot read ${this.name}: ${reasonOf(error)}`, { cause: error });
    }
  }
}
