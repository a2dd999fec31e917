import { join } from 'node:path';
import type { OpenFile } from '../../files/parquet/open-file.js';
import { DATA_FOLDER } from './layout.js';

/** The folder of data files, and those of them that are held open so that their removal does not matter. */
export class DataFolder {
  readonly path: string;
  private readonly held = new Set<OpenFile>();
  private readonly unreachable = new FinalizationRegistry((file: OpenFile) => this.release(file));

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

  release(file: OpenFile): void {
    if (this.held.delete(file)) file.close();
  }

  close(): void {
    for (const file of this.held) this.release(file);
  }
}
