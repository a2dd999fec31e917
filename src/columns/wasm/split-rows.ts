// Finds the fields of CSV rows, sixteen bytes at a time. It takes rows for as long as they are ordinary,
// and leaves any other to `files/csv/split.ts`.
import { CR, LF, NO_VALUE, SPACE } from './cells';

/** The state of a scan, which `files/csv/row-table.ts` shares. Positions count from `text`. */
@unmanaged
class RowTable {
  text: usize;
  length: usize;
  delimiter: u32;
  /** Past 255 when there is none. */
  quote: u32;
  width: usize;
  /** Column after column, with room for `capacity` rows in each, a cell's start and end. */
  bounds: usize;
  rowStarts: usize;
  capacity: usize;
  rows: usize;
  /** Where the next cell that has to be rewritten goes. */
  rewritten: usize;
  /** A byte a column, cleared by quoted text that is empty or padded. 0 when quotes mean nothing. */
  families: usize;
}

const NOT_PLAIN: usize = 0;

/** Gives the start of the first row that it did not take. */
export function splitRows(address: usize, from: usize): usize {
  const table = changetype<RowTable>(address);
  const text = table.text;
  const limit = text + table.length;
  let row = table.rows;
  let start = text + from;
  for (; start < limit && row < table.capacity; row++) {
    const rewritten = table.rewritten;
    const next = splitRow(table, start, table.bounds + row * 8);
    if (next === NOT_PLAIN) {
      table.rewritten = rewritten;
      break;
    }
    store<u32>(table.rowStarts + 4 * row, start - text);
    start = next;
  }
  table.rows = row;
  return min(start, limit) - text;
}

/** Gives the address of the next row. */
function splitRow(table: RowTable, start: usize, firstCell: usize): usize {
  const text = table.text;
  const delimiter = table.delimiter;
  const quote = table.quote;
  const delimiters = i8x16.splat(i8(delimiter));
  const lastColumn = table.width - 1;
  const columnSize = table.capacity * 8;
  let at = start;
  for (let column: usize = 0, cell = firstCell; ; column++, cell += columnSize, at++) {
    if (u32(load<u8>(at)) === quote) {
      at = splitQuoted(table, at + 1, cell, column);
      if (at === NOT_PLAIN) return NOT_PLAIN;
    } else {
      const from = at;
      let stops = findStops(at, delimiters);
      // Every chunk ends in a line end, so this stops.
      while (stops === 0) {
        at += 16;
        stops = findStops(at, delimiters);
      }
      at += ctz(stops);
      store<u32>(cell, from - text);
      store<i32>(cell, select<i32>(NO_VALUE, i32(at - text), at === from), 4);
    }
    if (column === lastColumn) break;
    if (u32(load<u8>(at)) !== delimiter) return NOT_PLAIN;
  }
  const last = u32(load<u8>(at));
  if ((last !== LF && last !== CR) || !holdsText(start, at, delimiter, quote)) return NOT_PLAIN;
  return at + 1 + usize(last === CR && u32(load<u8>(at, 1)) === LF);
}

function findStops(at: usize, delimiters: v128): i32 {
  const bytes = v128.load(at);
  const lineEnds = v128.or(i8x16.eq(bytes, i8x16.splat(i8(LF))), i8x16.eq(bytes, i8x16.splat(i8(CR))));
  return i8x16.bitmask(v128.or(lineEnds, i8x16.eq(bytes, delimiters)));
}

/** One of the first bytes nearly always says so. */
function holdsText(start: usize, end: usize, delimiter: u32, quote: u32): bool {
  for (let at = start; at < end; at++) {
    const byte = u32(load<u8>(at));
    if (byte > SPACE && byte !== delimiter && byte !== quote) return true;
  }
  return false;
}

/** Gives the address after the closing quote. */
function splitQuoted(table: RowTable, start: usize, cell: usize, column: usize): usize {
  const text = table.text;
  const limit = text + table.length;
  const quote = table.quote;
  let end = findQuote(start, limit, quote);
  let hasDoubles = false;
  while (end < limit && u32(load<u8>(end, 1)) === quote) {
    hasDoubles = true;
    end = findQuote(end + 2, limit, quote);
  }
  if (end >= limit) return NOT_PLAIN;
  if (hasDoubles) {
    rewrite(table, start, end, cell);
  } else {
    store<u32>(cell, start - text);
    store<u32>(cell, end - text, 4);
  }
  if (end === start || u32(load<u8>(start)) === SPACE || u32(load<u8>(end - 1)) === SPACE) {
    if (table.families) store<u8>(table.families + column, 0);
    else if (end === start) store<i32>(cell, NO_VALUE, 4);
  }
  return end + 1;
}

function findQuote(from: usize, limit: usize, quote: u32): usize {
  for (let at = from; at < limit; at += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(i8(quote))));
    if (found !== 0) return at + ctz(found);
  }
  return limit;
}

/** The copy gets a quote before it too, which is how a quoted cell is known. */
function rewrite(table: RowTable, start: usize, end: usize, cell: usize): void {
  const quote = table.quote;
  let out = table.text + table.rewritten;
  store<u8>(out++, quote);
  store<u32>(cell, out - table.text);
  for (let at = start; at < end; at++) {
    const byte = u32(load<u8>(at));
    store<u8>(out++, byte);
    at += usize(byte === quote);
  }
  table.rewritten = out - table.text;
  store<u32>(cell, table.rewritten, 4);
}
