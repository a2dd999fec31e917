import { join } from 'node:path';
import { SqlError } from '../../errors/sql-error.js';
import type { Store, StoredState } from '../store.js';
import { filesOf, objectsIn, readCatalogText } from './contents.js';
import type { DataFile } from './data-file.js';
import { DataFolder } from './data-folder.js';
import { onDisk } from './faults.js';
import { readJournalText, replayJournal } from './journal-replay.js';
import { CATALOG_FILE, journalName } from './layout.js';
import { parseManifest } from './manifest.js';

/**
 * Reads beside a writer, with no lock and no write. The catalog file is replaced whole, so it always shows whole
 * statements. The data files that it lists are opened at once, so the writer is free to remove them.
 */
export class FolderReader implements Store {
  /** Moving the journal's rows is for a writer to do. */
  readonly hasJournal = false;
  private readonly data: DataFolder;
  private text: string | undefined;
  private journalText: string | undefined;
  private files: readonly DataFile[] = [];

  constructor(private readonly folder: string) {
    this.data = new DataFolder(folder);
  }

  async load(): Promise<StoredState | undefined> {
    for (;;) {
      const text = this.readText();
      if (text === undefined) return undefined;
      const journalPath = join(this.folder, journalName(text));
      const journalText = readJournalText(journalPath);
      // The journal may be missing only because its rows have just moved under a newer catalog.
      if (journalText === undefined && this.readText() !== text) continue;
      if (text === this.text && journalText === this.journalText) return undefined;

      const manifest = parseManifest(text, join(this.folder, CATALOG_FILE));
      const objects = objectsIn(manifest, this.data, this.files);
      const holdsAll = this.hold(objects.flatMap(filesOf));
      // If a file has gone, a newer catalog no longer lists it. If there is none, reading its table will say so.
      if (!holdsAll && this.readText() !== text) continue;
      const state = await replayJournal(journalText, journalPath, { objects, sequence: manifest.lastArrival });
      this.text = text;
      this.journalText = journalText;
      return state;
    }
  }

  begin(): never {
    throw new SqlError('storage', `The database ${this.folder} is open read-only`, {
      hint: 'Only temporary tables and views can be made or changed.',
    });
  }

  close(): void {
    this.data.close();
  }

  private hold(files: readonly DataFile[]): boolean {
    const missing = files.filter((file) => !file.hold());
    const kept = new Set(files);
    for (const file of this.files) if (!kept.has(file)) file.retire();
    this.files = files;
    return missing.length === 0;
  }

  private readText(): string | undefined {
    return onDisk(`read the database ${this.folder}`, () => readCatalogText(this.folder));
  }
}
