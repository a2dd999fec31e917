import type { Batch } from '../columns/batch.js';
import type { CatalogObject } from './objects.js';
import type { TableSnapshot } from './table.js';

export interface StoredState {
  readonly objects: readonly CatalogObject[];
  /** The highest sequence number that an arrival was given. */
  readonly sequence: number;
}

/** Where a catalog keeps the objects that are not temporary. */
export interface Store {
  /** Whether some rows are only in the journal, from which the next `commit` will move them. */
  readonly hasJournal: boolean;
  /** What is stored, unless the caller has that already. */
  load(): Promise<StoredState | undefined>;
  /** Throws if the store takes no changes. */
  begin(): Transaction;
  close(): void;
}

/** It ends with `journal` or `commit`. Each is durable, or else throws and leaves what was stored before. */
export interface Transaction {
  /** Hears of a batch that `table` has just been given. Gives the table back, perhaps with less of it in memory. */
  appended(table: TableSnapshot, batch: Batch, sequence: number): Promise<TableSnapshot>;
  /** The cheap way to keep a transaction that has only appended. False if the journal has no room for it. */
  journal(): Promise<boolean>;
  /** Stores `state`, and gives its objects back with all of their rows in files. */
  commit(state: StoredState): Promise<readonly CatalogObject[]>;
  /** Clears away what is not part of the stored state, however the transaction went. Never throws. */
  end(): void;
}
