import type { Batch } from '../../columns/batch.js';
import { dropWhere } from '../../columns/rows.js';
import { compileColumns } from '../../evaluate/compile.js';
import type { JoinKey } from '../../plan/join-keys.js';
import type { Plan } from '../../plan/nodes.js';
import { asDemanded, type Batches, EVERYTHING, type Execution } from '../execution.js';
import { type KeyedBatch, keyedBatches, labelsOfRows } from '../parts/keyed-batches.js';
import { RunSet } from '../parts/run-set.js';
import { Window } from '../parts/window.js';
import { Candidates } from './pairs.js';

/** Replaces the keys of a join's two sides with labels: small numbers that are equal where the keys are. */
export class KeyMatcher {
  private readonly rightRuns: RunSet;
  /** For each right batch, its rows' entries and its entries' labels. */
  private readonly rightEntries: Int32Array[] = [];
  private rightLabels: readonly Int32Array[] = [];

  constructor(
    private readonly keys: readonly JoinKey[],
    private readonly execution: Execution,
  ) {
    this.rightRuns = new RunSet(execution);
  }

  /** Only with `keep`, which receives the batches, can there be `candidates`. */
  async addRight(right: Plan, keep?: (batch: Batch) => void): Promise<void> {
    for await (const { batch, run } of this.keyed(right, 'right')) {
      this.rightRuns.add(run, 0);
      if (!keep) continue;
      keep(batch);
      this.rightEntries.push(run.entryOf);
      this.execution.memory.hold(run.entryOf.byteLength);
    }
  }

  /** The left rows, tagged with their labels, or with −1 where no right row has the key. */
  async *labelLeft(left: Plan, demand = EVERYTHING): Batches {
    let window: Window | undefined;
    for await (const keyed of this.keyed(left, 'left')) {
      window ??= new Window(this.execution, this.rightRuns);
      window.add(asDemanded(keyed.batch, demand), this.withoutNullKeys(keyed), 1);
      if (!window.outweighs(this.rightRuns.entries)) continue;
      yield* this.replay(window);
      window = undefined;
    }
    if (window) yield* this.replay(window);
  }

  /** Once `labelLeft` has given a batch: the right rows of each label. */
  candidates(): Candidates {
    const labels = this.rightEntries.splice(0).map((entryOf, i) => labelsOfRows(entryOf, this.rightLabels[i]));
    const candidates = new Candidates(this.rightRuns.entries, labels);
    this.execution.memory.hold(candidates.bytes);
    return candidates;
  }

  private async *replay(window: Window): Batches {
    this.rightLabels = await window.match();
    yield* window.labelledRows();
    window.memory.close();
  }

  private keyed(plan: Plan, side: 'left' | 'right'): AsyncIterable<KeyedBatch> {
    const { run, context } = this.execution;
    return keyedBatches(
      run(plan),
      context,
      compileColumns(
        this.keys.map((key) => key[side]),
        plan.schema,
      ),
    );
  }

  /** A row whose key is NULL under `=` loses its entry. Doing this on one side is enough. */
  private withoutNullKeys({ keys, run }: KeyedBatch): KeyedBatch['run'] {
    for (const [i, { nulls }] of keys.columns.entries())
      if (nulls && !this.keys[i].nullsMatch) dropWhere(nulls, run.entryOf);
    return run;
  }
}
