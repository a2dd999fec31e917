import { SqlError } from '../errors/sql-error.js';
import { appendInMemory, type MemorySegment } from './memory-segment.js';
import { keyOf, Namespace } from './namespace.js';
import type { Catalog, CatalogChange, CatalogObject, Named, Rows } from './objects.js';
import type { Chain } from './segments.js';
import type { Store, Transaction } from './store.js';
import { TableSnapshot } from './table.js';

/** What a commit has done so far, by `keyOf`. A dropped name has no object. */
type Draft = Map<string, { readonly target: Named; readonly object: CatalogObject | undefined }>;

const targetOf = (change: CatalogChange): Named => (change.kind === 'create' ? change.object : change.target);

/** A commit builds new snapshots on the side, and shows them only once nothing more can fail. */
export class SnapshotCatalog implements Catalog {
  private readonly names = new Namespace();
  private lastTurn: Promise<unknown> = Promise.resolve();
  private sequence = 0;
  private lastAppendedTo: string | undefined;

  /** With no store, everything stays in memory. */
  constructor(private readonly store?: Store) {}

  find(name: string): readonly CatalogObject[] {
    return this.names.find(name);
  }

  list(): readonly CatalogObject[] {
    return this.names.list();
  }

  commit(changes: readonly CatalogChange[]): Promise<void> {
    return this.takeTurn(() => this.commitNow(changes));
  }

  async refresh(): Promise<void> {
    const state = this.store?.load();
    if (!state) return;
    for (const object of this.names.list()) if (!object.temporary) this.names.set(object, undefined);
    for (const object of state.objects) this.names.set(object, object);
    this.sequence = Math.max(this.sequence, state.sequence);
    this.lastAppendedTo = undefined;
  }

  close(): Promise<void> {
    return this.takeTurn(async () => this.store?.close());
  }

  private takeTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.lastTurn.then(work);
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  private async commitNow(changes: readonly CatalogChange[]): Promise<void> {
    const transaction = changes.every((change) => targetOf(change).temporary) ? undefined : this.store?.begin();
    try {
      const draft: Draft = new Map();
      for (const change of changes) {
        const target = targetOf(change);
        const drafted = draft.get(keyOf(target));
        const current = drafted ? drafted.object : this.names.get(target);
        draft.set(keyOf(target), { target, object: await this.apply(change, current, transaction) });
      }
      transaction?.commit({ objects: this.lastingObjectsAfter(draft), sequence: this.sequence });
      for (const { target, object } of draft.values()) this.names.set(target, object);
    } finally {
      transaction?.end();
    }
  }

  private async apply(
    change: CatalogChange,
    current: CatalogObject | undefined,
    transaction: Transaction | undefined,
  ): Promise<CatalogObject | undefined> {
    const { name } = targetOf(change);
    if (change.kind === 'create') {
      if (current) throw new SqlError('name', `A table or view named '${name}' already exists`);
      return change.object.kind === 'table' ? new TableSnapshot(change.object, null) : change.object;
    }
    if (!current) throw new SqlError('name', `There is no table or view named '${name}'`);
    if (change.kind === 'drop') return undefined;
    if (!(current instanceof TableSnapshot)) throw new SqlError('invalid', `'${name}' holds no rows of its own`);
    const table = change.kind === 'replace' ? new TableSnapshot(current, null) : current;
    return new TableSnapshot(table, await this.append(table, change.rows, transaction));
  }

  private append(table: TableSnapshot, rows: Rows, transaction: Transaction | undefined): Promise<Chain> {
    if (this.lastAppendedTo !== keyOf(table)) this.sequence++;
    this.lastAppendedTo = keyOf(table);
    if (transaction && !table.temporary) return transaction.append(table, rows, this.sequence);
    return appendInMemory(table.chain as Chain<MemorySegment>, rows, this.sequence);
  }

  private lastingObjectsAfter(draft: Draft): CatalogObject[] {
    const untouched = this.names.list().filter((object) => !draft.has(keyOf(object)));
    const drafted = [...draft.values()].flatMap(({ object }) => object ?? []);
    return [...untouched, ...drafted].filter((object) => !object.temporary);
  }
}
