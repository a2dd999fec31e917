import { floorDivide, fromNanos, NANOS_PER_SECOND, toNanos } from '../../types/calendar.js';
import { exactNumber, rescale } from '../../types/decimal.js';
import { fitInteger, type Whole } from '../../types/integer.js';
import { UNIT_SIZES } from '../../types/interval.js';
import {
  decimal,
  type IntervalType,
  isClock,
  isInteger,
  isInterval,
  type SqlType,
  scaleOf,
} from '../../types/sql-type.js';
import type { CastRequest, Conversion } from './conversion.js';
import { numberToNumber } from './to-number.js';

/** `undefined` if the moment is too far off for the type's 32 or 64 bits. */
export function fitMoment(nanos: bigint, type: SqlType): Whole | undefined {
  const value = fromNanos(nanos, type);
  if (typeof value === 'number') return (value | 0) === value ? value : undefined;
  return BigInt.asIntN(64, nanos / 1000n) === nanos / 1000n ? value : undefined;
}

/** Between DATE, TIME and TIMESTAMP. */
export function momentToMoment({ from, to }: CastRequest): Conversion {
  if (isClock(from)) return { convert: (value: Whole) => fromNanos(toNanos(value, from), to) };
  return { convert: (value: Whole) => fitMoment(toNanos(value, from), to), misfit: 'fail' };
}

/** A timestamp counts as its seconds since 1970, and an interval as so many of its last field. */
export function temporalToNumber(request: CastRequest): Conversion {
  const { from, to } = request;
  const { convert } = numberToNumber({ ...request, from: decimal(38, 9) });
  const billionths = (value: Whole): bigint => {
    if (isInterval(from)) return (BigInt(value) * NANOS_PER_SECOND) / UNIT_SIZES[from.to];
    const nanos = toNanos(value, from);
    return isInteger(to) ? floorDivide(nanos, NANOS_PER_SECOND) * NANOS_PER_SECOND : nanos;
  };
  return { convert: (value: Whole) => convert(billionths(value) as never), misfit: 'fail' };
}

export function numberToTimestamp({ from, to }: CastRequest): Conversion {
  const convert = (value: Whole): Whole | undefined => {
    const seconds = exactNumber(value, from);
    return seconds && fitMoment(rescale(seconds.unscaled, seconds.scale, 6, 'down') * 1000n, to);
  };
  return { convert, misfit: 'fail' };
}

export function toInterval({ from }: CastRequest, to: IntervalType): Conversion {
  const size = UNIT_SIZES[to.to];
  if (isInterval(from)) {
    const step = to.to === 'second' ? 1n : size;
    return { convert: (value: Whole) => fitInteger((BigInt(value) / step) * step, to) };
  }
  return { convert: (value: Whole) => fitInteger(rescale(BigInt(value) * size, scaleOf(from), 0), to), misfit: 'fail' };
}
