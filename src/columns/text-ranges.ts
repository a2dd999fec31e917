import { copyBytes } from './memory.js';
import type { VariableVector } from './vector.js';
import { takeWorkspace, type Workspace } from './workspace.js';

/** With fewer rows, a plain loop is done before the workspace is set up. */
const KERNEL_FROM_ROWS = 256;
/** Longer cells are copied fast enough one by one, and would swell the workspace. */
const KERNEL_UP_TO_BYTES = 8 * 1024 * 1024;

/** Lays a vector's `size` bytes end to end in `target`, from `offsets[0]` on, and fills in the later offsets. */
export function appendRanges(vector: VariableVector, size: number, target: Uint8Array, offsets: Int32Array): void {
  if (vector.length < KERNEL_FROM_ROWS || size > KERNEL_UP_TO_BYTES) {
    copyRanges(vector, target, offsets);
    return;
  }
  const workspace = takeWorkspace();
  const [{ starts, ends, text }] = loadTexts([vector], workspace).texts;
  const compact = workspace.reserve(size);
  workspace.kernels.compactText(starts, ends, text, vector.length, compact, offsets[0]);
  workspace.copyTo(target.subarray(offsets[0], offsets[0] + size), compact);
  workspace.copyTo(offsets.subarray(1, vector.length + 1), ends);
}

/** Up to this length, a loop copies bytes faster than a call does. */
const SHORT_RANGE = 64;

function copyRanges({ starts, ends, bytes }: VariableVector, target: Uint8Array, offsets: Int32Array): void {
  for (let row = 0, at = offsets[0]; row < starts.length; row++) {
    const start = starts[row];
    const end = ends[row];
    if (end - start > SHORT_RANGE) copyBytes(bytes, start, end, target, at);
    else for (let i = start; i < end; i++) target[at + i - start] = bytes[i];
    at += end - start;
    offsets[row + 1] = at;
  }
}

/** The addresses of a text column in the workspace. A range counts from `text`, as it does from `bytes`. */
export interface LoadedText {
  readonly starts: number;
  readonly ends: number;
  readonly text: number;
}

/** Copying this many bytes in bulk takes about as long as picking out one cell. */
const BULK_BYTES_PER_CELL = 256;

/** Copies in columns that are ranges of the same `bytes`, and gives the total length of the ranges too. */
export function loadTexts(
  vectors: readonly VariableVector[],
  workspace: Workspace,
): { texts: LoadedText[]; size: number } {
  const { bytes, length } = vectors[0];
  const ranges = vectors.map(({ starts, ends }) => ({ starts: workspace.put(starts), ends: workspace.put(ends) }));
  const extent = Float64Array.of(bytes.length, 0, 0);
  const extentAt = workspace.put(extent);
  for (const { starts, ends } of ranges) workspace.kernels.measureText(starts, ends, length, extentAt);
  const [from, to, size] = workspace.copyTo(extent, extentAt);
  if (to - from > size + BULK_BYTES_PER_CELL * length * vectors.length) {
    return { texts: loadScattered(vectors, size, workspace), size };
  }
  const text = workspace.put(bytes.subarray(from, to)) - from;
  return { texts: ranges.map(({ starts, ends }) => ({ starts, ends, text })), size };
}

function loadScattered(vectors: readonly VariableVector[], size: number, workspace: Workspace): LoadedText[] {
  const text = workspace.reserve(size);
  const offsets = new Int32Array(vectors[0].length + 1);
  return vectors.map((vector) => {
    offsets[0] = offsets[vector.length];
    copyRanges(vector, workspace.bytesAt(text, size), offsets);
    return { starts: workspace.put(offsets), ends: workspace.put(offsets.subarray(1)), text };
  });
}
