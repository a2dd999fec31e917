import { layoutOf } from '../../columns/vector.js';
import { decimalToNumber, exactNumber, fitDecimal, powerOfTen, rescale } from '../../types/decimal.js';
import { absolute, bitsOf, fitInteger, saturateFloat, type Whole, wrapInteger } from '../../types/integer.js';
import { type DecimalType, isApproximate, isInteger, type SqlType, scaleOf } from '../../types/sql-type.js';
import { numberCastKernel } from '../kernels/casts.js';
import { type CastRequest, type Conversion, UNCHANGED } from './conversion.js';

/** Casts one kind of number to another. */
export function numberToNumber(request: CastRequest): Conversion {
  const { from, to } = request;
  return storedAlike(from, to) ? UNCHANGED : { ...conversionFor(request), kernel: numberCastKernel(from, to) };
}

/** Whether every value of one type is stored just as the same value of the other is. */
function storedAlike(from: SqlType, to: SqlType): boolean {
  if (layoutOf(from) !== layoutOf(to) || scaleOf(from) !== scaleOf(to)) return false;
  return isApproximate(to) ? to.kind === 'double' : wholeDigits(from) <= wholeDigits(to);
}

function conversionFor(request: CastRequest): Conversion {
  const { from, to } = request;
  if (to.kind === 'decimal') return toDecimal(request, to);
  if (isInteger(to)) return isApproximate(from) ? floatToInteger(request) : exactToInteger(request);
  const scale = scaleOf(from);
  const widen = isApproximate(from) ? Number : (value: Whole) => decimalToNumber(BigInt(value), scale);
  return { convert: to.kind === 'float' ? (value: Whole) => Math.fround(widen(value)) : widen };
}

/** The most digits before the point that a value of an exact type has. */
export const wholeDigits = (type: SqlType): number =>
  type.kind === 'decimal' ? type.precision - type.scale : String(2n ** BigInt(bitsOf(type) - 1)).length;

function exactToInteger({ from, to, semantics }: CastRequest): Conversion {
  const scale = scaleOf(from);
  const whole = (value: Whole): bigint => rescale(BigInt(value), scale, 0, 'down');
  const fits = isInteger(from) ? bitsOf(from) <= bitsOf(to) : wholeDigits(from) < wholeDigits(to);
  if (fits || semantics.overflow === 'wrap') return { convert: (value: Whole) => wrapInteger(whole(value), to) };
  return { convert: (value: Whole) => fitInteger(whole(value), to), misfit: 'fail' };
}

function floatToInteger({ to, semantics }: CastRequest): Conversion {
  const saturate = (value: number): Whole => wrapInteger(saturateFloat(value, to.kind === 'bigint' ? 64 : 32), to);
  if (semantics.overflow === 'wrap') return { convert: saturate };
  const least = -(2 ** (bitsOf(to) - 1));
  const fits = (whole: number): boolean => whole >= least && whole <= -least - 1;
  return { convert: (value: number) => (fits(Math.trunc(value)) ? saturate(value) : undefined), misfit: 'fail' };
}

function toDecimal({ from, mode, semantics }: CastRequest, to: DecimalType): Conversion {
  const misfit = semantics.overflow === 'wrap' ? 'null' : 'fail';
  if (isApproximate(from)) {
    const convert = (value: number): bigint | null | undefined => {
      const exact = exactNumber(value, from);
      return exact ? fitDecimal(exact.unscaled, exact.scale, to) : null;
    };
    return { convert, misfit, givesNull: true };
  }
  const scale = scaleOf(from);
  const carry = scale > to.scale ? 1 : 0;
  if (wholeDigits(from) + carry <= wholeDigits(to)) {
    return { convert: (value: Whole) => rescale(BigInt(value), scale, to.scale) };
  }
  if (mode === 'implicit' && !carry) return { convert: (value: Whole) => saturate(BigInt(value), scale, to) };
  return { convert: (value: Whole) => fitDecimal(BigInt(value), scale, to), misfit };
}

/**
 * Only a comparison's common type gives up whole digits, to keep every digit after the point.
 * A value that then does not fit becomes one past the type's range, and so still compares rightly with any that do.
 */
function saturate(unscaled: bigint, scale: number, to: DecimalType): bigint {
  return fitDecimal(unscaled, scale, to) ?? (unscaled / absolute(unscaled)) * powerOfTen(to.precision);
}
