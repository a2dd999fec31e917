import { type Batch, concatBatches, gatherBatch } from '../../columns/batch.js';
import { KeyTable } from '../../columns/key-table.js';
import { allocateInts, grownInts } from '../../columns/memory.js';
import { selectRows } from '../../columns/rows.js';
import type { Aggregate } from '../../plan/nodes.js';
import { checkpoint } from '../../runtime/context.js';
import { compileColumns } from '../compile-columns.js';
import type { Batches, Execution } from '../execution.js';
import { PACK_RUN } from '../parts/key-run.js';
import { type KeyedBatch, keyedBatches, labelsOfRows, tagged, untagged } from '../parts/keyed-batches.js';
import { LABEL_KEYS, labelRun, SINGLE_TABLE_BYTES } from '../parts/label-keys.js';
import { RunSet } from '../parts/run-set.js';
import { withPositiveZeros } from '../positive-zeros.js';
import { BatchStore } from '../spill/batch-store.js';
import { Totals } from './totals.js';

/** Each pass reads all the waiting rows, so even under a tiny limit it totals this much. */
const LEAST_PASS_BYTES = 16 * 1024 * 1024;

/**
 * While the groups are few, rows stream through one table and are added at once. After that they wait, on disk
 * if need be, until their keys have been matched part by part. They are then added in as many passes as the
 * groups' states need to fit in memory.
 */
export class GroupBy {
  private totals: Totals;
  private readonly table = new KeyTable();
  private readonly numbering = new GroupNumbering();
  /** The keys of the groups, in order, in pieces. */
  private readonly groupKeys: BatchStore;
  /** The number of each piece's first group, and then of all groups. */
  private readonly firstGroups = [0];

  private readonly runs: RunSet<Int32Array>;
  private readonly waitingKeys: BatchStore;
  private readonly waitingRows: BatchStore;
  /** For each waiting batch, its rows' groups. */
  private readonly waitingGroups: Int32Array[] = [];

  constructor(
    private readonly plan: Aggregate,
    private readonly execution: Execution,
  ) {
    const { memory } = execution;
    this.totals = new Totals(plan, memory);
    this.groupKeys = new BatchStore(memory);
    this.runs = new RunSet(execution);
    this.waitingKeys = new BatchStore(memory);
    this.waitingRows = new BatchStore(memory);
  }

  async *run(): Batches {
    const { input, keys } = this.plan;
    const { run, context } = this.execution;
    for await (const keyed of keyedBatches(run(input), context, compileColumns(keys, input.schema))) {
      if (this.table.bytes <= 2 * SINGLE_TABLE_BYTES) this.addNow(keyed);
      else this.addLater(keyed);
    }
    const earlyPieces = this.groupKeys.count;
    if (this.waitingRows.count > 0) await this.numberWaitingRows();
    for (let from = 0, to = earlyPieces; from < this.groupKeys.count; from = to) {
      to = this.endOfPass(from, Math.max(to, from + 1));
      await this.addWaitingRows(this.firstGroups[from], this.firstGroups[to]);
      for (let piece = from; piece < to; piece++) yield this.resultOf(piece, this.firstGroups[from]);
      this.totals.release();
      if (to < this.groupKeys.count) this.totals = new Totals(this.plan, this.execution.memory);
    }
  }

  private addNow({ batch, keys, run }: KeyedBatch): void {
    const groups = labelsOfRows(run.entryOf, labelRun(run, this.table, 'add'));
    this.keepKeys(keys, this.numbering.number(groups, this.table.size));
    this.totals.grow(this.numbering.count);
    this.totals.add(batch, groups);
  }

  private addLater({ batch, keys, run }: KeyedBatch): void {
    this.runs.add(run, 0, allocateInts(run.entries));
    this.waitingKeys.add(tagged(keys, run.entryOf));
    this.waitingRows.add(batch);
  }

