import type { DecimalType, SqlType } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';

export function divideHalfUp(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + (dividend < 0n ? -divisor : divisor)) / (2n * divisor);
}

export function fitsDecimal(unscaled: bigint, { precision }: DecimalType): boolean {
  return (unscaled < 0n ? -unscaled : unscaled) < 10n ** BigInt(precision);
}

/** Keeps the low bits, as Java does. */
export function wrapInteger(value: bigint, { kind }: SqlType): Value {
  if (kind === 'bigint') return BigInt.asIntN(64, value);
  return Number(BigInt.asIntN(kind === 'int' ? 32 : kind === 'smallint' ? 16 : 8, value));
}

/** Flink's cast of a DOUBLE that is not negative to another numeric type. */
export function narrowDouble(value: number, type: SqlType): Value {
  if (type.kind === 'double') return value;
  if (type.kind === 'float') return Math.fround(value);
  if (type.kind !== 'decimal') {
    const greatest = type.kind === 'bigint' ? 2n ** 63n - 1n : 2n ** 31n - 1n;
    return wrapInteger(value >= greatest ? greatest : BigInt(Math.trunc(value)), type);
  }
  const [digits, exponent] = value.toExponential().replace('.', '').split('e');
  const shift = Number(exponent) - digits.length + 1 + type.scale;
  const power = 10n ** BigInt(Math.abs(shift));
  const unscaled = shift < 0 ? divideHalfUp(BigInt(digits), power) : BigInt(digits) * power;
  return fitsDecimal(unscaled, type) ? unscaled : null;
}
