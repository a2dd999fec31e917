/** Every finite double is a whole number of these units: 2 to the power of −1074. */
export const UNITS_PER_ONE = 1n << 1074n;

/** What rounding took from `sum`, which is `a + b` (Knuth's TwoSum). */
function lostIn(sum: number, a: number, b: number): number {
  const takenFromB = sum - a;
  return a - (sum - takenFromB) + (b - takenFromB);
}

/** A sum of doubles with no rounding at all, so that neither order nor retraction leaves a trace. */
export class ExactSum {
  /** Two doubles hold nearly every real sum; what they would lose goes to `spilled`. */
  private high = 0;
  private low = 0;
  private spilled = 0n;
  /** NaN counts as both. */
  private positiveInfinities = 0;
  private negativeInfinities = 0;

  /** `sign` is 1 to add the term and −1 to take it back. */
  add(term: number, sign: number): void {
    if (!Number.isFinite(term)) {
      if (term !== -Infinity) this.positiveInfinities += sign;
      if (term !== Infinity) this.negativeInfinities += sign;
      return;
    }
    const signed = sign * term;
    const high = this.high + signed;
    const carried = lostIn(high, this.high, signed);
    const low = this.low + carried;
    const lost = lostIn(low, this.low, carried);
    if (Number.isNaN(lost)) {
      this.spilled += unitsOf(signed);
      return;
    }
    this.high = high;
    this.low = low;
    if (lost !== 0) this.spilled += unitsOf(lost);
  }

  /** Infinite or NaN if the terms make the sum so, otherwise 0. */
  get excess(): number {
    return (this.positiveInfinities > 0 ? Infinity : 0) - (this.negativeInfinities > 0 ? Infinity : 0);
  }

  /** The sum of the finite terms. */
  get units(): bigint {
    return this.spilled + unitsOf(this.high) + unitsOf(this.low);
  }

  get nearest(): number {
    if (this.excess !== 0) return this.excess;
    return this.spilled === 0n ? this.high + this.low : nearestDouble(this.units, UNITS_PER_ONE);
  }
}

const scratch = new DataView(new ArrayBuffer(8));

function unitsOf(value: number): bigint {
  scratch.setFloat64(0, Math.abs(value));
  const bits = scratch.getBigUint64(0);
  const exponent = bits >> 52n;
  const units = exponent === 0n ? bits : (BigInt.asUintN(52, bits) | (1n << 52n)) << (exponent - 1n);
  return value < 0 ? -units : units;
}

/** The double nearest to a fraction whose denominator is positive. */
export function nearestDouble(numerator: bigint, denominator: bigint): number {
  if (numerator < 0n) return -nearestDouble(-numerator, denominator);
  const shift = 72 - 4 * (numerator.toString(16).length - denominator.toString(16).length);
  const dividend = shift > 0 ? numerator << BigInt(shift) : numerator;
  const divisor = shift > 0 ? denominator : denominator << BigInt(-shift);
  // A remainder sets the lowest bit, so that a quotient just past a tie is not rounded as one.
  const quotient = (dividend / divisor) | BigInt(dividend % divisor !== 0n);
  return numerator === 0n ? 0 : Number(quotient) * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift);
}

/** Splits a double into two halves whose products with other halves are exact (Veltkamp). */
function upperHalf(value: number): number {
  const scaled = value * 134_217_729;
  return scaled - (scaled - value);
}

/** Doubles whose sum is exactly the sum of `terms` times `factor` (Dekker). */
export function exactProduct(terms: readonly number[], factor: number): number[] {
  const parts: number[] = [];
  const factorHigh = upperHalf(factor);
  const factorLow = factor - factorHigh;
  for (const term of terms) {
    const product = term * factor;
    const high = upperHalf(term);
    const low = term - high;
    const lost = high * factorHigh - product + high * factorLow + low * factorHigh + low * factorLow;
    parts.push(product);
    if (lost !== 0 && Number.isFinite(lost)) parts.push(lost);
  }
  return parts;
}
