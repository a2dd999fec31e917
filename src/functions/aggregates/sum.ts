import { SqlError } from '../../errors/sql-error.js';
import { divideRounding, fitDecimal } from '../../types/decimal.js';
import { fitInteger, wrapInteger } from '../../types/integer.js';
import {
  BIGINT,
  type DecimalType,
  DOUBLE,
  decimal,
  isApproximate,
  isInterval,
  MAX_DECIMAL_PRECISION,
  type SqlType,
} from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import type { Accumulator, AggregateRoutine } from '../routine.js';
import { type AggregateDefinition, type AggregateRequest, type BoundAggregate, numericArgument } from './definition.js';
import { ExactSum } from './exact-sum.js';
import { type ExactFold, floatRoutine, type RoundedFold } from './float-statistic.js';

/** Turns an exact total into the result; `undefined` when it does not fit the type. */
type Finish = (total: bigint, count: bigint) => Value | undefined;

interface ExactRule {
  readonly type: SqlType;
  readonly finish: Finish;
}

class ExactTotal implements Accumulator {
  private total = 0n;
  private count = 0;

  constructor(private readonly finishSum: (total: bigint, count: number) => Value) {}

  add(args: readonly Value[]): void {
    this.total += BigInt(args[0] as number | bigint);
    this.count++;
  }

  retract(args: readonly Value[]): void {
    this.total -= BigInt(args[0] as number | bigint);
    this.count--;
  }

  result(): Value {
    return this.finishSum(this.total, this.count);
  }
}

function exactRoutine({ name, flink }: AggregateRequest, { type, finish }: ExactRule): AggregateRoutine {
  const finishSum = (total: number | bigint, count: number): Value => {
    const result = count > 0 ? finish(BigInt(total), BigInt(count)) : null;
    if (result !== undefined) return result;
    if (flink || name.startsWith('TRY_')) return null;
    throw new SqlError('data', `${name} overflows its type`, { hint: 'TRY_SUM and TRY_AVG give NULL instead.' });
  };
  const createAccumulator = (): Accumulator => new ExactTotal(finishSum);
  return { name, type, emptyResult: null, primitive: 'sum', finishSum, createAccumulator };
}

const widened = (precision: number, scale: number): DecimalType =>
  decimal(Math.min(precision, MAX_DECIMAL_PRECISION), Math.min(scale, MAX_DECIMAL_PRECISION));

function sumRule(argument: SqlType, flink: boolean): ExactRule {
  if (argument.kind === 'decimal') {
    const type = widened(flink ? MAX_DECIMAL_PRECISION : argument.precision + 10, argument.scale);
    return { type, finish: (total) => fitDecimal(total, type.scale, type) };
  }
  if (flink) return { type: argument, finish: (total) => wrapInteger(total, argument) };
  const type = isInterval(argument) ? argument : BIGINT;
  return { type, finish: (total) => fitInteger(total, type) };
}

function averageRule(argument: SqlType, flink: boolean): ExactRule {
  if (argument.kind === 'decimal') {
    const { precision, scale } = argument;
    const type = flink ? widened(MAX_DECIMAL_PRECISION, Math.max(scale, 6)) : widened(precision + 4, scale + 4);
    const factor = 10n ** BigInt(type.scale - scale);
    return { type, finish: (total, count) => fitDecimal(divideRounding(total * factor, count), type.scale, type) };
  }
  if (argument.kind === 'dayInterval') {
    return { type: { kind: 'dayInterval', from: 'day', to: 'second' }, finish: divideRounding };
  }
  if (argument.kind === 'monthInterval') {
    const finish: Finish = (total, count) => Number(divideRounding(total, count));
    return { type: { kind: 'monthInterval', from: 'year', to: 'month' }, finish };
  }
  if (!flink) return { type: DOUBLE, finish: (total, count) => Number(total) / Number(count) };
  // Flink keeps the total in a Java long, and divides as integers.
  return { type: argument, finish: (total, count) => wrapInteger(BigInt.asIntN(64, total) / count, argument) };
}

class RoundedSum implements RoundedFold<number> {
  private total = 0;

  constructor(private readonly single: boolean) {}

  add(args: readonly number[]): void {
    this.total = this.single ? Math.fround(this.total + args[0]) : this.total + args[0];
  }

  summary(): number {
    return this.total;
  }
}

class UnroundedSum implements ExactFold<number> {
  private readonly total = new ExactSum();

  add(args: readonly number[], sign: number): void {
    this.total.add(args[0], sign);
  }

  summary(): number {
    return this.total.nearest;
  }
}

function bindTotal(request: AggregateRequest, average: boolean): BoundAggregate {
  const { name, flink, argTypes } = request;
  const argument = !flink && isInterval(argTypes[0]) ? argTypes[0] : numericArgument(request, argTypes[0]);
  if (!isApproximate(argument)) {
    return { routine: exactRoutine(request, (average ? averageRule : sumRule)(argument, flink)), argTypes: [argument] };
  }
  const single = flink && argument.kind === 'float';
  const routine = floatRoutine(name, single ? argument : DOUBLE, {
    // Flink adds FLOATs as FLOATs for SUM, but as DOUBLEs for AVG.
    rounded: () => new RoundedSum(single && !average),
    exact: () => new UnroundedSum(),
    finish(total, count) {
      const result = average ? total / count : total;
      return single ? Math.fround(result) : result;
    },
  });
  return { routine, argTypes: [argument] };
}

const SUM = {
  parameters: 'number',
  arity: [1, 1],
  bind: (request: AggregateRequest) => bindTotal(request, false),
} as const;
const AVG = { ...SUM, bind: (request: AggregateRequest) => bindTotal(request, true) } as const;

export const SUMS: readonly AggregateDefinition[] = [
  { ...SUM, names: ['SUM'], help: 'The total. In Flink an integer total keeps its type and wraps around.' },
  { ...AVG, names: ['AVG'], sparkNames: ['MEAN'], help: 'The mean. In Flink the mean of integers is an integer.' },
  { ...SUM, sparkNames: ['TRY_SUM'], help: 'The total, or NULL if it overflows.' },
  { ...AVG, sparkNames: ['TRY_AVG'], help: 'The mean, or NULL if it overflows.' },
];
