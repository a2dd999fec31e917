import { HEADER, hashKey, hashOf, STEP, sizeOf } from './key';
import { copyLoosely } from './text';

/** Where a column lies in the workspace. `../load-columns.ts` writes these. */
@unmanaged
class Column {
  /** The bytes of one value, or 0 for text. */
  width: usize;
  isFloat: u32;
  /** 0 when there are none. */
  nulls: usize;
  /** For text, the starts. */
  values: usize;
  ends: usize;
  text: usize;
}

/** Rows are hashed a block behind their packing: soon enough to be in the cache, too late to stall on the stores. */
const BLOCK_ROWS: usize = 128;

/** A text this long or longer has its length in four more bytes. */
const LONG_TEXT: usize = 255;

/** Writes the rows' keys end to end, and gives their total size. `headers` lets later passes skip the keys. */
export function packKeys(columns: usize, columnCount: usize, rows: usize, keys: usize, headers: usize): usize {
  let end = keys;
  for (let from: usize = 0; from < rows; from += BLOCK_ROWS) {
    const block = end;
    end = packBlock(columns, columnCount, from, min(from + BLOCK_ROWS, rows), block);
    for (let key = block; key < end; key += sizeOf(key), headers += HEADER) {
      hashKey(key);
      store<u32>(headers, hashOf(key));
      store<u32>(headers, load<u32>(key, 4), 4);
    }
  }
  return end - keys;
}

function packBlock(columns: usize, columnCount: usize, from: usize, to: usize, key: usize): usize {
  const head = HEADER + ((columnCount + 7) >> 3);
  for (let row = from; row < to; row++) {
    for (let at: usize = 0; at < head; at += STEP) v128.store(key + at, i32x4.splat(0));
    let end = key + head;
    for (let i: usize = 0; i < columnCount; i++) {
      const column = changetype<Column>(columns + i * offsetof<Column>());
      if (column.nulls && load<u8>(column.nulls + row)) markNull(key + HEADER, i);
      else end = packCell(column, row, end);
    }
    // This clears what the last cell wrote past its end, where the padding goes.
    store<u64>(end, 0);
    const size = max((end - key + 3) & ~3, STEP);
    store<u32>(key, size >> 2, 4);
    key += size;
  }
  return key;
}

function markNull(mask: usize, column: usize): void {
  const at = mask + (column >> 3);
  store<u8>(at, load<u8>(at) | (1 << u8(column & 7)));
}

function packCell(column: Column, row: usize, target: usize): usize {
  const width = column.width;
  if (width === 0) return packText(column, row, target);
  if (column.isFloat) {
    const value = load<f64>(column.values + 8 * row);
    store<f64>(target, value < 0 || value > 0 ? value : value === 0 ? 0 : f64.NaN);
  } else {
    // One step copies a value of any width. The next cell overwrites the excess.
    v128.store(target, v128.load(column.values + row * width));
  }
  return target + width;
}

function packText(column: Column, row: usize, target: usize): usize {
  const start = load<u32>(column.values + 4 * row);
  const length: usize = load<u32>(column.ends + 4 * row) - start;
  store<u8>(target++, length);
  if (length >= LONG_TEXT) {
    store<u8>(target - 1, LONG_TEXT);
    store<u32>(target, length);
    target += 4;
  }
  copyLoosely(target, column.text + start, length);
  return target + length;
}
