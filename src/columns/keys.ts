import type { Batch } from './batch.js';
import { KeyTable } from './key-table.js';
import { loadColumns } from './load-columns.js';
import { Scratch } from './memory.js';
import { takeWorkspace, type Workspace } from './workspace.js';

/** Rows as keys, which `wasm/key.ts` describes. Two rows are "not distinct" exactly when their keys are the same. */
export interface PackedKeys {
  readonly length: number;
  readonly words: Int32Array;
  /** Where each row's key starts in `words`, and then where the last one ends. */
  readonly starts: Int32Array;
}

/** The word of a key that holds its size in words. The hash is word 0. */
export const KEY_SIZE = 1;
/** The word at which a key's NULL bits start. */
export const KEY_NULLS = 2;

/** Bounds what a key takes besides its cells and their NULL bits. */
const KEY_OVERHEAD_BYTES = 16;

/** Keys that lie end to end in the workspace. */
export interface LoadedKeys {
  readonly length: number;
  readonly address: number;
  readonly size: number;
  /** The address of a copy of each key's first two words. */
  readonly headers: number;
}

export function loadKeys({ length, columns }: Batch, workspace: Workspace): LoadedKeys {
  const cells = loadColumns(columns, workspace);
  const headers = workspace.reserve(8 * length);
  const address = workspace.reserve(cells.size + length * (KEY_OVERHEAD_BYTES + (columns.length >> 3)));
  const size = workspace.kernels.packKeys(cells.address, columns.length, length, address, headers);
  return { length, address, size, headers };
}

/** Numbers the distinct keys 0, 1, 2… in the order in which they first come, and gives the address of each key's. */
export function numberKeys({ length, address }: LoadedKeys, workspace: Workspace): number {
  const ids = workspace.reserve(4 * length);
  new KeyTable(workspace, length).number(address, length, ids, true);
  return ids;
}

const wordScratch = new Scratch();
const startScratch = new Scratch();

/** The result lives in scratch memory, and is good until the next call. */
export function packKeys(batch: Batch): PackedKeys {
  const workspace = takeWorkspace();
  const { address, size } = loadKeys(batch, workspace);
  const words = workspace.copyTo(wordScratch.take(size / 4).subarray(0, size / 4), address);
  return { length: batch.length, words, starts: startsOf(words, batch.length) };
}

function startsOf(words: Int32Array, length: number): Int32Array {
  const starts = startScratch.take(length + 1);
  starts[0] = 0;
  for (let row = 0; row < length; row++) starts[row + 1] = starts[row] + words[starts[row] + KEY_SIZE];
  return starts;
}

export function sameKey(a: Int32Array, aStart: number, b: Int32Array, bStart: number): boolean {
  const size = a[aStart + KEY_SIZE];
  for (let i = KEY_SIZE; i < size; i++) if (a[aStart + i] !== b[bStart + i]) return false;
  return true;
}

/** For each row, the number that `numberKeys` gives its key. */
export function numberRows(batch: Batch): Int32Array {
  const workspace = takeWorkspace();
  return workspace.copyTo(new Int32Array(batch.length), numberKeys(loadKeys(batch, workspace), workspace));
}
