import { join } from 'node:path';
import type { OpenFile } from '../../files/parquet/open-file.js';
import { collectGarbage } from '../../runtime/garbage.js';
import { DATA_FOLDER } from './layout.js';

const WORTH_COLLECTING_BYTES = 16 * 1024 * 1024;

/** The folder of data files, and those of them that are held open so that their removal does not matter. */
export class DataFolder {
  readonly path: string;
  private readonly held = new Set<OpenFile>();
  private readonly unreachable = new FinalizationRegistry((file: OpenFile) => this.release(file));
  private retiredBytes = 0;

  constructor(database: string) {
    this.path = join(database, DATA_FOLDER);
  }

  pathOf(name: string): string {
    return join(this.path, name);
  }

  /** Keeps `file` open for as long as anything refers to `user`. */
  hold(file: OpenFile, user: object): void {
    this.held.add(file);
    this.unreachable.register(user, file);
  }

  /** A removed file fills the disk while it is held, and an idle shell might never notice that it is unreachable. */
  noteRetired(bytes: number): void {
    const wasDue = this.retiredBytes >= WORTH_COLLECTING_BYTES;
    this.retiredBytes += bytes;
    if (wasDue || this.retiredBytes < WORTH_COLLECTING_BYTES) return;
    setTimeout(() => {
      this.retiredBytes = 0;
      collectGarbage('major');
    }).unref();
  }

  release(file: OpenFile): void {
    if (this.held.delete(file)) file.close();
  }

  close(): void {
    for (const file of this.held) this.release(file);
  }
}
