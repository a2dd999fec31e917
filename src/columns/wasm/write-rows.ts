// Rows as CSV or JSON. `files/text/encode-rows.ts` describes the columns, and leaves room for the result.
import { SPACE } from './cells';
import { copyLoosely } from './text';
import { writeClock, writeDate, writeDecimal, writeShortDouble } from './write-values';

/** The order of `CellKind` in `files/text/encode-rows.ts`. */
const VERBATIM: u32 = 0;
const CSV_TEXT: u32 = 1;
const BOOLEAN: u32 = 3;
const INTEGER: u32 = 4;
const SHORT_DOUBLE: u32 = 5;
const DATE: u32 = 6;
const TIME: u32 = 7;

/** The first six are those of `Column` in `pack.ts`. */
@unmanaged
class Cells {
  width: usize;
  isFloat: u32;
  nulls: usize;
  values: usize;
  ends: usize;
  text: usize;
  kind: u32;
  /** Digits after the point, of a number or of seconds. */
  scale: i32;
  /** How many of those are written even if they are zeros. */
  kept: i32;
  /** What comes before the cell, NULL or not: a delimiter or a key. */
  prefix: usize;
  prefixLength: usize;
  /** A byte to put around a value that is not text, or 0. */
  quote: u32;
  /** A byte to put after a timestamp, or 0. */
  zone: u32;
}

@unmanaged
class Style {
  /** Two tables of 16 bytes. A byte needs care if the entries for its low and its high four bits share a bit. */
  special: usize;
  nullText: usize;
  nullLength: usize;
  rowEnd: usize;
  rowEndLength: usize;
  /** Eight bytes each for false and true. */
  booleans: usize;
  /** The byte between date and time. */
  separator: u32;
  quote: u32;
  escape: u32;
  quotesAll: u32;
  guardsFormulas: u32;
}

const MICROS_PER_DAY: i64 = 86_400_000_000;
const APOSTROPHE: u32 = 0x27;
const BACKSLASH: u32 = 0x5c;
const DOUBLE_QUOTE: u32 = 0x22;

/** Gives the size of the result. */
export function writeRows(columns: usize, columnCount: usize, rows: usize, styleAt: usize, out: usize): usize {
  const style = changetype<Style>(styleAt);
  const columnsEnd = columns + columnCount * offsetof<Cells>();
  let at = out;
  for (let row: usize = 0; row < rows; row++) {
    for (let column = columns; column < columnsEnd; column += offsetof<Cells>()) {
      const cells = changetype<Cells>(column);
      at = append(at, cells.prefix, cells.prefixLength);
      if (cells.nulls && load<u8>(cells.nulls + row)) at = append(at, style.nullText, style.nullLength);
      else if (cells.width === 0) at = writeText(at, cells, row, style);
      else at = appendMark(writeValue(appendMark(at, cells.quote), cells, row, style), cells.quote);
    }
    at = append(at, style.rowEnd, style.rowEndLength);
  }
  return at - out;
}

function append(at: usize, source: usize, length: usize): usize {
  copyLoosely(at, source, length);
  return at + length;
}

function appendMark(at: usize, mark: u32): usize {
  store<u8>(at, mark);
  return at + usize(mark !== 0);
}

function writeValue(at: usize, cells: Cells, row: usize, style: Style): usize {
  const kind = cells.kind;
  const source = cells.values + row * cells.width;
  const value = cells.width === 4 ? i64(load<i32>(source)) : load<i64>(source);
  if (kind === INTEGER)
    return writeDecimal(at, cells.width === 16 ? load<i64>(source, 8) : value >> 63, value, cells.scale);
  if (kind === DATE) return writeDate(at, i32(value));
  if (kind === SHORT_DOUBLE) return writeShortDouble(at, load<f64>(source));
  if (kind === BOOLEAN) return append(at, style.booleans + 8 * usize(value !== 0), 5 - usize(value !== 0));
  if (kind === TIME) return writeClock(at, value, cells.scale, cells.kept);
  const days = value / MICROS_PER_DAY - i64(value % MICROS_PER_DAY < 0);
  const clock = appendMark(writeDate(at, i32(days)), style.separator);
  return appendMark(writeClock(clock, (value - days * MICROS_PER_DAY) * 1000, cells.scale, cells.kept), cells.zone);
}

