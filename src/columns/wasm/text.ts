import { STEP } from './key';

/** Copies in whole steps, so it may write up to a step past the end. Most texts then take no branch at all. */
export function copyLoosely(target: usize, source: usize, length: usize): void {
  v128.store(target, v128.load(source));
  for (let at = STEP; at < length; at += STEP) v128.store(target + at, v128.load(source + at));
}

/** Widens `extent`, three doubles, by a column's ranges: their least start, greatest end and total length. */
export function measureText(starts: usize, ends: usize, rows: usize, extent: usize): void {
  let least = i32(load<f64>(extent));
  let greatest = i32(load<f64>(extent, 8));
  let total: i64 = 0;
  for (let at: usize = 0; at < 4 * rows; at += 4) {
    const start = load<i32>(starts + at);
    const end = load<i32>(ends + at);
    least = min(least, start);
    greatest = max(greatest, end);
    total += end - start;
  }
  store<f64>(extent, least);
  store<f64>(extent, greatest, 8);
  store<f64>(extent, load<f64>(extent, 16) + f64(total), 16);
}

/** Lays a column's ranges end to end from `target`, and replaces `ends` with the new ones, counted from `offset`. */
export function compactText(starts: usize, ends: usize, text: usize, rows: usize, target: usize, offset: usize): usize {
  let size: usize = 0;
  for (let at: usize = 0; at < 4 * rows; at += 4) {
    const start = load<u32>(starts + at);
    const length = load<u32>(ends + at) - start;
    copyLoosely(target + size, text + start, length);
    size += length;
    store<u32>(ends + at, offset + size);
  }
  return size;
}
