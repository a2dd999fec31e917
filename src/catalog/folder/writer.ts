import { createHash } from 'node:crypto';
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { SqlError } from '../../errors/sql-error.js';
import { reasonOf } from '../../errors/system-error.js';
import type { NewTable } from '../objects.js';
import type { Store, StoredState, Transaction } from '../store.js';
import { entryOf, filesOf, objectsIn, readCatalogText } from './contents.js';
import { DataFile } from './data-file.js';
import { DataFolder } from './data-folder.js';
import { makeFolderDurably, removeIfPossible, syncFolder, writeDurably } from './durable.js';
import { onDisk, storageError } from './faults.js';
import { Journal } from './journal.js';
import { readJournalText, replayJournal } from './journal-replay.js';
import { CATALOG_FILE, dataFileName, journalName, LAST_FILE_NUMBER, NEW_CATALOG_FILE } from './layout.js';
import { clearLeftovers } from './leftovers.js';
import { FolderLock } from './lock.js';
import { formatManifest, parseManifest } from './manifest.js';
import { FolderTransaction } from './transaction.js';

const EMPTY_CATALOG = formatManifest({ lastFile: 0, lastArrival: 0, objects: [] });

/**
 * The one writer of a folder. Data files never change, so a statement takes effect in one step: a line added to
 * the journal, or the rename that replaces the catalog. What a new catalog lists is on the disk before that,
 * and what only the old one needed is removed after.
 */
export class FolderWriter implements Store {
  private readonly data: DataFolder;
  private unloaded: StoredState | undefined;
  private text: string;
  private journal: Journal;
  private files: ReadonlySet<DataFile>;
  private lastFile: number;
  /** The files that the transaction under way has made, and once it has committed, those that it has replaced. */
  private unlisted: string[] = [];
  /** Why no more changes are taken. */
  private halt: SqlError | undefined;

  static async open(folder: string): Promise<FolderWriter> {
    let lock: FolderLock | undefined;
    try {
      makeFolderDurably(folder);
      // A folder that is going to be refused must not get so much as a lock file.
      parseManifest(readCatalogText(folder) ?? EMPTY_CATALOG, join(folder, CATALOG_FILE));
      lock = await FolderLock.acquire(folder);
      const writer = new FolderWriter(folder, lock);
      const { path } = writer.journal;
      writer.unloaded = await replayJournal(readJournalText(path), path, writer.unloaded as StoredState);
      return writer;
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
    // A killed writer may not have synced its last rename, and the removal of leftovers depends on it.
    syncFolder(folder);
    this.data = new DataFolder(folder);
    makeFolderDurably(this.data.path);
    this.text = text ?? EMPTY_CATALOG;
    const manifest = parseManifest(this.text, join(folder, CATALOG_FILE));
    this.unloaded = { objects: objectsIn(manifest, this.data), sequence: manifest.lastArrival };
    this.files = new Set(this.unloaded.objects.flatMap(filesOf));
    const journal = journalName(this.text);
    this.journal = new Journal(join(folder, journal), existsSync(join(folder, journal)));
    const listed = new Set(Array.from(this.files, (file) => file.entry.name));
    this.lastFile = Math.max(manifest.lastFile, clearLeftovers(folder, listed, journal));
  }

  get hasJournal(): boolean {
    return this.journal.exists;
  }

  get journalHasRoom(): boolean {
    return this.journal.hasRoom;
  }

  async load(): Promise<StoredState | undefined> {
    const state = this.unloaded;
    this.unloaded = undefined;
    return state;
  }

  begin(): Transaction {
    if (this.halt) throw this.halt;
    return new FolderTransaction(this);
  }

  close(): void {
    this.halt = new SqlError('storage', `The database ${this.folder} has been closed`);
    this.journal.close();
    this.data.close();
    this.lock.release();
  }

  saveFile(table: NewTable, pieces: readonly Uint8Array[], rows: number): DataFile {
    if (this.lastFile >= LAST_FILE_NUMBER) throw new SqlError('storage', `${this.folder} has run out of file numbers`);
    const name = dataFileName(table.name, ++this.lastFile);
    this.unlisted.push(this.data.pathOf(name));
    this.writing(() => writeDurably(this.data.pathOf(name), pieces));
    const sha256 = pieces.reduce((hash, piece) => hash.update(piece), createHash('sha256')).digest('hex');
    const bytes = pieces.reduce((sum, piece) => sum + piece.length, 0);
    return new DataFile({ name, rows, bytes, sha256 }, table.fields, this.data);
  }

  addToJournal(appends: readonly object[]): void {
    this.writing(() =>
      this.orTakeBack(
        () => this.journal.add(appends),
        () => this.journal.takeBack(),
      ),
    );
    // Whoever took the lock in the meantime may have read the journal without this line.
    this.lock.check();
  }

  commit({ objects, sequence }: StoredState): void {
    const hasNewFiles = this.unlisted.length > 0;
    // Using up a number makes the text differ from every earlier one, and so the journal's name.
    if (!hasNewFiles) this.lastFile++;
    const text = formatManifest({ lastFile: this.lastFile, lastArrival: sequence, objects: objects.map(entryOf) });
    this.writing(() => {
      if (hasNewFiles) syncFolder(this.data.path);
      this.replaceCatalog(text);
      this.orTakeBack(
        () => syncFolder(this.folder),
        () => {
          this.replaceCatalog(this.text);
          syncFolder(this.folder);
        },
      );
    });
    this.moveOnTo(text, new Set(objects.flatMap(filesOf)));
  }

  removeUnlisted(): void {
    const paths = this.unlisted.splice(0);
    // After a halt either catalog may be the one that lasts, and without the lock the names may be another writer's.
    if (paths.length > 0 && !this.halt && this.lock.isHeld) paths.forEach(removeIfPossible);
  }

  private moveOnTo(text: string, files: ReadonlySet<DataFile>): void {
    const replaced = [...this.files].filter((file) => !files.has(file));
    for (const file of replaced) file.retire();
    const listed = new Set(Array.from(files, (file) => file.path));
    this.unlisted = [...this.unlisted.filter((path) => !listed.has(path)), ...replaced.map((file) => file.path)];
    if (this.journal.exists) this.unlisted.push(this.journal.path);
    this.journal.close();
    this.journal = new Journal(join(this.folder, journalName(text)), false);
    this.text = text;
    this.files = files;
  }

  private writing(action: () => void): void {
    this.lock.check();
    onDisk(`write to the database ${this.folder}`, action);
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

  /** For a step that may have shown its effect by the time it fails. A failed statement must change nothing. */
  private orTakeBack(step: () => void, takeBack: () => void): void {
    try {
      step();
    } catch (error) {
      try {
        takeBack();
      } catch (cause) {
        const hint = 'The statement that first failed is there whole or not at all. Open the database again to see.';
        this.halt = new SqlError('storage', `The database ${this.folder} takes no more changes: ${reasonOf(cause)}`, {
          hint,
          cause,
        });
      }
      throw this.halt ?? error;
    }
  }
}
