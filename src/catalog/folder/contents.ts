import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SqlError } from '../../errors/sql-error.js';
import type { CatalogObject } from '../objects.js';
import { type Chain, extendChain, segmentsOf } from '../segments.js';
import { TableSnapshot } from '../table.js';
import { DataFile } from './data-file.js';
import type { DataFolder } from './data-folder.js';
import { CATALOG_FILE, DATA_FOLDER, isLockFile, NEW_CATALOG_FILE } from './layout.js';
import type { Manifest, ObjectEntry } from './manifest.js';

/** What file systems and tools put into folders that their owners think of as empty. */
const UNASKED_FOR = ['lost+found', '.DS_Store', '.gitkeep', '.gitignore', 'Thumbs.db'];

/** The text of a folder's catalog, or nothing if the folder is empty. A folder that holds something else is refused. */
export function readCatalogText(folder: string): string | undefined {
  const path = join(folder, CATALOG_FILE);
  const names = existsSync(path) ? [CATALOG_FILE] : readdirSync(folder);
  if (names.includes(CATALOG_FILE)) return readFileSync(path, 'utf8');
  const other = names.find((name) => name !== NEW_CATALOG_FILE && !isLockFile(name) && !UNASKED_FOR.includes(name));
  if (other === undefined) return undefined;
  throw new SqlError('storage', `${folder} is not a setsql database: it holds '${other}' but no ${CATALOG_FILE}`, {
    hint:
      other === DATA_FOLDER
        ? `If it was one, restore ${CATALOG_FILE} from a copy.`
        : 'Give --db a new or empty folder.',
  });
}

/** No data file is touched. Those among `known` are used again. */
export function objectsIn(manifest: Manifest, data: DataFolder, known: Iterable<DataFile> = []): CatalogObject[] {
  const byName = new Map(Array.from(known, (file) => [file.entry.name, file]));
  return manifest.objects.map((object) => {
    if (object.kind !== 'table') return object;
    let chain: Chain = null;
    for (const entry of object.files) {
      const old = byName.get(entry.name);
      chain = extendChain(chain, old?.entry.sha256 === entry.sha256 ? old : new DataFile(entry, object.fields, data));
    }
    return new TableSnapshot(object, chain);
  });
}

export function filesOf(object: CatalogObject): DataFile[] {
  return object instanceof TableSnapshot ? segmentsOf(object.files as Chain<DataFile>) : [];
}

/** One entry for each snapshot, so that `formatManifest` knows it again. */
const entries = new WeakMap<CatalogObject, ObjectEntry>();

export function entryOf(object: CatalogObject): ObjectEntry {
  if (object.kind !== 'table') return object;
  const { kind, name, temporary, fields } = object;
  const entry = entries.get(object) ?? {
    kind,
    name,
    temporary,
    fields,
    files: filesOf(object).map((file) => file.entry),
  };
  entries.set(object, entry);
  return entry;
}
