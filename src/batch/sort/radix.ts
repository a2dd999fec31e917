import { Scratch } from '../../columns/memory.js';
import type { Stretch } from './digits.js';

const INSERTION_UP_TO = 48;
const counts = new Int32Array(256);
const rowScratch = new Scratch();
const digitScratch = new Scratch();

/** Sorts a stretch by its digits, stably. */
export function sortStretch(stretch: Stretch): void {
  const { from, to } = stretch;
  if (to - from <= INSERTION_UP_TO) {
    insertionSort(stretch);
    return;
  }
  const varying = varyingBits(stretch);
  let source = stretch;
  let target: Stretch = {
    rows: rowScratch.take(to - from),
    digits: digitScratch.take(to - from),
    from: 0,
    to: to - from,
  };
  for (let shift = 0; shift < 32; shift += 8) {
    // A byte that all the digits share needs no pass.
    if (((varying >>> shift) & 0xff) === 0) continue;
    distribute(source, target, shift);
    [source, target] = [target, source];
  }
  if (source === stretch) return;
  stretch.rows.set(source.rows.subarray(0, to - from), from);
  stretch.digits.set(source.digits.subarray(0, to - from), from);
}

function insertionSort({ rows, digits, from, to }: Stretch): void {
  for (let i = from + 1; i < to; i++) {
    const row = rows[i];
    const digit = digits[i];
    let at = i;
    for (; at > from && digits[at - 1] > digit; at--) {
      rows[at] = rows[at - 1];
      digits[at] = digits[at - 1];
    }
    rows[at] = row;
    digits[at] = digit;
  }
}

function varyingBits({ digits, from, to }: Stretch): number {
  let varying = 0;
  for (let i = from; i < to; i++) varying |= digits[i] ^ digits[from];
  return varying;
}

function distribute({ rows, digits, from, to }: Stretch, target: Stretch, shift: number): void {
  const sign = shift === 24 ? 0x80 : 0;
  counts.fill(0);
  for (let i = from; i < to; i++) counts[((digits[i] >>> shift) & 0xff) ^ sign]++;
  for (let byte = 0, at = target.from; byte < 256; byte++) {
    at += counts[byte];
    counts[byte] = at - counts[byte];
  }
  const { rows: targetRows, digits: targetDigits } = target;
  for (let i = from; i < to; i++) {
    const at = counts[((digits[i] >>> shift) & 0xff) ^ sign]++;
    targetRows[at] = rows[i];
    targetDigits[at] = digits[i];
  }
}
