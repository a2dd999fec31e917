import type { Batch } from '../../columns/batch.js';
import type { Resources } from '../execution.js';
import { BatchStore } from '../spill/batch-store.js';
import type { MemoryAccount } from '../spill/memory-account.js';
import type { KeyRun } from './key-run.js';
import { labelsOfRows, tagged, untagged } from './keyed-batches.js';
import { RunSet } from './run-set.js';

/** The known keys go into the table anew for each window. With this many rows for each, that adds little. */
const ROWS_PER_KNOWN_KEY = 4;

/**
 * Rows that wait to be matched together against keys that are already known: a join's right side, or the groups so
 * far. With few known keys a window is one batch and the rows stream; with many it is large, and may spill.
 */
export class Window {
  /** Closed by the window's owner, once it has read the rows. */
  readonly memory: MemoryAccount;
  private readonly runs: RunSet;
  private readonly rows: BatchStore;
  private labels: readonly Int32Array[] = [];

  constructor({ context, memory }: Resources, known: RunSet) {
    this.memory = memory.child();
    this.runs = new RunSet({ context, memory: this.memory }, known);
    this.rows = new BatchStore(this.memory);
  }

  /** Every label is below this. */
  get labelCount(): number {
    return this.runs.entries;
  }

  /** As input 0, rows with a new key get a new label. As input 1, they get −1. */
  add(batch: Batch, run: KeyRun, input: 0 | 1): void {
    this.runs.add(run, input);
    this.rows.add(tagged(batch, run.entryOf));
  }

  outweighs(knownKeys: number): boolean {
    return this.rows.rows >= ROWS_PER_KNOWN_KEY * knownKeys;
  }

  /** Gives the labels of the known runs' entries. */
  async match(): Promise<Int32Array[]> {
    const labels = await this.runs.label();
    this.labels = labels.splice(labels.length - this.rows.count);
    return labels;
  }

  /** After `match`: the rows, tagged with their labels. */
  *labelledRows(): Generator<Batch> {
    for (const [i, labels] of this.labels.entries()) {
      const { batch, tags } = untagged(this.rows.take(i));
      yield tagged(batch, labelsOfRows(tags, labels));
    }
  }
}
