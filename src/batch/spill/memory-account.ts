import type { RunContext } from '../../runtime/context.js';
import { SpillFile } from './spill-file.js';

/** What all the operators of a statement hold between them, in bytes. */
interface MemoryBudget {
  readonly limit: number;
  held: number;
}

export const budgetOf = ({ memoryLimit }: RunContext): MemoryBudget => ({ limit: memoryLimit, held: 0 });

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
  private readonly children = new Set<MemoryAccount>();
  private spillFile: SpillFile | undefined;

  constructor(
    private readonly budget: MemoryBudget,
    private readonly parent?: MemoryAccount,
  ) {}

  /** An account for one stage of the work, which can be closed sooner. */
  child(): MemoryAccount {
    const child = new MemoryAccount(this.budget, this);
    this.children.add(child);
    return child;
  }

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

  close(): void {
    for (const child of this.children) child.close();
    this.parent?.children.delete(this);
    this.budget.held -= this.held;
    this.spillFile?.close();
  }
}
