import type { Batch } from '../../columns/batch.js';
import { compactBytes } from '../../columns/rebatch.js';
import type { CatalogObject } from '../objects.js';
import type { StoredState, Transaction } from '../store.js';
import { TableSnapshot } from '../table.js';
import { flushTable } from './flush.js';
import { type Append, encodeAppends } from './journal.js';
import type { FolderWriter } from './writer.js';

/** A statement's rows are cut into files of about this size before compression, which bounds its memory. */
const FILE_BYTES = 32 * 1024 * 1024;
/** Rows of more bytes are worth a file of their own. */
const MOST_JOURNAL_BYTES = 256 * 1024;
/** About what the journal spends on a batch beside its rows. */
const APPEND_BYTES = 512;

/** Decides where one statement's rows go. The writer does the writing. */
export class FolderTransaction implements Transaction {
  private readonly appends: Append[] = [];
  private bytes = 0;

  constructor(private readonly writer: FolderWriter) {}

  async appended(table: TableSnapshot, batch: Batch, sequence: number): Promise<TableSnapshot> {
    this.bytes += APPEND_BYTES + compactBytes(batch);
    if (this.bytes <= MOST_JOURNAL_BYTES) this.appends.push({ table, batch, sequence });
    const isLarge = this.bytes > MOST_JOURNAL_BYTES && (table.memory?.bytes ?? 0) >= FILE_BYTES;
    return isLarge ? this.flush(table) : table;
  }

  async journal(): Promise<boolean> {
    if (this.bytes > MOST_JOURNAL_BYTES || !this.writer.journalHasRoom) return false;
    this.writer.addToJournal(await encodeAppends(this.appends));
    return true;
  }

  async commit({ objects, sequence }: StoredState): Promise<CatalogObject[]> {
    const flushed: CatalogObject[] = [];
    for (const object of objects)
      flushed.push(object instanceof TableSnapshot && object.memory ? await this.flush(object) : object);
    this.writer.commit({ objects: flushed, sequence });
    return flushed;
  }

  end(): void {
    this.writer.removeUnlisted();
  }

  private flush(table: TableSnapshot): Promise<TableSnapshot> {
    return flushTable(table, (...file) => this.writer.saveFile(...file));
  }
}
