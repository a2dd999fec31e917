import { type Batch, concatBatches, gatherBatch } from '../../columns/batch.js';
import { collectRows, selectRows } from '../../columns/rows.js';
import { checkpoint } from '../../runtime/context.js';
import type { Batches, Resources } from '../execution.js';
import { type KeyedBatch, keyedBatches, labelsOfRows, untagged } from '../parts/keyed-batches.js';
import { RunSet } from '../parts/run-set.js';
import { Window } from '../parts/window.js';
import { BatchStore } from '../spill/batch-store.js';
import type { MemoryAccount } from '../spill/memory-account.js';

/** Rows whose groups are not known yet. */
export interface Pending {
  readonly memory: MemoryAccount;
  /** Holds their keys. */
  readonly window: Window;
  readonly rows: BatchStore;
  /** For each batch of the groups that were known before, its rows' entries. */
  readonly knownEntries: readonly Int32Array[];
}

/** The groups found so far, numbered in the order of their first rows. */
export class Groups {
  /** Their keys, in order, in pieces. */
  readonly keys: BatchStore;
  /** The number of each piece's first group, and then of all groups. */
  readonly firstOfPiece = [0];

  constructor(private readonly resources: Resources) {
    this.keys = new BatchStore(resources.memory);
  }

  get count(): number {
    return this.keys.rows;
  }

  async openPending(): Promise<Pending> {
    const resources = { context: this.resources.context, memory: this.resources.memory.child() };
    const known = new RunSet(resources);
    const knownEntries: Int32Array[] = [];
    for await (const { run } of keyedBatches(this.allKeys(), resources.context)) {
      known.add(run, 0);
      knownEntries.push(run.entryOf);
    }
    const { memory } = resources;
    return { memory, window: new Window(resources, known), rows: new BatchStore(memory), knownEntries };
  }

  add({ window, rows }: Pending, { batch, keys, run }: KeyedBatch): void {
    window.add(keys, run, 0);
    rows.add(batch);
  }

  /** Finds the group of each pending row, a batch at a time, and takes in the new groups. */
  async resolve({ window, knownEntries, memory }: Pending): Promise<Int32Array[]> {
    const knownLabels = await window.match();
    const numbering = new Numbering(window.labelCount);
    for (const [i, entryOf] of knownEntries.entries()) numbering.number(labelsOfRows(entryOf, knownLabels[i]));
    const groups: Int32Array[] = [];
    for (const labelled of window.labelledRows()) {
      const { batch, tags } = untagged(labelled);
      this.keep(batch, numbering.number(tags));
      groups.push(tags);
      memory.hold(tags.byteLength);
      await checkpoint(this.resources.context);
    }
    window.memory.close();
    return groups;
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
