import { KeyTable } from '../../columns/key-table.js';
import { takeWorkspace, type Workspace } from '../../columns/workspace.js';
import { readSpilled } from '../spill/spill-file.js';

export interface RunKeys {
  /** Which of the operator's inputs the run came from. */
  readonly input: number;
  readonly keys: Uint8Array | { readonly descriptor: number; readonly position: number };
}

/** One task's work: some neighbouring parts of every run. */
export interface Share<Answers, Rule> {
  readonly runs: readonly RunKeys[];
  /** A part lies between two edges. For each run, an edge holds an index into `answers` and an offset into `keys`. */
  readonly edges: readonly Int32Array[];
  /** One for each entry of all the runs. */
  readonly answers: Answers;
  readonly rule: Rule;
}

/** The entries that one run has in a part. */
export interface Segment {
  readonly run: number;
  readonly input: number;
  readonly firstEntry: number;
  /** Their places in the part's `ids`. */
  readonly from: number;
  readonly to: number;
}

export interface Part {
  /** For each entry, the number of its key, or −1 if none of the indexed inputs has that key. */
  readonly ids: Int32Array;
  readonly keyCount: number;
  /** In the order of the runs. None is empty. */
  readonly segments: readonly Segment[];
}

/** Puts the keys of the first `indexed` inputs in a table, and looks up the others, a part at a time. */
export function* matchedParts({ runs, edges }: Share<unknown, unknown>, indexed: number): Generator<Part> {
  const workspace = takeWorkspace();
  const last = edges[edges.length - 1];
  const origins = runs.map(({ keys }, i) => readIfSpilled(keys, edges[0][2 * i + 1], last[2 * i + 1], workspace));
  const { top } = workspace;
  for (let part = 1; part < edges.length; part++) {
    workspace.top = top;
    const [start, end] = [edges[part - 1], edges[part]];
    const segments = segmentsOf(runs, start, end);
    const table = new KeyTable(workspace, segments.findLast(({ input }) => input < indexed)?.to ?? 0);
    const entries = segments.at(-1)?.to ?? 0;
    const ids = workspace.reserve(4 * entries);
    // A `for` loop here would have V8 compile the whole generator, twice, which takes longer than the matching.
    segments.forEach(({ run, input, from, to }) => {
      const { keys } = runs[run];
      const mark = workspace.top;
      const offset = start[2 * run + 1];
      // Copying a part only now puts it in the cache just as it is needed.
      const address =
        keys instanceof Uint8Array ? workspace.put(keys.subarray(offset, end[2 * run + 1])) : origins[run] + offset;
      table.number(address, to - from, ids + 4 * from, input < indexed);
      if (input >= indexed) workspace.top = mark;
    });
    yield { ids: workspace.intsAt(ids, entries), keyCount: table.size, segments };
  }
}

function segmentsOf(runs: readonly RunKeys[], start: Int32Array, end: Int32Array): Segment[] {
  const segments: Segment[] = [];
  for (let run = 0, from = 0; run < runs.length; run++) {
    const to = from + end[2 * run] - start[2 * run];
    if (to > from) segments.push({ run, input: runs[run].input, firstEntry: start[2 * run], from, to });
    from = to;
  }
  return segments;
}

/** Reads all of a share's keys from a run with one call, and gives the address that the run's offsets count from. */
function readIfSpilled(keys: RunKeys['keys'], from: number, to: number, workspace: Workspace): number {
  if (keys instanceof Uint8Array) return 0;
  const address = workspace.reserve(to - from);
  readSpilled(keys.descriptor, keys.position + from, workspace.bytesAt(address, to - from));
  return address - from;
}
