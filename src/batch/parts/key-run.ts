import type { Batch } from '../../columns/batch.js';
import { KeyTable } from '../../columns/key-table.js';
import { KEY_SIZE, type PackedKeys, packKeys } from '../../columns/keys.js';
import { allocate, allocateInts, Scratch } from '../../columns/memory.js';
import type { Task } from '../../runtime/worker-pool.js';

const PART_BITS = 9;
export const PARTS = 1 << PART_BITS;

/**
 * One batch's keys as entries, sorted into parts by the high bits of their hashes. Equal keys of all runs fall
 * in the same part, so a part can be matched by itself: within the cache, on any thread, from memory or disk.
 */
export interface KeyRun {
  readonly entries: number;
  /** The entries' keys, end to end. */
  readonly words: Int32Array;
  /** For each part, and then for the end: its first entry and its first word. */
  readonly directory: Int32Array;
  /** For each row, its entry. Equal rows may share one. */
  readonly entryOf: Int32Array;
  /** For each entry, how many rows it stands for. */
  readonly copies: Uint16Array;
}

/** Fewer cells than this are packed sooner than a worker could be told to. */
const FEW_CELLS = 16_384;

export const PACK_RUN: Task<Batch, KeyRun> = {
  name: 'packRun',
  isSmall: ({ length, columns }) => length * columns.length < FEW_CELLS,
  run(batch) {
    const keys = packKeys(batch);
    const firstOf = firstScratch.take(keys.length);
    if (repeatsOften(keys)) findFirstCopies(keys, firstOf);
    else for (let row = 0; row < keys.length; row++) firstOf[row] = row;
    return sortIntoParts(keys, firstOf);
  },
};

const firstScratch = new Scratch();
const idScratch = new Scratch();
const table = new KeyTable();

const SKETCH_BITS = 1 << 19;
const sketch = new Int32Array(SKETCH_BITS >> 5);
const FEW_ROWS = 1024;

/**
 * Merging equal rows costs a probe for each, and pays only if many repeat. It also keeps one frequent row from
 * swelling its part. A bitmap of the hashes tells, at a fraction of the cost.
 */
function repeatsOften({ length, words, starts }: PackedKeys): boolean {
  if (length < FEW_ROWS) return true;
  sketch.fill(0);
  let repeats = 0;
  for (let row = 0; row < length; row++) {
    const bit = words[starts[row]] & (SKETCH_BITS - 1);
    repeats += (sketch[bit >> 5] >>> bit) & 1;
    sketch[bit >> 5] |= 1 << bit;
  }
  const byChance = (length * length) / (2 * SKETCH_BITS);
  return repeats - byChance > length / 8;
}

function findFirstCopies({ length, words, starts }: PackedKeys, firstOf: Int32Array): void {
  const firstById = idScratch.take(length);
  table.resetOver(words, length);
  for (let row = 0; row < length; row++) {
    const known = table.size;
    const id = table.add(words, starts[row]);
    if (id === known) firstById[id] = row;
    firstOf[row] = firstById[id];
  }
}

/** The directory's place for the part of a hash. */
const placeOf = (hash: number): number => (hash >>> (32 - PART_BITS)) << 1;

const cursors = new Int32Array(2 * PARTS + 2);

function sortIntoParts(keys: PackedKeys, firstOf: Int32Array): KeyRun {
  const directory = measureParts(keys, firstOf);
  const entries = directory[2 * PARTS];
  const run = {
    entries,
    words: allocateInts(directory[2 * PARTS + 1]),
    directory,
    entryOf: allocateInts(keys.length),
    copies: new Uint16Array(allocate(2 * entries)),
  };
  cursors.set(directory);
  scatter(keys, firstOf, run);
  return run;
}

function measureParts({ length, words, starts }: PackedKeys, firstOf: Int32Array): Int32Array {
  const directory = new Int32Array(2 * PARTS + 2);
  for (let row = 0; row < length; row++) {
    if (firstOf[row] !== row) continue;
    const place = placeOf(words[starts[row]]);
    directory[place + 2]++;
    directory[place + 3] += words[starts[row] + KEY_SIZE];
  }
  for (let i = 2; i < directory.length; i++) directory[i] += directory[i - 2];
  return directory;
}

function scatter({ length, words, starts }: PackedKeys, firstOf: Int32Array, run: KeyRun): void {
  const { words: sorted, entryOf, copies } = run;
  for (let row = 0; row < length; row++) {
    if (firstOf[row] === row) {
      const end = starts[row + 1];
      let from = starts[row];
      const place = placeOf(words[from]);
      let to = cursors[place + 1];
      while (from < end) sorted[to++] = words[from++];
      cursors[place + 1] = to;
      entryOf[row] = cursors[place]++;
    } else {
      entryOf[row] = entryOf[firstOf[row]];
    }
    copies[entryOf[row]]++;
  }
}
