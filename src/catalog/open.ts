import { SqlError } from '../errors/sql-error.js';
import { SnapshotCatalog } from './catalog.js';
import type { Catalog } from './objects.js';

export interface CatalogOptions {
  /** Without one, everything stays in memory. */
  readonly folder?: string;
  readonly readOnly?: boolean;
}

export async function openCatalog({ folder }: CatalogOptions = {}): Promise<Catalog> {
  if (folder === undefined) return new SnapshotCatalog();
  throw new SqlError('unsupported', 'Database folders are not supported yet');
}
