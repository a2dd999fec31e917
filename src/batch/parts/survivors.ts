import { type Batch, concatBatches, gatherBatch } from '../../columns/batch.js';
import { withPositiveZeros } from '../../columns/positive-zeros.js';
import { collectRows } from '../../columns/rows.js';
import type { Batches, Resources } from '../execution.js';
import { SELECT_ROWS, type Selection } from '../select-rows.js';
import { BatchStore } from '../spill/batch-store.js';
import { COUNT_SURVIVORS, type SetRule } from './count-survivors.js';
import type { KeyRun } from './key-run.js';
import { tagged, untagged } from './keyed-batches.js';
import { RunSet } from './run-set.js';

export const DISTINCT: SetRule = { operator: 'union', all: false, others: 0 };

/** Counts each row's copies in every input, then replays the first input, keeping the earliest copies. */
export class Survivors {
  private readonly runs: RunSet;
  private readonly candidates: BatchStore;

  constructor(
    private readonly rule: SetRule,
    private readonly resources: Resources,
  ) {
    this.runs = new RunSet(resources);
    this.candidates = new BatchStore(resources.memory);
  }

  /** Inputs come in order, from 0. */
  add(input: number, batch: Batch, run: KeyRun): void {
    this.runs.add(run, input);
    if (input > 0) return;
    const rows = tagged(batch, run.entryOf);
    this.candidates.add(!this.rule.all && run.entries < batch.length / 2 ? firstCopies(rows, run) : rows);
  }

  async *rows(): Batches {
    const quotas = await this.runs.count(COUNT_SURVIVORS, this.rule);
    const { candidates } = this;
    function* selections(): Generator<Selection> {
      for (let i = 0; i < candidates.count; i++) yield survivorsOf(candidates.take(i), quotas[i]);
    }
    for await (const batch of this.resources.context.workers.map(SELECT_ROWS, selections()))
      yield withPositiveZeros(batch);
  }
}

/** The rows of a batch, tagged with its entries, that are left when each entry keeps only its quota. */
export function survivorsOf(rows: Batch, quotas: Uint16Array): Selection {
  const { batch, tags } = untagged(rows);
  return { batch, rows: earliestRows(tags, quotas) };
}

/** Only these can survive without ALL, so a batch full of repeats need not be kept whole. */
function firstCopies(rows: Batch, { entryOf, entries }: KeyRun): Batch {
  return concatBatches([gatherBatch(rows, earliestRows(entryOf, new Uint16Array(entries).fill(1)))]);
}

/** The first `quotas[entry]` rows of each entry. It uses the quotas up. */
function earliestRows(entryOf: Int32Array, quotas: Uint16Array): Int32Array {
  return collectRows(entryOf.length, (rows) => {
    let count = 0;
    for (let row = 0; row < entryOf.length; row++) {
      const entry = entryOf[row];
      const quota = quotas[entry];
      // 1 if any of the quota is left. A branch here would be mispredicted for every other row.
      const survives = (quota + 0xffff) >>> 16;
      quotas[entry] = quota - survives;
      rows[count] = row;
      count += survives;
    }
    return count;
  });
}
