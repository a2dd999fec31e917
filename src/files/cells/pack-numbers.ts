import { type FixedLayout, type FixedVector, fixedVector, floatsOf, layoutOf, WORDS } from '../../columns/vector.js';
import { isApproximate, type SqlType } from '../../types/sql-type.js';
import { bufferOf, MINUS, ZERO } from './ascii.js';
import { type Cells, cellText, skipSpaces } from './cells.js';
import { BAD, PARSED, type Packed, packed, type ScanSpace, Seen, UNUSUAL } from './scan.js';
import { type DecimalMark, parseUnusual, type SpelledNumber, scaleNumber } from './unusual-numbers.js';

const WORD = 2 ** 32;
const POWERS_OF_TEN = Float64Array.from({ length: 39 }, (_, exponent) => Number(`1e${exponent}`));
const INTEGER_BITS: Partial<Record<SqlType['kind'], number>> = { tinyint: 8, smallint: 16, int: 32, bigint: 64 };

/** Stores scanned numbers as a numeric type. */
export function packNumbers(cells: Cells, space: ScanSpace, mark: DecimalMark, type: SqlType): Packed {
  const vector = fixedVector(layoutOf(type) as FixedLayout, cells.rows);
  if (isApproximate(type)) packFloats(cells, space, mark, floatsOf(vector), type.kind === 'float');
  else packExact(cells, space, mark, vector, type);
  return packed(space.states, cells.rows, (nulls) => fixedVector(vector.layout, cells.rows, nulls, vector.words));
}

const numberAt = (cells: Cells, row: number, mark: DecimalMark): SpelledNumber | undefined =>
  parseUnusual(cellText(cells, row).trim(), mark, false);

function packFloats(cells: Cells, space: ScanSpace, mark: DecimalMark, floats: Float64Array, isSingle: boolean): void {
  const { states, amounts, units } = space;
  const { bounds, first, stride } = cells;
  const text = bufferOf(cells.bytes);
  for (let row = 0, cell = first; row < cells.rows; row++, cell += stride) {
    // Both operands are exact, so the one rounding of the division gives the nearest double.
    if (states[row] === PARSED) floats[row] = amounts[row] / POWERS_OF_TEN[units[row]];
    else if (states[row] === UNUSUAL) {
      const direct = mark === '.' ? Number(text.toString('latin1', bounds[cell], bounds[cell + 1])) : Number.NaN;
      floats[row] = Number.isNaN(direct) ? Number(numberAt(cells, row, mark)?.plain) : direct;
    }
    if (isSingle) floats[row] = Math.fround(floats[row]);
  }
}

function packExact(cells: Cells, space: ScanSpace, mark: DecimalMark, vector: FixedVector, type: SqlType): void {
  const { states, amounts, units } = space;
  const { words } = vector;
  const size = WORDS[vector.layout];
  const scale = type.kind === 'decimal' ? type.scale : 0;
  const bound = type.kind === 'decimal' ? POWERS_OF_TEN[type.precision] : 2 ** ((INTEGER_BITS[type.kind] ?? 0) - 1);
  const exactBound = Math.min(bound, Number.MAX_SAFE_INTEGER);
  for (let row = 0, at = 0; row < cells.rows; row++, at += size) {
    const state = states[row];
    if (state !== PARSED && state !== UNUSUAL) continue;
    const shift = units[row] < 0 ? -1 : scale - units[row];
    const value = shift < 0 ? Infinity : amounts[row] * POWERS_OF_TEN[shift];
    if (state === PARSED && Math.abs(value) < exactBound) {
      storeSmall(words, at, size, value);
    } else if (Math.abs(value) < bound * 0.999_999) {
      storeDigits(words, at, size, cells, row, shift);
    } else if (!storeRounded(words, at, size, numberAt(cells, row, mark), type)) {
      states[row] = BAD;
    }
  }
}

function storeSmall(words: Int32Array, at: number, size: number, value: number): void {
  words[at] = value;
  if (size === 1) return;
  const high = Math.floor(value / WORD) | 0;
  words[at + 1] = high;
  if (size === 2) return;
  words[at + 2] = high >> 31;
  words[at + 3] = high >> 31;
}

/** A plain number too long for a double, followed by `zeros` zeros: long multiplication, six digits at a time. */
function storeDigits(words: Int32Array, at: number, size: number, cells: Cells, row: number, zeros: number): void {
  const { bytes, bounds } = cells;
  const cell = cells.first + row * cells.stride;
  const end = bounds[cell + 1];
  const start = skipSpaces(bytes, bounds[cell], end);
  const sign = bytes[start] === MINUS ? -1 : 1;
  let group = 0;
  let factor = 1;
  for (let i = start; i < end + zeros; i++) {
    const digit = i < end ? bytes[i] - ZERO : 0;
    if (digit < 0) continue;
    group = group * 10 + digit;
    factor *= 10;
    if (factor < 1e6) continue;
    multiplyAdd(words, at, size, factor, sign * group);
    group = 0;
    factor = 1;
  }
  multiplyAdd(words, at, size, factor, sign * group);
}

function multiplyAdd(words: Int32Array, at: number, size: number, factor: number, addend: number): void {
  let carry = addend;
  for (let i = at; i < at + size; i++) {
    const product = (words[i] >>> 0) * factor + carry;
    words[i] = product;
    carry = Math.floor(product / WORD);
  }
}

/** A DECIMAL rounds, as a cast does. An integer takes only whole numbers. */
function storeRounded(
  words: Int32Array,
  at: number,
  size: number,
  number: SpelledNumber | undefined,
  type: SqlType,
): boolean {
  if (!number || number.seen & Seen.nonFinite) return false;
  const { unscaled, isExact } = scaleNumber(number, type.kind === 'decimal' ? type.scale : 0);
  const fits =
    type.kind === 'decimal'
      ? (unscaled < 0n ? -unscaled : unscaled) < 10n ** BigInt(type.precision)
      : isExact && BigInt.asIntN(INTEGER_BITS[type.kind] ?? 0, unscaled) === unscaled;
  for (let i = 0; fits && i < size; i++) words[at + i] = Number(BigInt.asIntN(32, unscaled >> BigInt(32 * i)));
  return fits;
}
