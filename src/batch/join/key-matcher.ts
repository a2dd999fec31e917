import type { Batch } from '../../columns/batch.js';
import { KeyTable } from '../../columns/key-table.js';
import { allocateInts } from '../../columns/memory.js';
import type { JoinKey } from '../../plan/join-keys.js';
import type { Plan } from '../../plan/nodes.js';
import { compileColumns } from '../compile-columns.js';
import type { Batches, Execution } from '../execution.js';
import type { KeyRun } from '../parts/key-run.js';
import { type KeyedBatch, keyedBatches, labelsOfRows, tagged, untagged } from '../parts/keyed-batches.js';
import { LABEL_KEYS, labelRun, SINGLE_TABLE_BYTES } from '../parts/label-keys.js';
import { RunSet } from '../parts/run-set.js';
import { BatchStore } from '../spill/batch-store.js';

/** The two sides of a join, with keys replaced by labels: small numbers that are equal where the keys are. */
export interface LabelledSides {
  /** Every label is below this. */
  readonly labelCount: number;
  /** For each batch of the right side, its rows' labels. Empty unless the rows were asked for. */
  readonly rightLabels: readonly Int32Array[];
  /** The left rows, tagged with their labels, or with −1 where no right row has the key. */
  readonly left: Batches;
}

interface Sides {
  readonly left: Plan;
  readonly right: Plan;
  readonly keys: readonly JoinKey[];
}

/**
 * A small right side goes into one table, and the left streams past it. With a large one, both sides are
 * split into parts first. `keepRight` receives the right side's batches.
 */
export async function labelSides(
  sides: Sides,
  execution: Execution,
  keepRight?: (batch: Batch) => void,
): Promise<LabelledSides> {
  const runs = new RunSet<Int32Array>(execution);
  const entriesOfRight: Int32Array[] = [];
  const fewRuns: KeyRun[] = [];
  let bytes = 0;
  for await (const { batch, run } of keyedSide(sides, 'right', execution)) {
    if (keepRight) {
      keepRight(batch);
      entriesOfRight.push(run.entryOf);
      execution.memory.hold(run.entryOf.byteLength);
    }
    fewRuns.push(run);
    bytes += run.words.byteLength;
    if (bytes > SINGLE_TABLE_BYTES) for (const held of fewRuns.splice(0)) runs.add(held, 0, allocateInts(held.entries));
  }
  const labelRight = (labels: readonly Int32Array[]): Int32Array[] =>
    entriesOfRight.splice(0).map((entryOf, i) => labelsOfRows(entryOf, labels[i]));

  if (bytes <= SINGLE_TABLE_BYTES) {
    const table = new KeyTable();
    const rightLabels = labelRight(fewRuns.splice(0).map((run) => labelRun(run, table, 'add')));
    return { labelCount: table.size, rightLabels, left: streamPast(table, sides, execution) };
  }
  const labelCount = runs.entries;
  const leftRows = new BatchStore(execution.memory);
  for await (const keyed of keyedSide(sides, 'left', execution)) {
    leftRows.add(tagged(keyed.batch, matchableEntries(keyed, sides)));
    runs.add(keyed.run, 1, allocateInts(keyed.run.entries));
  }
  const labels = await runs.match(LABEL_KEYS, null);
  return {
    labelCount,
    rightLabels: labelRight(labels),
    left: replay(leftRows, labels.slice(labels.length - leftRows.count)),
  };
}

function keyedSide(sides: Sides, side: 'left' | 'right', { run, context }: Execution): AsyncIterable<KeyedBatch> {
  const exprs = sides.keys.map((key) => key[side]);
  return keyedBatches(run(sides[side]), context, compileColumns(exprs, sides[side].schema));
}

/** Each row's entry, or −1 where a key is NULL under `=`. Doing this on one side is enough. */
function matchableEntries({ keys, run: { entryOf } }: KeyedBatch, sides: Sides): Int32Array {
  for (const [i, { nulls }] of keys.columns.entries()) {
    if (!nulls || sides.keys[i].nullsMatch) continue;
    for (let row = 0; row < nulls.length; row++) if (nulls[row]) entryOf[row] = -1;
  }
  return entryOf;
}

async function* streamPast(table: KeyTable, sides: Sides, execution: Execution): Batches {
  for await (const keyed of keyedSide(sides, 'left', execution)) {
    yield tagged(keyed.batch, labelsOfRows(matchableEntries(keyed, sides), labelRun(keyed.run, table, 'find')));
  }
}

async function* replay(rows: BatchStore, labels: readonly Int32Array[]): Batches {
  for (let i = 0; i < rows.count; i++) {
    const { batch, tags } = untagged(rows.take(i));
    yield tagged(batch, labelsOfRows(tags, labels[i]));
  }
}