  private keepKeys(keys: Batch, firstRows: Int32Array): void {
    if (firstRows.length === 0) return;
    // A few rows must not keep their whole batch in memory.
    const few = firstRows.length < keys.length / 2;
    this.groupKeys.add(few ? concatBatches([gatherBatch(keys, firstRows)]) : selectRows(keys, firstRows));
    this.firstGroups.push(this.groupKeys.rows);
  }

  private async numberWaitingRows(): Promise<void> {
    const { runs, waitingKeys, execution } = this;
    // The early groups are matched too, and numbered first, so that they keep their numbers.
    const early = Array.from({ length: this.groupKeys.count }, (_, piece) => PACK_RUN.run(this.groupKeys.read(piece)));
    for (const run of early) runs.add(run, 0, allocateInts(run.entries));
    const labels = await runs.match(LABEL_KEYS, null);
    const numbering = new GroupNumbering();
    execution.memory.hold(4 * (runs.entries + waitingKeys.rows));
    for (const [i, { entryOf }] of early.entries())
      numbering.number(labelsOfRows(entryOf, labels[waitingKeys.count + i]), runs.entries);
    for (let i = 0; i < waitingKeys.count; i++) {
      const { batch, tags } = untagged(waitingKeys.take(i));
      const groups = labelsOfRows(tags, labels[i]);
      this.keepKeys(batch, numbering.number(groups, runs.entries));
      this.waitingGroups.push(groups);
      await checkpoint(execution.context);
    }
  }

  /** The piece after the last one that a pass starting at piece `from` has room for. */
  private endOfPass(from: number, least: number): number {
    const most = Math.max(2 * this.execution.memory.workingBytes, LEAST_PASS_BYTES) / this.totals.bytesPerGroup;
    let to = least;
    while (to < this.groupKeys.count && this.firstGroups[to + 1] - this.firstGroups[from] <= most) to++;
    return to;
  }

  private async addWaitingRows(fromGroup: number, toGroup: number): Promise<void> {
    this.totals.grow(toGroup - fromGroup);
    for (const [i, groups] of this.waitingGroups.entries()) {
      const local = groupsWithin(groups, fromGroup, toGroup);
      if (local) this.totals.add(this.waitingRows.read(i), local);
      await checkpoint(this.execution.context);
    }
  }

  private resultOf(piece: number, firstOfPass: number): Batch {
    const { length, columns } = withPositiveZeros(this.groupKeys.take(piece));
    const from = this.firstGroups[piece] - firstOfPass;
    return { length, columns: [...columns, ...this.totals.results(from, from + length)] };
  }
}

/** Numbers groups in the order of their first rows. */
class GroupNumbering {
  count = 0;
  /** For each label, its group plus one. */
  private groupOf: Int32Array = new Int32Array(0);

  /** Turns the rows' labels into their groups, in place, and gives the rows that start a group. */
  number(labels: Int32Array, labelCount: number): Int32Array {
    this.groupOf = grownInts(this.groupOf, labelCount);
    const { groupOf, count: before } = this;
    const firstRows = new Int32Array(labels.length);
    let count = before;
    for (let row = 0; row < labels.length; row++) {
      if (groupOf[labels[row]] === 0) {
        firstRows[count - before] = row;
        groupOf[labels[row]] = ++count;
      }
      labels[row] = groupOf[labels[row]] - 1;
    }
    this.count = count;
    return firstRows.subarray(0, count - before);
  }
}

/** Counts groups from `from`, with −1 for those outside the range. Gives nothing if all are outside. */
function groupsWithin(groups: Int32Array, from: number, to: number): Int32Array | undefined {
  const local = new Int32Array(groups.length);
  let allOutside = -1;
  for (let row = 0; row < groups.length; row++) {
    local[row] = groups[row] >= from && groups[row] < to ? groups[row] - from : -1;
    allOutside &= local[row];
  }
  return allOutside < 0 ? undefined : local;
}
