import type { Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { localPath } from '../../../files/io/locate.js';
import type { Candidate, Completion } from './candidates.js';

const list = async (folder: string): Promise<Dirent[]> => readdir(localPath(folder), { withFileTypes: true });

/** The files and folders that continue `typed`, which ends at the cursor. `spell` writes a name for its place. */
export async function completePath(
  typed: string,
  cursor: number,
  spell: (name: string, isFolder: boolean) => string,
): Promise<Completion> {
  const nameStart = typed.lastIndexOf('/') + 1;
  const begun = typed.slice(nameStart);
  const entries = await list(typed.slice(0, nameStart) || '.').catch(() => []);
  const candidates = entries
    .filter(({ name }) => name.startsWith(begun) && (begun !== '' || !name.startsWith('.')))
    .map((entry): Candidate => {
      const label = entry.isDirectory() ? `${entry.name}/` : entry.name;
      return { label, text: spell(label, entry.isDirectory()) };
    });
  return { start: cursor - begun.length, candidates };
}
