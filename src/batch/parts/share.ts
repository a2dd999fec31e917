import { Scratch } from '../../columns/memory.js';
import { readSpilled } from '../spill/spill-file.js';

export interface StoredRun<Answers> {
  /** Which of the operator's inputs it came from. */
  readonly input: number;
  /** How many entries the earlier runs have. */
  readonly firstEntry: number;
  readonly directory: Int32Array;
  readonly words: Int32Array | { readonly descriptor: number; readonly position: number };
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

/** One run's entries `from` to `to`, whose keys lie end to end from word `at` of the part. */
export interface Segment<Answers> {
  readonly run: StoredRun<Answers>;
  readonly from: number;
  readonly to: number;
  readonly at: number;
}

export interface Part<Answers> {
  readonly words: Int32Array;
  /** In the order of the runs. None is empty. */
  readonly segments: readonly Segment<Answers>[];
}

const diskScratch = new Scratch();
const partScratch = new Scratch();

/** Copies each part's keys into one buffer: a bulk copy fills the cache much faster than probes would. */
export function* partsOf<Answers>({ runs, from, to, step }: Share<Answers, unknown>): Generator<Part<Answers>> {
  const loaded = loadRuns(runs, from, to);
  for (let part = from; part < to; part += step) {
    const words = partScratch.take(wordsIn(runs, part, part + step));
    const segments: Segment<Answers>[] = [];
    let at = 0;
    for (let i = 0; i < runs.length; i++) {
      const { directory } = runs[i];
      const start = directory[2 * part + 1] - directory[2 * from + 1];
      const size = directory[2 * (part + step) + 1] - directory[2 * part + 1];
      if (size === 0) continue;
      words.set(loaded[i].subarray(start, start + size), at);
      segments.push({ run: runs[i], from: directory[2 * part], to: directory[2 * (part + step)], at });
      at += size;
    }
    yield { words, segments };
  }
}

export function entriesIn(segments: readonly Segment<unknown>[]): number {
  return segments.reduce((sum, { from, to }) => sum + to - from, 0);
}

function wordsIn(runs: readonly StoredRun<unknown>[], from: number, to: number): number {
  return runs.reduce((sum, { directory }) => sum + directory[2 * to + 1] - directory[2 * from + 1], 0);
}

/** Each run's keys of parts `from` to `to`, with one read for a run that is on disk. */
function loadRuns(runs: readonly StoredRun<unknown>[], from: number, to: number): Int32Array[] {
  const onDisk = runs.filter(({ words }) => !(words instanceof Int32Array));
  const buffer = diskScratch.take(wordsIn(onDisk, from, to));
  let at = 0;
  return runs.map(({ words, directory }) => {
    const [start, end] = [directory[2 * from + 1], directory[2 * to + 1]];
    if (words instanceof Int32Array) return words.subarray(start, end);
    at += end - start;
    return readSpilled(words.descriptor, words.position + 4 * start, buffer.subarray(at - (end - start), at));
  });
}
