import { resolve } from 'node:path';
import { SqlError } from '../errors/sql-error.js';
import { SnapshotCatalog } from './catalog.js';
import type { Catalog } from './objects.js';
import type { Store } from './store.js';

interface CatalogOptions {
  /** Without one, everything stays in memory. */
  readonly folder?: string;
  readonly readOnly?: boolean;
}

export async function openCatalog({ folder, readOnly }: CatalogOptions = {}): Promise<Catalog> {
  if (folder === undefined) return new SnapshotCatalog();
  // An unset shell variable gives this, and it must not come to mean the working folder.
  if (folder === '') throw new SqlError('storage', 'The name of the database folder is empty');
  const catalog = new SnapshotCatalog(await openStore(resolve(folder), readOnly === true));
  try {
    await catalog.refresh();
    return catalog;
  } catch (error) {
    await catalog.close();
    throw error;
  }
}

async function openStore(folder: string, readOnly: boolean): Promise<Store> {
  if (readOnly) return new (await import('./folder/reader.js')).FolderReader(folder);
  return (await import('./folder/writer.js')).FolderWriter.open(folder);
}
