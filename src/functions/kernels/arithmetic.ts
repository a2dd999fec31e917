import { isApproximate, scaleOf } from '../../types/sql-type.js';
import type { Arithmetic, ArithmeticTypes } from '../operators/arithmetic.js';
import type { Routine } from '../routine.js';
import { allocateFloats, approximateVector, divideHalfUp, exactVector, numbersOf, unionOfNulls } from './numbers.js';

type Loop = (a: Float64Array, b: Float64Array, out: Float64Array) => void;

// A loop each, since one loop that called the operator would not be inlined.
const LOOPS: Readonly<Record<Arithmetic | 'truncated' | 'rounded', Loop>> = {
  '+'(a, b, out) {
    for (let row = 0; row < out.length; row++) out[row] = a[row] + b[row];
  },
  '-'(a, b, out) {
    for (let row = 0; row < out.length; row++) out[row] = a[row] - b[row];
  },
  '*'(a, b, out) {
    for (let row = 0; row < out.length; row++) out[row] = a[row] * b[row];
  },
  '/'(a, b, out) {
    for (let row = 0; row < out.length; row++) out[row] = a[row] / b[row];
  },
  '%'(a, b, out) {
    for (let row = 0; row < out.length; row++) out[row] = a[row] % b[row];
  },
  truncated(a, b, out) {
    for (let row = 0; row < out.length; row++) out[row] = Math.trunc(a[row] / b[row]);
  },
  rounded(a, b, out) {
    for (let row = 0; row < out.length; row++) out[row] = divideHalfUp(a[row], b[row]);
  },
};

export function arithmeticKernel(operator: Arithmetic, types: ArithmeticTypes, canFail: boolean): Routine['kernel'] {
  const { result } = types;
  const approximate = isApproximate(result);
  const shifts = shiftsFor(operator, types);
  if (!shifts) return undefined;
  const loop = LOOPS[operator !== '/' || approximate ? operator : result.kind === 'decimal' ? 'rounded' : 'truncated'];
  return (args, length) => {
    const [a, b] = args.map((arg, i) => numbersOf(arg, 10 ** shifts[i]));
    if (!a || !b) return undefined;
    const nulls = unionOfNulls(args);
    if (approximate && canFail && hasZero(b, nulls)) return undefined;
    const out = approximate ? allocateFloats(length) : new Float64Array(length);
    loop(a, b, out);
    return approximate ? approximateVector(out, result, nulls) : exactVector(out, result, nulls);
  };
}

/** How many digits each operand gains so that the plain operation has the result's scale, if that is possible. */
function shiftsFor(operator: Arithmetic, types: ArithmeticTypes): number[] | undefined {
  const [left, right, result] = [types.left, types.right, types.result].map(scaleOf);
  if (operator === '*') return left + right === result ? [0, 0] : undefined;
  const shifts = operator === '/' ? [result + right - left, 0] : [result - left, result - right];
  return Math.min(...shifts) < 0 ? undefined : shifts;
}

function hasZero(numbers: Float64Array, nulls: Uint8Array | null): boolean {
  for (let row = 0; row < numbers.length; row++) if (numbers[row] === 0 && !nulls?.[row]) return true;
  return false;
}
