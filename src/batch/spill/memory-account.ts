import { type Span, SqlError } from '../../errors/sql-error.js';
import type { RunContext } from '../../runtime/context.js';
import { SpillFile } from './spill-file.js';

/** What all the operators of a statement hold between them, in bytes. */
interface MemoryBudget {
  readonly limit: number;
  held: number;
  /** The part of `held` that could not go to disk. */
  pinned: number;
}

export const budgetOf = ({ memoryLimit }: RunContext): MemoryBudget => ({ limit: memoryLimit, held: 0, pinned: 0 });

const MB = 1024 * 1024;

/** Rows go to disk past this share of the limit. The rest is for batches under way and for working memory. */
const HELD_SHARE = 0.5;
const WORKING_SHARE = 1 / 16;
const LEAST_WORKING_BYTES = MB;
/** Well below the 2 GB that the offsets of one text column can reach. */
const MOST_WORKING_BYTES = 512 * MB;

/** One operator's share of the budget, and its temporary file. Closing it gives both back. */
export class MemoryAccount {
  private held = 0;
  private pinned = 0;
  private spillFile: SpillFile | undefined;

  constructor(private readonly budget: MemoryBudget) {}

  /** How much an operator that works piece by piece should take on at once. */
  get workingBytes(): number {
    return Math.min(Math.max(this.budget.limit * WORKING_SHARE, LEAST_WORKING_BYTES), MOST_WORKING_BYTES);
  }

  get file(): SpillFile {
    this.spillFile ??= new SpillFile();
    return this.spillFile;
  }

  /** Takes room for data that can go to disk instead, if there is room. */
  tryHold(bytes: number): boolean {
    if (this.budget.held + bytes > this.budget.limit * HELD_SHARE) return false;
    this.hold(bytes);
    return true;
  }

  /** Counts the few bytes a row that an operator keeps even when it spills. They push other data to disk. */
  hold(bytes: number): void {
    this.held += bytes;
    this.budget.held += bytes;
  }

  /** Takes room for data that cannot go to disk, or gives it back if `bytes` is negative. */
  pin(bytes: number, holder: string, span?: Span): void {
    this.hold(bytes);
    this.pinned += bytes;
    this.budget.pinned += bytes;
    if (bytes <= 0 || this.budget.pinned <= Math.max(this.budget.limit, LEAST_WORKING_BYTES)) return;
    const message = `${holder} cannot spill to disk, and is past the memory limit of ${sizeText(this.budget.limit)}`;
    throw new SqlError('limit', message, { span, hint: 'Raise it with --memory-limit.' });
  }

  close(): void {
    this.budget.held -= this.held;
    this.budget.pinned -= this.pinned;
    this.spillFile?.close();
  }
}

function sizeText(bytes: number): string {
  const units = ['bytes', 'KB', 'MB', 'GB'];
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power]}`;
}
