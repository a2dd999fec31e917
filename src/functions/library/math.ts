import { rescale } from '../../types/decimal.js';
import type { Whole } from '../../types/integer.js';
import { BIGINT, DOUBLE, scaleOf } from '../../types/sql-type.js';
import { type Behaviour, type Definition, sameAsFirst } from '../definition.js';
import { divisionByZero } from '../failures.js';
import { narrowing } from '../operators/arithmetic.js';

const onDouble = (
  name: string,
  help: string,
  apply: (x: number) => number,
  more?: Partial<Definition>,
): Definition => ({
  name,
  help,
  params: { x: 'double' },
  returns: DOUBLE,
  apply,
  ...more,
});

const SPARK_ONLY = { only: 'spark' } as const;

/** Where a logarithm has no finite value, Spark gives NULL. */
const nullUpTo = (least: number, apply: (...numbers: number[]) => number): Partial<Behaviour> => ({
  givesNull: true,
  apply: (...numbers: number[]) => (numbers.some((number) => number <= least) ? null : apply(...numbers)),
});

const logarithm = (name: string, help: string, apply: (x: number) => number): Definition =>
  onDouble(name, help, apply, { spark: nullUpTo(0, apply) });

const logTo = (base: number, x: number): number => Math.log(x) / Math.log(base);

/** Spark and V8 share one library for EXP, but V8 has mended its last bit at 1. */
const SPARK_E = Math.E + 2 * Number.EPSILON;

/** Flink's power is nearer than V8's, which shows in everyday cases such as POWER(10, -5). */
function nearestPower(x: number, y: number): number {
  const inverse = x ** -y;
  return y < 0 && Number.isInteger(x) && Number.isInteger(y) && Number.isSafeInteger(inverse) ? 1 / inverse : x ** y;
}

