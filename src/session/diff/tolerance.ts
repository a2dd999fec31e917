import { type Exact, parseExact, powerOfTen } from '../../types/decimal.js';
import { formatFloat } from '../../types/format.js';
import { isInteger, type SqlType } from '../../types/sql-type.js';
import type { PresentValue } from '../../types/value.js';

/** Says whether two unequal values are near enough to count as the same. */
export type Nearness = (a: PresentValue, b: PresentValue) => boolean;

/** Wider than any double's. Text can spell 1e999999999, which is not worth working out. */
const WIDEST_SCALE = 400;

/** Text counts only where `holdsNumbers` says that the column was numeric in one of the files. */
export function nearnessOf(type: SqlType, holdsNumbers: boolean, tolerance: Exact): Nearness | undefined {
  const by =
    (exactOf: (value: PresentValue) => Exact | undefined): Nearness =>
    (a, b) =>
      isWithin(exactOf(a), exactOf(b), tolerance);
  if (holdsNumbers) return by((text) => parseExact(text as string));
  if (isInteger(type)) return by((value) => ({ unscaled: BigInt(value as number), scale: 0 }));
  if (type.kind === 'decimal') return by((value) => ({ unscaled: value as bigint, scale: type.scale }));
  const { kind } = type;
  if (kind !== 'float' && kind !== 'double') return undefined;

  // In binary, 1.01 − 1.00 is a little over 0.01, so a close call is settled on the digits that the user sees.
  const byDigits = by((value) => parseExact(formatFloat(value as number, kind)));
  const limit = Number(`${tolerance.unscaled}e${-tolerance.scale}`);
  const roundoff = kind === 'float' ? 1e-6 : 1e-14;
  return (a, b) => {
    const excess = Math.abs((a as number) - (b as number)) - limit;
    const isClear = Math.abs(excess) > roundoff * (Math.abs(a as number) + Math.abs(b as number));
    return isClear ? excess < 0 : byDigits(a, b);
  };
}

function isWithin(a: Exact | undefined, b: Exact | undefined, tolerance: Exact): boolean {
  if (!a || !b || Math.max(Math.abs(a.scale), Math.abs(b.scale)) > WIDEST_SCALE) return false;
  const scale = Math.max(a.scale, b.scale, tolerance.scale);
  const units = (number: Exact): bigint => number.unscaled * powerOfTen(scale - number.scale);
  const gap = units(a) - units(b);
  return (gap < 0n ? -gap : gap) <= units(tolerance);
}