function writeText(at: usize, cells: Cells, row: usize, style: Style): usize {
  const offset = load<u32>(cells.values + 4 * row);
  const length = usize(load<u32>(cells.ends + 4 * row) - offset);
  const start = cells.text + offset;
  if (cells.kind === CSV_TEXT) return writeCsvText(at, start, length, style);
  if (cells.kind === VERBATIM) return append(at, start, length);
  store<u8>(at, DOUBLE_QUOTE);
  const isPlain = copyIfPlain(at + 1, start, length, style.special);
  return appendMark(isPlain ? at + 1 + length : escapeJson(at + 1, start, length), DOUBLE_QUOTE);
}

/** Most text has no byte that needs care, so it is checked while it is copied. */
function copyIfPlain(at: usize, start: usize, length: usize, special: usize): bool {
  for (let i: usize = 0; i < length; i += 16) {
    const bytes = v128.load(start + i);
    v128.store(at + i, bytes);
    const byLow = i8x16.swizzle(v128.load(special), v128.and(bytes, i8x16.splat(15)));
    const byHigh = i8x16.swizzle(v128.load(special, 16), i8x16.shr_u(bytes, 4));
    const found = i8x16.bitmask(i8x16.ne(v128.and(byLow, byHigh), i8x16.splat(0)));
    if (found !== 0) return usize(ctz(found)) >= length - i;
  }
  return true;
}

function writeCsvText(at: usize, start: usize, length: usize, style: Style): usize {
  const first = u32(load<u8>(start));
  const guard = style.guardsFormulas && length > 0 && startsFormula(first) ? APOSTROPHE : 0;
  if (style.quote === 0) return append(appendMark(at, guard), start, length);
  // Readers may drop a space, a comment or a byte-order mark that starts a field.
  const isFragile = first === SPACE || first === 0x23 || (load<u32>(start) & 0xffffff) === 0xbfbbef;
  if (!style.quotesAll && length > 0 && !isFragile && u32(load<u8>(start + length - 1)) !== SPACE) {
    const text = appendMark(at, guard);
    const readsAsNull = length === style.nullLength && memory.compare(start, style.nullText, length) === 0;
    if (!readsAsNull && copyIfPlain(text, start, length, style.special)) return text + length;
  }
  return appendMark(escapeCsv(appendMark(appendMark(at, style.quote), guard), start, length, style), style.quote);
}

/** `=`, `+`, `-`, `@`, a tab or a carriage return. */
function startsFormula(byte: u32): bool {
  return byte === 0x3d || byte === 0x2b || byte === 0x2d || byte === 0x40 || byte === 0x09 || byte === 0x0d;
}

function escapeCsv(target: usize, start: usize, length: usize, style: Style): usize {
  const quotes = i8x16.splat(i8(style.quote));
  const escapes = i8x16.splat(i8(style.escape));
  const end = start + length;
  let at = target;
  for (let from = start; from < end; ) {
    const bytes = v128.load(from);
    v128.store(at, bytes);
    const plain = usize(ctz(i8x16.bitmask(v128.or(i8x16.eq(bytes, quotes), i8x16.eq(bytes, escapes))) | 0x10000));
    const taken = min(plain, end - from);
    at += taken;
    from += taken;
    if (plain === 16 || from === end) continue;
    store<u8>(at, style.escape);
    store<u8>(at, load<u8>(from++), 1);
    at += 2;
  }
  return at;
}

function escapeJson(target: usize, start: usize, length: usize): usize {
  let at = target;
  for (let from = start; from < start + length; from++) {
    const byte = u32(load<u8>(from));
    if (byte < SPACE) {
      at = escapeControl(appendMark(at, BACKSLASH), byte);
    } else {
      at = appendMark(at, byte === DOUBLE_QUOTE || byte === BACKSLASH ? BACKSLASH : 0);
      store<u8>(at++, byte);
    }
  }
  return at;
}

function escapeControl(at: usize, byte: u32): usize {
  // The letters `btn`, none, and `fr` stand for the bytes 8 to 13.
  const letter = byte - 8 < 6 ? u32((u64(0x7266006e7462) >> u64(8 * (byte - 8))) & 0xff) : 0;
  if (letter !== 0) return appendMark(at, letter);
  // `u000` or `u001`, and the last hexadecimal digit.
  store<u32>(at, 0x30303075 + ((byte >> 4) << 24));
  return appendMark(at + 4, (byte & 15) + ((byte & 15) < 10 ? 0x30 : 0x57));
}
