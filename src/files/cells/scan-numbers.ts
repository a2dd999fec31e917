import { type FixedLayout, layoutOf, WORDS } from '../../columns/vector.js';
import { isApproximate, type SqlType } from '../../types/sql-type.js';
import { type Cells, cellText } from './cells.js';
import { CellScan, type Packed, type Scan, Seen } from './scan.js';
import { type DecimalMark, parseUnusual, type SpelledNumber, scaleNumber } from './unusual-numbers.js';

interface NumberRules {
  readonly mark: DecimalMark;
  readonly allowsGroups: boolean;
  /** Refuse what a number would not give back, such as `007`. */
  readonly isStrict: boolean;
  /** Give up at the first cell that is no number. */
  readonly isTrial: boolean;
}

/** The scale of a number that the kernels leave alone. */
const UNUSUAL = -1;

export function scanNumbers(cells: Cells, rules: NumberRules): Scan | undefined {
  const scan = new CellScan(cells);
  const scanFrom = (row: number): number =>
    cells.space.kernels.scanNumbers(scan.address, row, rules.mark.charCodeAt(0));
  for (let row = scanFrom(0); row < cells.rows; row = scanFrom(row + 1)) {
    const number = parseUnusual(cellText(cells, row), rules.mark, rules.isStrict);
    scan.units[row] = UNUSUAL;
    if (number && (rules.allowsGroups || !(number.seen & Seen.groups)))
      scan.accept(row, number.wholeDigits, number.scale, number.seen);
    else if (rules.isTrial) return undefined;
    else scan.reject(row);
  }
  const pack = (type: SqlType): Packed => (isApproximate(type) ? packFloats : packExact)(scan, rules.mark, type);
  return { ...scan.extent, pack };
}

function packFloats(scan: CellScan, mark: DecimalMark, type: SqlType): Packed {
  const { cells } = scan;
  const { space, rows } = cells;
  const address = space.reserve(8 * rows);
  const floats = new Float64Array(space.bytesAt(address, 0).buffer, address, rows);
  const packFrom = (row: number): number => space.kernels.packFloats(scan.address, row, address);
  for (let row = packFrom(0); row < rows; row = packFrom(row + 1)) {
    const text = cellText(cells, row);
    const direct = mark === '.' ? Number(text) : Number.NaN;
    floats[row] = Number.isNaN(direct) ? Number(parseUnusual(text, mark, false)?.plain) : direct;
  }
  if (type.kind === 'float') floats.set(new Float32Array(floats));
  return scan.packed('float64', address);
}

/** Each integer type's bits, and how many digits are sure to fit it or to be caught by the size of its words. */
const INTEGERS: Partial<Record<SqlType['kind'], readonly [bits: number, digits: number]>> = {
  tinyint: [8, 2],
  smallint: [16, 4],
  int: [32, 10],
  bigint: [64, 19],
};

function packExact(scan: CellScan, mark: DecimalMark, type: SqlType): Packed {
  const { cells } = scan;
  const { space, rows } = cells;
  const layout = layoutOf(type) as FixedLayout;
  const size = WORDS[layout];
  const words = space.intsAt(space.reserve(4 * size * rows), size * rows);
  const [bits, digits] = INTEGERS[type.kind] ?? [0, 0];
  const limits: [number, number, number] =
    type.kind === 'decimal'
      ? [type.scale, Number(`1e${type.precision}`), type.precision]
      : [0, 2 ** (bits - 1), digits];
  const packFrom = (row: number): number =>
    space.kernels.packExact(scan.address, row, words.byteOffset, size, ...limits);
  for (let row = packFrom(0); row < rows; row = packFrom(row + 1)) {
    const value = exactValue(parseUnusual(cellText(cells, row), mark, false), type, bits);
    if (value === undefined) scan.reject(row);
    else for (let i = 0; i < size; i++) words[row * size + i] = Number(BigInt.asIntN(32, value >> BigInt(32 * i)));
  }
  return scan.packed(layout, words.byteOffset);
}

/** A DECIMAL rounds, as a cast does. An integer takes only whole numbers. */
function exactValue(number: SpelledNumber | undefined, type: SqlType, bits: number): bigint | undefined {
  if (!number || number.seen & Seen.nonFinite) return undefined;
  const { unscaled, isExact } = scaleNumber(number, type.kind === 'decimal' ? type.scale : 0);
  const fits =
    type.kind === 'decimal'
      ? (unscaled < 0n ? -unscaled : unscaled) < 10n ** BigInt(type.precision)
      : isExact && BigInt.asIntN(bits, unscaled) === unscaled;
  return fits ? unscaled : undefined;
}
