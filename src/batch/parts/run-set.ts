import { checkpoint } from '../../runtime/context.js';
import type { Task } from '../../runtime/worker-pool.js';
import type { Resources } from '../execution.js';
import { type KeyRun, PARTS } from './key-run.js';
import type { Share, StoredRun } from './share.js';

/** A part this large, with its table, fits a core's second-level cache. */
const PART_BYTES = 1024 * 1024;
/** One task's parts: few enough to cancel soon, and to read from disk at once. */
const SHARE_BYTES = 16 * 1024 * 1024;
/** With fewer bytes than this, matching is one task. */
const SPLIT_FROM_BYTES = 4 * 1024 * 1024;

/** The runs of all of an operator's inputs, in memory while the budget allows, and on disk after that. */
export class RunSet<Answers extends Uint16Array | Int32Array> {
  entries: number;
  private runs: StoredRun<Answers>[];
  private bytes: number;

  /** With `base`, it starts from the runs of another set, which stays as it is. */
  constructor(
    private readonly execution: Resources,
    base?: RunSet<Answers>,
  ) {
    this.entries = base?.entries ?? 0;
    this.runs = [...(base?.runs ?? [])];
    this.bytes = base?.bytes ?? 0;
  }

  /** Inputs come in order. `answers` has a place for each entry, which the matching task fills. */
  add({ entries, keys, directory }: KeyRun, input: number, answers: Answers): void {
    const { memory } = this.execution;
    memory.hold(directory.byteLength + answers.byteLength);
    const stored = memory.tryHold(keys.length)
      ? keys
      : { descriptor: memory.file.descriptor, position: memory.file.append(keys) };
    this.runs.push({ input, firstEntry: this.entries, directory, keys: stored, answers });
    this.entries += entries;
    this.bytes += keys.length;
  }

  /** Runs a task over all the parts, lets go of the keys, and gives each run's answers. */
  async match<Rule>(task: Task<Share<Answers, Rule>, void>, rule: Rule): Promise<Answers[]> {
    const { context } = this.execution;
    const step = PARTS / powerOfTwoFor(this.bytes / PART_BYTES);
    const runs = this.runs;
    this.runs = [];
    if (this.bytes < SPLIT_FROM_BYTES) {
      task.run({ runs, from: 0, to: PARTS, step, rule });
      return runs.map((run) => run.answers);
    }
    const shared = context.workers.threads > 1 ? runs.map(withSharedAnswers) : runs;
    const width = Math.max(
      step,
      PARTS / powerOfTwoFor(Math.max(this.bytes / SHARE_BYTES, 8 * context.workers.threads)),
    );
    const shares = Array.from({ length: PARTS / width }, (_, i) => ({
      runs: shared,
      from: i * width,
      to: (i + 1) * width,
      step,
      rule,
    }));
    for await (const _ of context.workers.map(task, shares)) await checkpoint(context);
    return shared.map((run) => run.answers);
  }
}

/** The least power of two that reaches `count`, up to `PARTS`. */
const powerOfTwoFor = (count: number): number => Math.min(2 ** Math.ceil(Math.log2(Math.max(count, 1))), PARTS);

/** A worker would write into its own copy of a small array. */
function withSharedAnswers<Answers extends Uint16Array | Int32Array>(run: StoredRun<Answers>): StoredRun<Answers> {
  if (run.answers.buffer instanceof SharedArrayBuffer) return run;
  const buffer = new SharedArrayBuffer(run.answers.byteLength);
  const answers = run.answers instanceof Uint16Array ? new Uint16Array(buffer) : new Int32Array(buffer);
  answers.set(run.answers);
  return { ...run, answers: answers as Answers };
}
