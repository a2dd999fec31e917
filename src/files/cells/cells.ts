import { vectorOf } from '../../columns/build.js';
import { allocateBytes, allocateInts } from '../../columns/memory.js';
import { type VariableVector, variableVector } from '../../columns/vector.js';
import { Workspace } from '../../columns/workspace.js';
import { bufferOf, SPACE } from './ascii.js';

/** The end of a cell that is NULL. */
export const NO_VALUE = -1;

/** One column of a chunk before it has a type: for each row, a range of the chunk's bytes. */
export interface Cells {
  readonly rows: number;
  readonly bytes: Uint8Array;
  /** The same bytes, for making strings. */
  readonly buffer: Buffer;
  /** Holds a copy of `bytes` at `text`, and `bounds`. The cells last until it is cleared. */
  readonly space: Workspace;
  readonly text: number;
  /** Each row's start and end. */
  readonly bounds: Int32Array;
}

let cellSpace: { readonly space: Workspace; readonly bottom: number } | undefined;

/** Apart from the thread's usual workspace, since cells must outlast the calls that use that one. */
export function clearCellSpace(): Workspace {
  if (!cellSpace) {
    const space = new Workspace();
    cellSpace = { space, bottom: space.top };
  }
  cellSpace.space.top = cellSpace.bottom;
  return cellSpace.space;
}

/** Frees what `work` reserves, so that each column is parsed in the same few pages. */
export function withScratch<Result>({ space }: Cells, work: () => Result): Result {
  const { top } = space;
  const result = work();
  space.top = top;
  return result;
}

/** The cells as text, still in the chunk's own bytes. */
export function textVector({ rows, bytes, space, bounds }: Cells): VariableVector {
  const [rangesAt, nullsAt] = [space.reserve(8 * rows), space.reserve(rows)];
  const hasNulls = space.kernels.takeRanges(bounds.byteOffset, rows, rangesAt, nullsAt);
  const ranges = space.copyTo(allocateInts(2 * rows), rangesAt);
  const nulls = hasNulls ? space.copyTo(allocateBytes(rows), nullsAt) : null;
  return variableVector('text', nulls, ranges.subarray(0, rows), ranges.subarray(rows), bytes);
}

export function cellsOf(texts: readonly (string | null)[]): Cells {
  const { length, nulls, starts, ends, bytes } = vectorOf('text', texts) as VariableVector;
  const space = clearCellSpace();
  const text = space.put(bytes);
  const bounds = space.intsAt(space.reserve(8 * length), 2 * length);
  for (let row = 0; row < length; row++) {
    bounds[2 * row] = starts[row];
    bounds[2 * row + 1] = nulls?.[row] ? NO_VALUE : ends[row];
  }
  return { rows: length, bytes, buffer: bufferOf(bytes), space, text, bounds };
}

/** Without the spaces around it. */
export function cellText({ bytes, buffer, bounds }: Cells, row: number): string {
  const start = skipSpaces(bytes, bounds[2 * row], bounds[2 * row + 1]);
  const end = dropSpaces(bytes, start, bounds[2 * row + 1]);
  return end > start ? buffer.toString('utf8', start, end) : '';
}

/** The first row that holds more than spaces, or −1. */
export function firstFilledRow({ rows, bytes, bounds }: Cells): number {
  for (let row = 0, cell = 0; row < rows; row++, cell += 2) {
    if (skipSpaces(bytes, bounds[cell], bounds[cell + 1]) < bounds[cell + 1]) return row;
  }
  return -1;
}

export function skipSpaces(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] === SPACE) at++;
  return at;
}

export function dropSpaces(bytes: Uint8Array, start: number, end: number): number {
  let at = end;
  while (at > start && bytes[at - 1] === SPACE) at--;
  return at;
}
