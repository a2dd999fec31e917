import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { removeIfPossible } from './durable.js';
import { DATA_FOLDER, dataFileNumber, isJournalFile, NEW_CATALOG_FILE } from './layout.js';

/** Removes what a crash left beside the `listed` data files and the `journal`. Gives the highest file number seen. */
export function clearLeftovers(folder: string, listed: ReadonlySet<string>, journal: string): number {
  removeIfPossible(join(folder, NEW_CATALOG_FILE));
  const present = new Set(readdirSync(join(folder, DATA_FOLDER)).filter((name) => dataFileNumber(name) !== undefined));
  // No crash loses a listed file. The catalog may then be an old copy, and the files that it lacks the only good ones.
  if ([...listed].every((name) => present.has(name))) {
    for (const name of present) if (!listed.has(name)) removeIfPossible(join(folder, DATA_FOLDER, name));
    for (const name of readdirSync(folder))
      if (isJournalFile(name) && name !== journal) removeIfPossible(join(folder, name));
  }
  return [...listed, ...present].reduce((highest, name) => Math.max(highest, dataFileNumber(name) ?? 0), 0);
}
