import type { SqlType } from './sql-type.js';

export type Whole = number | bigint;

const BITS: Readonly<Record<string, number>> = { tinyint: 8, smallint: 16, int: 32, monthInterval: 32 };

/** The width of an integer type, or of the count that an interval holds. */
export const bitsOf = (type: SqlType): number => BITS[type.kind] ?? 64;

/** Keeps the low bits, as Java's narrowing does. */
export function wrapInteger(value: bigint, type: SqlType): Whole {
  const bits = bitsOf(type);
  return bits === 64 ? BigInt.asIntN(64, value) : Number(BigInt.asIntN(bits, value));
}

export function fitInteger(value: bigint, type: SqlType): Whole | undefined {
  return BigInt.asIntN(bitsOf(type), value) === value ? wrapInteger(value, type) : undefined;
}

/** Java's cast of a float to `long` or `int`: towards zero, stopping at the ends, with 0 for NaN. */
export function saturateFloat(value: number, bits: 32 | 64): bigint {
  const limit = 2 ** (bits - 1);
  if (value >= limit) return BigInt(limit) - 1n;
  return Number.isNaN(value) ? 0n : BigInt(Math.trunc(Math.max(value, -limit)));
}

export const absolute = (value: bigint): bigint => (value < 0n ? -value : value);
