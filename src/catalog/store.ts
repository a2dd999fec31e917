import type { CatalogObject, Rows } from './objects.js';
import type { Chain } from './segments.js';
import type { TableSnapshot } from './table.js';

export interface StoredState {
  readonly objects: readonly CatalogObject[];
  /** The highest sequence number that an arrival was given. */
  readonly sequence: number;
}

/** Where a catalog keeps the objects that are not temporary. */
export interface Store {
  /** What is stored, unless the caller has that already. */
  load(): StoredState | undefined;
  /** Throws if the store takes no changes. */
  begin(): Transaction;
  close(): void;
}

export interface Transaction {
  /** The table's segments with `rows` added. Nothing shows before `commit`. */
  append(table: TableSnapshot, rows: Rows, sequence: number): Promise<Chain>;
  /** Makes `state` the stored state, durably, or throws and leaves the old one. */
  commit(state: StoredState): void;
  /** Clears away what is not part of the stored state, whether or not there was a commit. Never throws. */
  end(): void;
}
