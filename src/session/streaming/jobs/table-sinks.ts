import { keyOf } from '../../../catalog/namespace.js';
import type { Catalog, CatalogChange, Named, Table } from '../../../catalog/objects.js';
import type { ChangeBatch } from '../../../columns/batch.js';
import type { RunContext } from '../../../runtime/context.js';
import { foldChanges, hasRetractions } from '../../../stream/fold.js';

interface Backlog {
  readonly target: Named;
  readonly changelog: ChangeBatch[];
  rows: number;
  retracts: boolean;
}

/** Rewriting a table is put off until it has this many rows for each change that waits, or fewer. */
const ROWS_REWRITTEN_PER_CHANGE = 4;

/**
 * The changes that jobs have made for ordinary tables, until they are committed. A retraction costs a rewrite of the
 * table, so one in memory collects them for as long as nothing reads it: that keeps the cost of a change constant.
 */
export class TableSinks {
  private readonly backlogs = new Map<string, Backlog>();

  constructor(
    private readonly catalog: Catalog,
    private readonly isStored: (table: Named) => boolean,
  ) {}

  latest({ name, temporary }: Named): Table {
    return this.catalog.find(name).find((object) => object.name === name && object.temporary === temporary) as Table;
  }

  add(target: Named, changelog: readonly ChangeBatch[]): void {
    const backlog = this.backlogs.get(keyOf(target)) ?? { target, changelog: [], rows: 0, retracts: false };
    for (const changes of changelog) {
      backlog.changelog.push(changes);
      backlog.rows += changes.length;
      backlog.retracts ||= hasRetractions(changes);
    }
    if (backlog.rows > 0) this.backlogs.set(keyOf(target), backlog);
  }

  /** Whether a table with this name, in any letter case, is behind its job. */
  isBehind(name?: string): boolean {
    return [...this.backlogs.values()].some(({ target }) => !name || target.name.toLowerCase() === name.toLowerCase());
  }

  /**
   * Commits `others` together with the backlogs that are due: all of them, those that must outlast the process,
   * or only those that have become cheap. If that fails the backlogs are lost, and so must their jobs be.
   */
  async commit(due: 'all' | 'stored' | 'cheap', others: readonly CatalogChange[], context: RunContext): Promise<void> {
    const changes = [...others];
    for (const [key, backlog] of this.backlogs) {
      const stored = this.isStored(backlog.target);
      const table = this.latest(backlog.target);
      const cheap = !backlog.retracts || backlog.rows * ROWS_REWRITTEN_PER_CHANGE >= table.estimatedRows;
      if (due !== 'all' && (stored ? due !== 'stored' : !cheap)) continue;
      this.backlogs.delete(key);
      changes.push(await changeFor(table, backlog, context));
    }
    if (changes.length > 0) await this.catalog.commit(changes);
  }
}

async function changeFor(table: Table, { changelog, retracts }: Backlog, context: RunContext): Promise<CatalogChange> {
  const before: ChangeBatch[] = [];
  if (retracts) for await (const batch of table.scan([...table.fields.keys()], context)) before.push(batch);
  const rows = foldChanges([...before, ...changelog]);
  return { kind: retracts ? 'replace' : 'append', target: table, rows };
}
