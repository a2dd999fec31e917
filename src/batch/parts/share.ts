import { KeyTable } from '../../columns/key-table.js';
import { takeWorkspace, type Workspace } from '../../columns/workspace.js';
import { readSpilled } from '../spill/spill-file.js';

export interface StoredRun<Answers> {
  /** Which of the operator's inputs it came from. */
  readonly input: number;
  /** How many entries the earlier runs have. */
  readonly firstEntry: number;
  readonly directory: Int32Array;
  readonly keys: Uint8Array | { readonly descriptor: number; readonly position: number };
  readonly answers: Answers;
}

/** One task's work: parts `from` to `to` of every run, matched `step` parts at a time. */
export interface Share<Answers, Rule> {
  readonly runs: readonly StoredRun<Answers>[];
  readonly from: number;
  readonly to: number;
  readonly step: number;
  readonly rule: Rule;
}

/** The entries that one run has in a part. */
export interface Segment<Answers> {
  readonly run: StoredRun<Answers>;
  readonly firstEntry: number;
  /** Their places in the part's `ids`. */
  readonly from: number;
  readonly to: number;
}

export interface Part<Answers> {
  /** For each entry, the number of its key, or −1 if none of the indexed inputs has that key. */
  readonly ids: Int32Array;
  readonly keyCount: number;
  /** In the order of the runs. None is empty. */
  readonly segments: readonly Segment<Answers>[];
}

/** Puts the keys of the first `indexed` inputs in a table, and looks up the others, a part at a time. */
export function* matchedParts<Answers>(
  { runs, from, to, step }: Share<Answers, unknown>,
  indexed: number,
): Generator<Part<Answers>> {
  const workspace = takeWorkspace();
  const nextKeys = runs.map((run) => loadShareOf(run, from, to, workspace));
  const { top } = workspace;
  for (let part = from; part < to; part += step) {
    workspace.top = top;
    const countIn = ({ directory }: StoredRun<Answers>): number => directory[2 * (part + step)] - directory[2 * part];
    const table = new KeyTable(
      workspace,
      runs.reduce((sum, run) => (run.input < indexed ? sum + countIn(run) : sum), 0),
    );
    const entries = runs.reduce((sum, run) => sum + countIn(run), 0);
    const ids = workspace.reserve(4 * entries);
    const segments: Segment<Answers>[] = [];
    for (let i = 0, done = 0; i < runs.length; i++) {
      const run = runs[i];
      const count = countIn(run);
      if (count === 0) continue;
      nextKeys[i] = table.number(nextKeys[i], count, ids + 4 * done, run.input < indexed);
      segments.push({ run, firstEntry: run.directory[2 * part], from: done, to: done + count });
      done += count;
    }
    yield { ids: workspace.intsAt(ids, entries), keyCount: table.size, segments };
  }
}

function loadShareOf({ keys, directory }: StoredRun<unknown>, from: number, to: number, workspace: Workspace): number {
  const [start, end] = [directory[2 * from + 1], directory[2 * to + 1]];
  if (keys instanceof Uint8Array) return workspace.put(keys.subarray(start, end));
  const address = workspace.reserve(end - start);
  readSpilled(keys.descriptor, keys.position + start, workspace.bytesAt(address, end - start));
  return address;
}
