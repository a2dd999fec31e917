import { createHash } from 'node:crypto';
import { existsSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { SqlError } from '../../errors/sql-error.js';
import { reasonOf } from '../../errors/system-error.js';
import type { CatalogObject, NewTable } from '../objects.js';
import type { Store, StoredState, Transaction } from '../store.js';
import { appendAsFiles } from './append.js';
import { filesOf, objectsIn, readCatalogText } from './contents.js';
import { DataFile } from './data-file.js';
import { DataFolder } from './data-folder.js';
import { makeFolderDurably, removeIfPossible, syncFolder, writeDurably } from './durable.js';
import { onDisk, storageError } from './faults.js';
import { CATALOG_FILE, dataFileName, dataFileNumber, NEW_CATALOG_FILE } from './layout.js';
import { FolderLock } from './lock.js';
import { formatManifest, type ObjectEntry, parseManifest } from './manifest.js';

const EMPTY_CATALOG = formatManifest({ lastFile: 0, lastArrival: 0, objects: [] });

/**
 * The one writer of a folder. Data files never change, so a statement takes effect in one step: the rename that
 * replaces the catalog. What the new catalog lists is on the disk before that, and what only the old one
 * listed is removed after.
 */
export class FolderWriter implements Store {
  private readonly data: DataFolder;
  private readonly entries = new WeakMap<CatalogObject, ObjectEntry>();
  private unloaded: StoredState | undefined;
  private text: string;
  private files: ReadonlySet<DataFile>;
  private lastFile: number;
  /** Why no more changes are taken. */
  private halt: SqlError | undefined;

  static async open(folder: string): Promise<FolderWriter> {
    let lock: FolderLock | undefined;
    try {
      if (!existsSync(folder)) makeFolderDurably(folder);
      // A folder that is going to be refused must not get so much as a lock file.
      parseManifest(readCatalogText(folder) ?? EMPTY_CATALOG, join(folder, CATALOG_FILE));
      lock = await FolderLock.acquire(folder);
      return new FolderWriter(folder, lock);
    } catch (error) {
      lock?.release();
      throw storageError(`open the database ${folder}`, error);
    }
  }

  private constructor(
    private readonly folder: string,
    private readonly lock: FolderLock,
  ) {
    const text = readCatalogText(folder);
    if (text === undefined) this.replaceCatalog(EMPTY_CATALOG);
    // A killed writer may not have synced its last rename, and the files that are about to go depend on it.
    syncFolder(folder);
    this.data = new DataFolder(folder);
    makeFolderDurably(this.data.path);
    this.text = text ?? EMPTY_CATALOG;
    const manifest = parseManifest(this.text, join(folder, CATALOG_FILE));
    this.unloaded = { objects: objectsIn(manifest, this.data), sequence: manifest.lastArrival };
    this.files = new Set(this.unloaded.objects.flatMap(filesOf));
    this.lastFile = manifest.lastFile;
    this.clearLeftovers();
  }

  load(): StoredState | undefined {
    const state = this.unloaded;
    this.unloaded = undefined;
    return state;
  }

  begin(): Transaction {
    if (this.halt) throw this.halt;
    const made: string[] = [];
    const filesBefore = this.files;
    return {
      append: (table, rows, sequence) =>
        appendAsFiles(table, rows, sequence, (pieces, count) =>
          this.writing(() => this.saveFile(table, pieces, count, made)),
        ),
      commit: (state) => this.writing(() => this.commit(state, made.length > 0)),
      end: () => this.clearAfter(filesBefore, made),
    };
  }

  close(): void {
    this.halt = new SqlError('storage', `The database ${this.folder} has been closed`);
    this.data.close();
    this.lock.release();
  }

  private clearLeftovers(): void {
    removeIfPossible(join(this.folder, NEW_CATALOG_FILE));
    const listed = new Set(Array.from(this.files, (file) => file.entry.name));
    const present = new Set(readdirSync(this.data.path));
    // No crash loses a listed file. The catalog may then be an old copy, and the files that it lacks the only good ones.
    const isWhole = [...listed].every((name) => present.has(name));
    for (const name of new Set([...listed, ...present])) {
      const number = dataFileNumber(name);
      if (number === undefined) continue;
      this.lastFile = Math.max(this.lastFile, number);
      if (isWhole && !listed.has(name)) removeIfPossible(this.data.pathOf(name));
    }
  }

  private writing<Result>(action: () => Result): Result {
    this.lock.check();
    return onDisk(`write to the database ${this.folder}`, action);
  }

  private saveFile(table: NewTable, pieces: readonly Uint8Array[], rows: number, made: string[]): DataFile {
    const name = dataFileName(table.name, ++this.lastFile);
    if (dataFileNumber(name) === undefined) throw new SqlError('storage', `${this.folder} has run out of file numbers`);
    made.push(name);
    writeDurably(this.data.pathOf(name), pieces);
    const sha256 = pieces.reduce((hash, piece) => hash.update(piece), createHash('sha256')).digest('hex');
    const bytes = pieces.reduce((sum, piece) => sum + piece.length, 0);
    return new DataFile({ name, rows, bytes, sha256 }, table.fields, this.data);
  }

  private commit({ objects, sequence }: StoredState, hasNewFiles: boolean): void {
    const entries = objects.map((object) => this.entryOf(object));
    const text = formatManifest({ lastFile: this.lastFile, lastArrival: sequence, objects: entries });
    if (hasNewFiles) syncFolder(this.data.path);
    this.replaceCatalog(text);
    try {
      syncFolder(this.folder);
    } catch (error) {
      this.takeBack();
      throw error;
    }
    this.text = text;
    this.files = new Set(objects.flatMap(filesOf));
  }

  private entryOf(object: CatalogObject): ObjectEntry {
    if (object.kind !== 'table') return object;
    const { kind, name, temporary, fields } = object;
    const entry = this.entries.get(object) ?? {
      kind,
      name,
      temporary,
      fields,
      files: filesOf(object).map((file) => file.entry),
    };
    this.entries.set(object, entry);
    return entry;
  }

  private replaceCatalog(text: string): void {
    const path = join(this.folder, NEW_CATALOG_FILE);
    try {
      writeDurably(path, [text]);
      this.lock.check();
      renameSync(path, join(this.folder, CATALOG_FILE));
    } catch (error) {
      if (this.lock.isHeld) removeIfPossible(path);
      throw error;
    }
  }

  /** The new catalog shows but may not last, and a failed statement must change nothing. */
  private takeBack(): void {
    try {
      this.replaceCatalog(this.text);
      syncFolder(this.folder);
    } catch (error) {
      this.halt = new SqlError('storage', `The database ${this.folder} takes no more changes: ${reasonOf(error)}`, {
        hint: 'The statement that first failed is there either whole or not at all. Open the database again to see which.',
        cause: error,
      });
      throw this.halt;
    }
  }

  private clearAfter(filesBefore: ReadonlySet<DataFile>, made: readonly string[]): void {
    // Either catalog may be the one that lasts, or the folder is another writer's by now.
    if (this.halt || !this.lock.isHeld) return;
    for (const file of filesBefore) {
      if (this.files.has(file)) continue;
      file.retire();
      removeIfPossible(this.data.pathOf(file.entry.name));
    }
    const listed = new Set(Array.from(this.files, (file) => file.entry.name));
    for (const name of made) if (!listed.has(name)) removeIfPossible(this.data.pathOf(name));
  }
}
