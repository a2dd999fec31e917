import { appendFileSync, chmodSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import envPaths from 'env-paths';
import { reasonOf } from '../../errors/system-error.js';
import { makeFolders } from '../../files/io/folders.js';
import { maskSecrets } from './secrets.js';

const KEPT_ENTRIES = 2000;
const LONGEST_SAVED = 100_000;
const OWNER_ONLY = 0o600;

export const historyPath = (): string => join(envPaths('setsql', { suffix: '' }).data, 'history');

const lineOf = (entry: string): string => `${JSON.stringify(entry)}\n`;

/** A line that a crash cut short is skipped. */
function entriesIn(line: string): string[] {
  try {
    const entry: unknown = JSON.parse(line);
    return typeof entry === 'string' ? [entry] : [];
  } catch {
    return [];
  }
}

/** What was typed, oldest first. Its file has a JSON string to a line and is appended to, so shells can share it. */
export class History {
  entries: string[] = [];
  private isSaving = true;

  constructor(
    private readonly path: string,
    private readonly warn: (message: string) => void,
  ) {
    this.withFile(() => this.load());
  }

  add(entry: string): void {
    if (entry === this.entries.at(-1)) return;
    this.entries.push(entry);
    if (entry.length > LONGEST_SAVED) return;
    this.withFile(() => appendFileSync(this.path, lineOf(maskSecrets(entry)), { mode: OWNER_ONLY }));
  }

  private load(): void {
    const { path } = this;
    makeFolders(dirname(path));
    appendFileSync(path, '', { mode: OWNER_ONLY });
    // A link to /dev/null is the usual way to keep no history.
    if (!statSync(path).isFile()) return;
    chmodSync(path, OWNER_ONLY);
    const text = readFileSync(path, 'utf8');
    const saved = text.split('\n').flatMap(entriesIn);
    this.entries = saved.slice(-KEPT_ENTRIES);
    if (saved.length <= 2 * KEPT_ENTRIES && (text === '' || text.endsWith('\n'))) return;
    const rewritten = `${path}.${process.pid}`;
    writeFileSync(rewritten, this.entries.map(lineOf).join(''), { mode: OWNER_ONLY });
    renameSync(rewritten, path);
  }

  private withFile(work: () => void): void {
    try {
      if (this.isSaving) work();
    } catch (error) {
      this.isSaving = false;
      this.warn(`History cannot be kept in ${this.path}: ${reasonOf(error)}`);
    }
  }
}
