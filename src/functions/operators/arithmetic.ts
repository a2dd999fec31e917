import { divideRounding, fitDecimal, powerOfTen, rescale } from '../../types/decimal.js';
import { fitInteger, type Whole, wrapInteger } from '../../types/integer.js';
import { type DecimalType, isApproximate, type SqlType, scaleOf } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import { wholeDigits } from '../casts/to-number.js';
import { divisionByZero, overflow } from '../failures.js';
import { arithmeticKernel } from '../kernels/arithmetic.js';
import { mapExact } from '../kernels/numbers.js';
import type { Operation } from '../operation.js';
import type { Routine } from '../routine.js';
import type { Semantics } from '../semantics.js';

export type Arithmetic = '+' | '-' | '*' | '/' | '%';

/** The operands' types and the result's. All three are approximate, or none is. */
export interface ArithmeticTypes {
  readonly left: SqlType;
  readonly right: SqlType;
  readonly result: SqlType;
}

const ON_FLOATS: Readonly<Record<Arithmetic, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

const ON_INTEGERS: Readonly<Record<Arithmetic, (a: bigint, b: bigint) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / (b || divisionByZero()),
  '%': (a, b) => a % (b || divisionByZero()),
};

const divides = (operator: Arithmetic): boolean => operator === '/' || operator === '%';

export function arithmeticOperation(operator: Arithmetic, types: ArithmeticTypes, semantics: Semantics): Operation {
  const { result } = types;
  const { compute, canFail, givesNull } = isApproximate(result)
    ? onFloats(operator, result, semantics)
    : result.kind === 'decimal'
      ? onDecimals(operator, types, result, semantics)
      : onIntegers(operator, result, semantics);
  const apply = (args: readonly Value[]): Value => compute(args[0] as never, args[1] as never);
  const kernel = arithmeticKernel(operator, types, canFail);
  return { type: result, givesNull, routine: { name: operator, notation: 'infix', canFail, apply, kernel } };
}

interface Computation {
  compute(a: never, b: never): Value;
  readonly canFail: boolean;
  readonly givesNull?: boolean;
}

function onFloats(operator: Arithmetic, type: SqlType, semantics: Semantics): Computation {
  const exact = ON_FLOATS[operator];
  const round = type.kind === 'float' ? Math.fround : Number;
  const canFail = divides(operator) && semantics.floatDivisionByZero === 'fail';
  return { canFail, compute: (a: number, b: number) => (canFail && b === 0 ? divisionByZero() : round(exact(a, b))) };
}

/** Brings an exact result into an integer type by the dialect's rule. */
export function narrowing(type: SqlType, semantics: Semantics): (value: bigint) => Whole {
  if (semantics.overflow === 'wrap') return (value) => wrapInteger(value, type);
  return (value) => fitInteger(value, type) ?? overflow(type, semantics);
}

function onIntegers(operator: Arithmetic, type: SqlType, semantics: Semantics): Computation {
  const exact = ON_INTEGERS[operator];
  const narrow = narrowing(type, semantics);
  return {
    canFail: divides(operator) || semantics.overflow === 'fail',
    compute: (a: Whole, b: Whole) => narrow(exact(BigInt(a), BigInt(b))),
  };
}

function onDecimals(
  operator: Arithmetic,
  types: ArithmeticTypes,
  type: DecimalType,
  semantics: Semantics,
): Computation {
  const { scale, exact } = exactDecimal(operator, scaleOf(types.left), scaleOf(types.right), type.scale);
  const [left, right] = [wholeDigits(types.left), wholeDigits(types.right)];
  const mayOverflow =
    divides(operator) || (operator === '*' ? left + right : Math.max(left, right) + 1) > wholeDigits(type);
  const fails = semantics.overflow === 'fail';
  return {
    canFail: divides(operator) || (mayOverflow && fails),
    givesNull: mayOverflow && !fails,
    compute: (a: Whole, b: Whole) =>
      fitDecimal(exact(BigInt(a), BigInt(b)), scale, type) ?? (fails ? overflow(type, semantics) : null),
  };
}

/** Works on unscaled values, and says at which scale its answer is. */
function exactDecimal(
  operator: Arithmetic,
  left: number,
  right: number,
  result: number,
): { scale: number; exact(a: bigint, b: bigint): bigint } {
  if (operator === '*') return { scale: left + right, exact: ON_INTEGERS['*'] };
  if (operator === '/') {
    const [up, down] = [powerOfTen(result + right), powerOfTen(left)];
    return { scale: result, exact: (a, b) => divideRounding(a * up, (b || divisionByZero()) * down) };
  }
  const scale = Math.max(left, right);
  const combine = ON_INTEGERS[operator];
  return { scale, exact: (a, b) => combine(rescale(a, left, scale), rescale(b, right, scale)) };
}

/** Adds the divisor to a negative remainder. `remainder` is the routine of `%`. */
export function positiveRemainder(remainder: Routine, divisor: SqlType, result: SqlType): Routine {
  const apply = (args: readonly Value[]): Value => {
    const rest = remainder.apply(args) as Whole;
    if (!(rest < 0)) return rest;
    if (typeof rest === 'number') return remainder.apply([rest + Number(args[1]), args[1]]);
    const step = rescale(BigInt(args[1] as Whole), scaleOf(divisor), scaleOf(result));
    return (rest + step) % step;
  };
  return { name: 'PMOD', canFail: true, apply };
}

export function negateOperation(type: SqlType, semantics: Semantics): Operation {
  const isWhole = !isApproximate(type) && type.kind !== 'decimal';
  const narrow = narrowing(type, semantics);
  const apply = ([value]: readonly Value[]): Value => (isWhole ? narrow(-BigInt(value as Whole)) : -(value as Whole));
  const kernel: Routine['kernel'] = isApproximate(type)
    ? undefined
    : ([vector]) => mapExact(vector, (value) => -value, type);
  const canFail = isWhole && semantics.overflow === 'fail';
  return { type, routine: { name: '-', notation: 'prefix', canFail, apply, kernel } };
}
