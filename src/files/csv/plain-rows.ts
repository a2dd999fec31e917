// The hot loop of the CSV reader. It takes rows for as long as they are ordinary, and leaves any other to split.ts.
import { CR, LF, SPACE } from '../cells/ascii.js';
import { NO_VALUE } from '../cells/cells.js';
import type { Chunk } from '../text/chunk.js';

export interface RowTable {
  readonly width: number;
  /** Row after row, each cell's start and end. */
  bounds: Int32Array;
  rowStarts: Int32Array;
  rows: number;
  /** How many rows the arrays have room for. */
  capacity: number;
}

const EACH_BYTE = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;
const PAST_CR = (CR + 1) * EACH_BYTE;
const NOT_PLAIN = -1;

/** Splits rows from `from` on, and gives the start of the first that it did not take. */
export function splitPlainRows(
  chunk: Chunk,
  view: DataView,
  from: number,
  delimiter: number,
  quote: number,
  table: RowTable,
): number {
  const { bytes, length } = chunk;
  const { bounds, rowStarts, capacity, width } = table;
  let row = table.rows;
  let start = from;
  for (; start < length && row < capacity; row++) {
    let end = splitRow(bytes, view, start, length, delimiter, quote, bounds, 2 * row * width, width);
    if (end === NOT_PLAIN) break;
    if (bytes[end] === CR && bytes[end + 1] === LF) end++;
    else if (bytes[end] !== LF && bytes[end] !== CR) break;
    // A row that starts with nothing may hold nothing at all.
    if ((bytes[start] <= SPACE || bytes[start] === delimiter) && !holdsText(bytes, start, end, delimiter)) break;
    rowStarts[row] = start;
    start = end + 1;
  }
  table.rows = row;
  return Math.min(start, length);
}

/** Gives the position after the last of `width` fields. */
function splitRow(
  bytes: Uint8Array,
  view: DataView,
  from: number,
  length: number,
  delimiter: number,
  quote: number,
  bounds: Int32Array,
  firstCell: number,
  width: number,
): number {
  const delimiters = Math.imul(delimiter, EACH_BYTE);
  const lastCell = firstCell + 2 * width - 2;
  for (let cell = firstCell, at = from; ; cell += 2, at++) {
    if (bytes[at] === quote) {
      const start = ++at;
      while (at < length && bytes[at] !== quote) at++;
      if (at >= length || at === start || bytes[start] === SPACE || bytes[at - 1] === SPACE) return NOT_PLAIN;
      bounds[cell] = start;
      bounds[cell + 1] = at++;
    } else {
      const start = at;
      at = findStop(view, at, delimiters);
      bounds[cell] = start;
      bounds[cell + 1] = at === start ? NO_VALUE : at;
    }
    if (cell === lastCell) return at;
    if (bytes[at] !== delimiter) return NOT_PLAIN;
  }
}

/**
 * The next delimiter or control character, four bytes at a time: subtracting from all four at once
 * sets the high bit of the first byte that was too small. Every chunk ends in a line end, so this stops.
 */
function findStop(view: DataView, from: number, delimiters: number): number {
  for (let at = from; ; at += 4) {
    const word = view.getInt32(at, true);
    const zeroAtDelimiter = word ^ delimiters;
    const found = (((zeroAtDelimiter - EACH_BYTE) & ~zeroAtDelimiter) | ((word - PAST_CR) & ~word)) & HIGH_BITS;
    if (found !== 0) return at + ((31 - Math.clz32(found & -found)) >> 3);
  }
}

function holdsText(bytes: Uint8Array, start: number, end: number, delimiter: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] > SPACE && bytes[at] !== delimiter) return true;
  return false;
}
