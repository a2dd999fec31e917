import type { Batch } from '../../columns/batch.js';
import { type LoadedKeys, loadKeys, numberKeys } from '../../columns/keys.js';
import { allocate, allocateBytes, allocateInts } from '../../columns/memory.js';
import { isSmallBatch } from '../../columns/rebatch.js';
import { takeWorkspace, type Workspace } from '../../columns/workspace.js';
import type { Task } from '../../runtime/worker-pool.js';

const PART_BITS = 9;
export const PARTS = 1 << PART_BITS;

/**
 * One batch's keys (see `columns/wasm/key.ts`) as entries, sorted into parts by the high bits of their hashes. Equal
 * keys of all runs fall in the same part, so a part can be matched by itself: in the cache, on any thread, from disk.
 */
export interface KeyRun {
  readonly entries: number;
  /** The entries' keys, end to end. */
  readonly keys: Uint8Array;
  /** For each part, and then for the end: its first entry and its first byte. */
  readonly directory: Int32Array;
  /** For each row, its entry. Equal rows may share one. */
  readonly entryOf: Int32Array;
  /** For each entry, how many rows it stands for. Absent if each stands for one. */
  readonly copies: Uint16Array | null;
}

export const PACK_RUN: Task<Batch, KeyRun> = {
  name: 'packRun',
  isSmall: isSmallBatch,
  run(batch) {
    const workspace = takeWorkspace();
    const keys = loadKeys(batch, workspace);
    return sortIntoParts(keys, repeatsOften(keys, workspace) ? numberKeys(keys, workspace) : 0, workspace);
  },
};

const SKETCH_BITS = 1 << 18;
const FEW_ROWS = 1024;

/**
 * Merging equal rows costs a probe for each, and pays only if many repeat. It also keeps one frequent row from
 * swelling its part. A bitmap of the hashes tells, at a fraction of the cost.
 */
function repeatsOften({ length: rows, headers }: LoadedKeys, workspace: Workspace): boolean {
  if (rows < FEW_ROWS) return true;
  const repeats = workspace.kernels.countRepeats(headers, rows, workspace.reserveZeros(SKETCH_BITS / 8), SKETCH_BITS);
  const byChance = rows ** 2 / (2 * SKETCH_BITS);
  return repeats - byChance > rows / 16;
}

function sortIntoParts({ length, address, size, headers }: LoadedKeys, ids: number, workspace: Workspace): KeyRun {
  const directoryAt = workspace.reserveZeros(8 * (PARTS + 2));
  const [sorted, entryOf, copies] = [
    workspace.reserve(size),
    workspace.reserve(4 * length),
    workspace.reserveZeros(2 * length),
  ];
  workspace.kernels.sortIntoParts(address, headers, length, ids, PART_BITS, directoryAt, sorted, entryOf, copies);
  const directory = workspace.copyTo(new Int32Array(2 * (PARTS + 1)), directoryAt);
  const entries = directory[2 * PARTS];
  return {
    entries,
    keys: workspace.copyTo(allocateBytes(directory[2 * PARTS + 1]), sorted),
    directory,
    entryOf: workspace.copyTo(allocateInts(length), entryOf),
    copies: entries === length ? null : workspace.copyTo(new Uint16Array(allocate(2 * entries)), copies),
  };
}
