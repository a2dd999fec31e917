import { allocate } from '../../columns/memory.js';
import { checkpoint } from '../../runtime/context.js';
import type { Task } from '../../runtime/worker-pool.js';
import type { Resources } from '../execution.js';
import { type KeyRun, PARTS } from './key-run.js';
import { LABEL_KEYS } from './label-keys.js';
import type { RunKeys, Share } from './share.js';

const MB = 1024 * 1024;
/** A part this large fits a core's second-level cache. */
const PART_BYTES = MB;
/** One task's parts: few enough to cancel soon, and to read from disk at once. */
const SHARE_BYTES = 24 * MB;
/** With fewer bytes than this, matching is one task on this thread. */
const SPLIT_FROM_BYTES = 2 * MB;
const SHARES_PER_THREAD = 8;

interface StoredRun extends RunKeys, Pick<KeyRun, 'entries' | 'directory' | 'copies'> {
  /** How many entries the earlier runs have. */
  readonly firstEntry: number;
}

/** The runs of all of an operator's inputs, in memory while the budget allows, and on disk after that. */
export class RunSet {
  entries: number;
  private runs: StoredRun[];
  private bytes: number;

  /** With `base`, it starts from the runs of another set, which stays as it is. */
  constructor(
    private readonly resources: Resources,
    base?: RunSet,
  ) {
    this.entries = base?.entries ?? 0;
    this.runs = [...(base?.runs ?? [])];
    this.bytes = base?.bytes ?? 0;
  }

  /** Inputs come in order. */
  add({ entries, keys, directory, copies }: KeyRun, input: number): void {
    const { memory } = this.resources;
    // This counts the answers too, which are allocated only when the runs are matched.
    memory.hold(directory.byteLength + 4 * entries);
    const stored = memory.tryHold(keys.length)
      ? keys
      : { descriptor: memory.file.descriptor, position: memory.file.append(keys) };
    this.runs.push({ input, keys: stored, entries, directory, copies, firstEntry: this.entries });
    this.entries += entries;
    this.bytes += keys.length;
  }

  /** Has a task turn each entry's number of copies into its answer, and gives each run's answers. */
  count<Rule>(task: Task<Share<Uint16Array, Rule>, void>, rule: Rule): Promise<Uint16Array[]> {
    const answers = new Uint16Array(this.allocateAnswers(2));
    for (const { copies, firstEntry, entries } of this.runs) {
      if (copies) answers.set(copies, firstEntry);
      else answers.fill(1, firstEntry, firstEntry + entries);
    }
    return this.match(task, answers, rule);
  }

  /** For each run, its entries' labels, as `LABEL_KEYS` gives them. */
  label(): Promise<Int32Array[]> {
    return this.match(LABEL_KEYS, new Int32Array(this.allocateAnswers(4)), null);
  }

  private allocateAnswers(width: number): ArrayBufferLike {
    // Workers write to them, so they must be shared however few they are.
    return allocate(width * this.entries, this.bytes >= SPLIT_FROM_BYTES);
  }

  /** Runs a task over all the parts, and lets go of the keys. */
  private async match<Answers extends Uint16Array | Int32Array, Rule>(
    task: Task<Share<Answers, Rule>, void>,
    answers: Answers,
    rule: Rule,
  ): Promise<Answers[]> {
    const { context } = this.resources;
    const stored = this.runs.splice(0);
    const runs = stored.map(({ input, keys }) => ({ input, keys }));
    const parts = powerOfTwoFor(this.bytes / PART_BYTES);
    const shares = Math.min(
      parts,
      powerOfTwoFor(Math.max(this.bytes / SHARE_BYTES, SHARES_PER_THREAD * context.workers.threads)),
    );
    function* inShares(count: number): Generator<Share<Answers, Rule>> {
      for (let i = 0; i < count; i++) {
        const edges = edgesOf(stored, (i * PARTS) / count, PARTS / parts, parts / count);
        yield { runs, edges, answers, rule };
      }
    }
    if (this.bytes < SPLIT_FROM_BYTES) for (const share of inShares(1)) task.run(share);
    else for await (const _ of context.workers.map(task, inShares(shares))) await checkpoint(context);
    return stored.map(({ firstEntry, entries }) => answers.subarray(firstEntry, firstEntry + entries) as Answers);
  }
}

/** The least power of two that reaches `count`, up to `PARTS`. */
const powerOfTwoFor = (count: number): number => Math.min(2 ** Math.ceil(Math.log2(Math.max(count, 1))), PARTS);

/** The edges of `count` parts, each of which joins `step` of the runs' own, from their part `from` on. */
function edgesOf(runs: readonly StoredRun[], from: number, step: number, count: number): Int32Array[] {
  return Array.from({ length: count + 1 }, (_, i) => {
    const edge = new Int32Array(2 * runs.length);
    for (const [run, { directory, firstEntry }] of runs.entries()) {
      edge[2 * run] = firstEntry + directory[2 * (from + i * step)];
      edge[2 * run + 1] = directory[2 * (from + i * step) + 1];
    }
    return edge;
  });
}