function roundToEven(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function bucketOf(x: number, from: number, to: number, count: bigint): bigint | null {
  if (count <= 0n || from === to || Number.isNaN(x) || !Number.isFinite(from - to)) return null;
  const bucket = Math.floor((Number(count) * (x - from)) / (to - from));
  return bucket < 0 ? 0n : bucket >= Number(count) ? count + 1n : BigInt(bucket) + 1n;
}

const constant = (name: string, help: string, value: number): Definition => ({
  name,
  help,
  params: {},
  returns: DOUBLE,
  apply: () => value,
});

export const MATH: readonly Definition[] = [
  { name: 'MOD', help: 'The remainder, with the sign of a', params: { a: 'any', b: 'any' }, rewrite: 'remainder' },
  {
    name: 'NEGATIVE',
    only: 'spark',
    instead: '-x',
    help: 'The opposite number',
    params: { x: 'any' },
    rewrite: 'negate',
  },
  {
    name: 'POSITIVE',
    only: 'spark',
    help: 'The number itself',
    params: { x: 'number' },
    returns: sameAsFirst,
    apply: (x: Whole) => x,
  },
  {
    name: 'PMOD',
    only: 'spark',
    instead: 'MOD(MOD(a, b) + b, b)',
    help: 'The remainder, made positive by adding b',
    params: { a: 'number', b: 'number' },
    rewrite: 'positiveRemainder',
  },
  {
    name: 'DIV',
    only: 'spark',
    instead: 'a / b, which drops the remainder of two integers',
    help: 'The quotient without its remainder; also written a DIV b',
    params: { a: 'exact', b: 'exact' },
    returns: BIGINT,
    notation: 'infix',
    canFail: true,
    prepare: ({ types, semantics }) => {
      const [left, right] = types.map(scaleOf);
      const narrow = narrowing(BIGINT, semantics);
      return (a: Whole, b: Whole) =>
        narrow(rescale(BigInt(a), 0, right) / (rescale(BigInt(b), 0, left) || divisionByZero()));
    },
  },
  {
    name: 'POWER',
    aliases: { spark: ['POW'] },
    help: 'x to the power y',
    params: { x: 'double', y: 'double' },
    returns: DOUBLE,
    apply: Math.pow,
    flink: { apply: nearestPower },
  },
  onDouble('SQRT', 'The square root', Math.sqrt),
  onDouble('CBRT', 'The cube root', Math.cbrt, SPARK_ONLY),
  onDouble('EXP', 'e to the power x', Math.exp, { spark: { apply: (x: number) => (x === 1 ? SPARK_E : Math.exp(x)) } }),
  onDouble('EXPM1', 'EXP(x) - 1', Math.expm1, SPARK_ONLY),
  logarithm('LN', 'The natural logarithm', Math.log),
  {
    name: 'LOG',
    help: 'The logarithm to a base; LOG(x) is the natural one',
    params: { base: 'double', x: 'double' },
    returns: DOUBLE,
    apply: logTo,
    spark: nullUpTo(0, logTo),
  },
  logarithm('LOG', 'The natural logarithm', Math.log),
  logarithm('LOG10', 'The logarithm to base 10', Math.log10),
  logarithm('LOG2', 'The logarithm to base 2', (x) => logTo(2, x)),
  onDouble('LOG1P', 'LN(1 + x)', Math.log1p, { ...SPARK_ONLY, ...nullUpTo(-1, Math.log1p) }),
  onDouble('RINT', 'The nearest whole number, with halves to the even one', roundToEven, SPARK_ONLY),
  onDouble('SIN', 'The sine', Math.sin),
  onDouble('COS', 'The cosine', Math.cos),
  onDouble('TAN', 'The tangent', Math.tan),
  onDouble('COT', 'The cotangent', (x) => 1 / Math.tan(x)),
  onDouble('SEC', 'The secant', (x) => 1 / Math.cos(x), SPARK_ONLY),
  onDouble('CSC', 'The cosecant', (x) => 1 / Math.sin(x), SPARK_ONLY),
  onDouble('ASIN', 'The inverse sine', Math.asin),
  onDouble('ACOS', 'The inverse cosine', Math.acos),
  onDouble('ATAN', 'The inverse tangent', Math.atan),
  onDouble('SINH', 'The hyperbolic sine', Math.sinh),
  onDouble('COSH', 'The hyperbolic cosine', Math.cosh),
  onDouble('TANH', 'The hyperbolic tangent', Math.tanh),
  onDouble('ASINH', 'The inverse hyperbolic sine', Math.asinh, SPARK_ONLY),
  onDouble('ACOSH', 'The inverse hyperbolic cosine', Math.acosh, SPARK_ONLY),
  onDouble('ATANH', 'The inverse hyperbolic tangent', Math.atanh, SPARK_ONLY),
  onDouble('DEGREES', 'Radians as degrees', (x) => x * (180 / Math.PI)),
  onDouble('RADIANS', 'Degrees as radians', (x) => x * (Math.PI / 180)),
  {
    name: 'ATAN2',
    help: 'The angle of the point (x, y)',
    params: { y: 'double', x: 'double' },
    returns: DOUBLE,
    apply: Math.atan2,
  },
  {
    name: 'HYPOT',
    only: 'spark',
    help: 'SQRT(x * x + y * y)',
    params: { x: 'double', y: 'double' },
    returns: DOUBLE,
    apply: Math.hypot,
  },
  constant('PI', 'The number π', Math.PI),
  constant('E', "Euler's number", Math.E),
  {
    name: 'FACTORIAL',
    only: 'spark',
    help: 'The product of 1 to n, or NULL outside 0 to 20',
    params: { n: 'int' },
    returns: BIGINT,
    givesNull: true,
    apply: (n: number) =>
      n < 0 || n > 20 ? null : Array.from({ length: n }, (_, i) => BigInt(i + 1)).reduce((a, b) => a * b, 1n),
  },
  {
    name: 'WIDTH_BUCKET',
    only: 'spark',
    help: 'Which of so many equal parts of a range holds x, counted from 1',
    params: { x: 'double', from: 'double', to: 'double', parts: 'bigint' },
    returns: BIGINT,
    givesNull: true,
    apply: bucketOf,
  },
];
