import { SqlError } from '../errors/sql-error.js';
import { keyOf, Namespace } from './namespace.js';
import type { Catalog, CatalogChange, CatalogObject, Named, Rows } from './objects.js';
import type { Store, Transaction } from './store.js';
import { TableSnapshot } from './table.js';

/** What a commit has done so far, by `keyOf`. A dropped name has no object. */
type Draft = Map<string, { readonly target: Named; readonly object: CatalogObject | undefined }>;

const targetOf = (change: CatalogChange): Named => (change.kind === 'create' ? change.object : change.target);

/** Only a burst of more commits than this uses the store's journal, so that a folder is plain files at other times. */
const COMMITS_BEFORE_JOURNAL = 4;
/** A pause of this length ends a burst. */
const PAUSE_MILLIS = 500;

/** A commit builds new snapshots on the side, and shows them only once nothing more can fail. */
export class SnapshotCatalog implements Catalog {
  private readonly names = new Namespace();
  private lastTurn: Promise<unknown> = Promise.resolve();
  private sequence = 0;
  private lastAppendedTo: string | undefined;
  private commitsInBurst = 0;
  private pause: NodeJS.Timeout | undefined;

  /** With no store, everything stays in memory. */
  constructor(private readonly store?: Store) {}

  find(name: string): readonly CatalogObject[] {
    return this.names.find(name);
  }

  list(): readonly CatalogObject[] {
    return this.names.list();
  }

  commit(changes: readonly CatalogChange[]): Promise<void> {
    const isStored = changes.some((change) => !targetOf(change).temporary);
    return this.takeTurn(() => this.commitNow(changes, isStored ? this.store?.begin() : undefined));
  }

  async refresh(): Promise<void> {
    const state = await this.store?.load();
    if (!state) return;
    for (const object of this.names.list()) if (!object.temporary) this.names.set(object, undefined);
    for (const object of state.objects) this.names.set(object, object);
    this.sequence = Math.max(this.sequence, state.sequence);
    this.lastAppendedTo = undefined;
    await this.endBurst();
  }

  async close(): Promise<void> {
    await this.endBurst();
    await this.takeTurn(async () => this.store?.close());
  }

  private extendBurst(): void {
    this.commitsInBurst++;
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.endBurst(), PAUSE_MILLIS).unref();
  }

  private endBurst(): Promise<void> {
    return this.takeTurn(async () => {
      try {
        if (this.store?.hasJournal) await this.commitNow([], this.store.begin());
      } catch {
        // The rows are as safe in the journal, and the next commit will try again.
      }
      clearTimeout(this.pause);
      this.commitsInBurst = 0;
    });
  }

  private takeTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.lastTurn.then(work);
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  private async commitNow(changes: readonly CatalogChange[], transaction: Transaction | undefined): Promise<void> {
    try {
      const draft: Draft = new Map();
      for (const change of changes) {
        const target = targetOf(change);
        const drafted = draft.get(keyOf(target));
        const current = drafted ? drafted.object : this.names.get(target);
        draft.set(keyOf(target), { target, object: await this.apply(change, current, transaction) });
      }
      const stored = transaction ? await this.persist(changes, draft, transaction) : [];
      for (const { target, object } of draft.values()) this.names.set(target, object);
      for (const object of stored) if (object !== this.names.get(object)) this.names.set(object, object);
    } finally {
      transaction?.end();
    }
  }

  private async persist(
    changes: readonly CatalogChange[],
    draft: Draft,
    transaction: Transaction,
  ): Promise<readonly CatalogObject[]> {
    this.extendBurst();
    const onlyAppends = changes.length > 0 && changes.every((change) => change.kind === 'append');
    if (this.commitsInBurst > COMMITS_BEFORE_JOURNAL && onlyAppends && (await transaction.journal())) return [];
    const untouched = this.names.list().filter((object) => !draft.has(keyOf(object)));
    const drafted = [...draft.values()].flatMap(({ object }) => object ?? []);
    const objects = [...untouched, ...drafted].filter((object) => !object.temporary);
    return transaction.commit({ objects, sequence: this.sequence });
  }

  private async apply(
    change: CatalogChange,
    current: CatalogObject | undefined,
    transaction: Transaction | undefined,
  ): Promise<CatalogObject | undefined> {
    const { name } = targetOf(change);
    if (change.kind === 'create') {
      if (current) throw new SqlError('name', `A table or view named '${name}' already exists`);
      return change.object.kind === 'table' ? new TableSnapshot(change.object) : change.object;
    }
    if (!current) throw new SqlError('name', `There is no table or view named '${name}'`);
    if (change.kind === 'drop') return undefined;
    if (!(current instanceof TableSnapshot)) throw new SqlError('invalid', `'${name}' holds no rows of its own`);
    return this.append(change.kind === 'replace' ? new TableSnapshot(current) : current, change.rows, transaction);
  }

  private async append(start: TableSnapshot, rows: Rows, transaction: Transaction | undefined): Promise<TableSnapshot> {
    if (this.lastAppendedTo !== keyOf(start)) this.sequence++;
    this.lastAppendedTo = keyOf(start);
    const { sequence } = this;
    let table = start;
    for await (const batch of rows) {
      if (batch.length === 0) continue;
      table = table.withBatch(batch, sequence);
      if (transaction && !table.temporary) table = await transaction.appended(table, batch, sequence);
    }
    return table;
  }
}
