import { allocateBytes, allocateInts } from '../../columns/memory.js';
import { type VariableVector, variableVector } from '../../columns/vector.js';
import { bufferOf, SPACE } from './ascii.js';

/** The end of a cell that is NULL. */
export const NO_VALUE = -1;

/** One column of a chunk before it has a type: for each row, a range of the chunk's bytes. */
export interface Cells {
  readonly rows: number;
  readonly bytes: Uint8Array;
  /** A row's start is at `first + row * stride`, and its end comes next. */
  readonly bounds: Int32Array;
  readonly first: number;
  readonly stride: number;
}

/** The cells as text, still in the chunk's own bytes. */
export function textVector({ rows, bytes, bounds, first, stride }: Cells): VariableVector {
  const ranges = allocateInts(2 * rows);
  let nulls: Uint8Array | null = null;
  for (let row = 0, cell = first; row < rows; row++, cell += stride) {
    const end = bounds[cell + 1];
    if (end === NO_VALUE) {
      nulls ??= allocateBytes(rows);
      nulls[row] = 1;
    } else {
      ranges[row] = bounds[cell];
      ranges[rows + row] = end;
    }
  }
  return variableVector('text', nulls, ranges.subarray(0, rows), ranges.subarray(rows), bytes);
}

export function cellsOf({ length, nulls, starts, ends, bytes }: VariableVector): Cells {
  const bounds = new Int32Array(2 * length);
  for (let row = 0; row < length; row++) {
    bounds[2 * row] = starts[row];
    bounds[2 * row + 1] = nulls?.[row] ? NO_VALUE : ends[row];
  }
  return { rows: length, bytes, bounds, first: 0, stride: 2 };
}

export function cellText({ bytes, bounds, first, stride }: Cells, row: number): string {
  const cell = first + row * stride;
  return bounds[cell + 1] === NO_VALUE ? '' : bufferOf(bytes).toString('utf8', bounds[cell], bounds[cell + 1]);
}

/** The first row that holds more than spaces, or −1. */
export function firstFilledRow({ rows, bytes, bounds, first, stride }: Cells): number {
  for (let row = 0, cell = first; row < rows; row++, cell += stride) {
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
