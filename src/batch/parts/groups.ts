import { type Batch, concatBatches, gatherBatch } from '../../columns/batch.js';
import { collectRows, selectRows } from '../../columns/rows.js';
import { checkpoint } from '../../runtime/context.js';
import type { Batches, Resources } from '../execution.js';
import { BatchStore } from '../spill/batch-store.js';
import type { MemoryAccount } from '../spill/memory-account.js';
import { type KeyedBatch, keyedBatches, labelsOfRows, untagged } from './keyed-batches.js';
import { RunSet } from './run-set.js';
import { Window } from './window.js';

/** Keys whose groups are not known yet. */
interface Pending {
  readonly memory: MemoryAccount;
  readonly window: Window;
  /** For each batch of the groups that were known before, its rows' entries. */
  readonly knownEntries: readonly Int32Array[];
}

/** The groups found so far, numbered in the order of their first rows. */
export class Groups {
  /** Their keys, in order, in pieces. */
  readonly keys: BatchStore;
  /** The number of each piece's first group, and then of all groups. */
  readonly firstOfPiece = [0];
  private pending: Pending | undefined;

  constructor(private readonly resources: Resources) {
    this.keys = new BatchStore(resources.memory);
  }

  get count(): number {
    return this.keys.rows;
  }

  /** Says whether enough rows wait by now to make it worth resolving them. */
  async add({ keys, run }: KeyedBatch): Promise<boolean> {
    this.pending ??= await this.openPending();
    this.pending.window.add(keys, run, 0);
    return this.pending.window.outweighs(this.count);
  }

  /** Takes in the new groups, and gives the group of each waiting row, batch by batch. */
  async resolve(): Promise<Int32Array[]> {
    if (!this.pending) return [];
    const { window, knownEntries, memory } = this.pending;
    this.pending = undefined;
    const knownLabels = await window.match();
    const numbering = new Numbering(window.labelCount);
    for (const [i, entryOf] of knownEntries.entries()) numbering.number(labelsOfRows(entryOf, knownLabels[i]));
    const groups: Int32Array[] = [];
    for (const labelled of window.labelledRows()) {
      const { batch, tags } = untagged(labelled);
      this.keep(batch, numbering.number(tags));
      groups.push(tags);
      await checkpoint(this.resources.context);
    }
    memory.close();
    return groups;
  }

  private async openPending(): Promise<Pending> {
    const resources = { context: this.resources.context, memory: this.resources.memory.child() };
    const known = new RunSet(resources);
    const knownEntries: Int32Array[] = [];
    for await (const { run } of keyedBatches(this.allKeys(), resources.context)) {
      known.add(run, 0);
      knownEntries.push(run.entryOf);
    }
    return { memory: resources.memory, window: new Window(resources, known), knownEntries };
  }

  private async *allKeys(): Batches {
    for (let piece = 0; piece < this.keys.count; piece++) yield this.keys.read(piece);
  }

  private keep(keys: Batch, firstRows: Int32Array): void {
    if (firstRows.length === 0) return;
    // A few rows must not keep their whole batch in memory.
    const few = firstRows.length < keys.length / 2;
    this.keys.add(few ? concatBatches([gatherBatch(keys, firstRows)]) : selectRows(keys, firstRows));
    this.firstOfPiece.push(this.count);
  }
}

class Numbering {
  private count = 0;
  /** For each label, its group plus one. */
  private readonly groupOf: Int32Array;

  constructor(labelCount: number) {
    this.groupOf = new Int32Array(labelCount);
  }

  /** Turns rows' labels into their groups, in place, and gives the rows that start a group. */
  number(labels: Int32Array): Int32Array {
    const { groupOf, count } = this;
    const firstRows = collectRows(labels.length, (rows) => {
      let found = 0;
      for (let row = 0; row < labels.length; row++) {
        const label = labels[row];
        if (groupOf[label] === 0) {
          rows[found++] = row;
          groupOf[label] = count + found;
        }
        labels[row] = groupOf[label] - 1;
      }
      return found;
    });
    this.count += firstRows.length;
    return firstRows;
  }
}
