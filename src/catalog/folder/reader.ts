import { join } from 'node:path';
import { SqlError } from '../../errors/sql-error.js';
import type { Store, StoredState } from '../store.js';
import { filesOf, objectsIn, readCatalogText } from './contents.js';
import type { DataFile } from './data-file.js';
import { DataFolder } from './data-folder.js';
import { onDisk } from './faults.js';
import { CATALOG_FILE } from './layout.js';
import { parseManifest } from './manifest.js';

/**
 * Reads beside a writer, with no lock and no write. The catalog file is replaced whole, so it always shows whole
 * statements. The data files that it lists are opened at once, so the writer is free to remove them.
 */
export class FolderReader implements Store {
  private readonly data: DataFolder;
  private text: string | undefined;
  private files: readonly DataFile[] = [];

  constructor(private readonly folder: string) {
    this.data = new DataFolder(folder);
  }

  load(): StoredState | undefined {
    let state: StoredState | undefined;
    // If a file has gone, a newer catalog no longer lists it. If there is none, reading its table will say so.
    for (let text = this.readText(); text !== undefined && text !== this.text; text = this.readText()) {
      const manifest = parseManifest(text, join(this.folder, CATALOG_FILE));
      state = { objects: objectsIn(manifest, this.data, this.files), sequence: manifest.lastArrival };
      const files = new Set(state.objects.flatMap(filesOf));
      const missing = [...files].filter((file) => !file.hold());
      for (const file of this.files) if (!files.has(file)) file.retire();
      this.files = [...files];
      this.text = text;
      if (missing.length === 0) break;
    }
    return state;
  }

  begin(): never {
    throw new SqlError('storage', `The database ${this.folder} is open read-only`, {
      hint: 'Only temporary tables and views can be made or changed.',
    });
  }

  close(): void {
    this.data.close();
  }

  private readText(): string | undefined {
    return onDisk(`read the database ${this.folder}`, () => readCatalogText(this.folder));
  }
}
