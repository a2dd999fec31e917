import { BOOLEAN, INT, isInteger, isText } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import type { Accumulator } from '../routine.js';
import { type AggregateDefinition, type AggregateRequest, wrongArgument } from './definition.js';

/** Whether a bit of the result is set, when `ones` of `count` values have it. */
type BitRule = (ones: number, count: number) => boolean;

const inAll: BitRule = (ones, count) => ones === count;
const inAny: BitRule = (ones) => ones > 0;
const inOddlyMany: BitRule = (ones) => ones % 2 === 1;

/** Counts the values that have each bit, which unlike AND and OR can be undone. */
class BitTally implements Accumulator {
  private readonly ones: number[];
  private count = 0;

  constructor(
    private readonly rule: BitRule,
    private readonly width: 1 | 32 | 64,
  ) {
    this.ones = new Array(width).fill(0);
  }

  add(args: readonly Value[]): void {
    this.tally(args[0], 1);
  }

  retract(args: readonly Value[]): void {
    this.tally(args[0], -1);
  }

  result(): Value {
    const { ones, count, width, rule } = this;
    if (count === 0) return null;
    if (width === 1) return rule(ones[0], count);
    const bits = ones.reduceRight((high, tally) => (high << 1n) | BigInt(rule(tally, count)), 0n);
    return width === 64 ? BigInt.asIntN(64, bits) : Number(BigInt.asIntN(32, bits));
  }

  private tally(value: Value, sign: number): void {
    this.count += sign;
    const wide = typeof value === 'bigint';
    const low = wide ? Number(BigInt.asIntN(32, value)) : Number(value);
    const high = wide ? Number(value >> 32n) : 0;
    for (let bit = 0; bit < this.width; bit++) this.ones[bit] += sign * (((bit < 32 ? low : high) >>> (bit & 31)) & 1);
  }
}

export function booleanArgument(request: AggregateRequest): void {
  const [type] = request.argTypes;
  if (type.kind !== 'boolean' && type.kind !== 'null' && !isText(type)) throw wrongArgument(request, 'a BOOLEAN', type);
}

function overBooleans(sparkNames: readonly string[], rule: BitRule, help: string): AggregateDefinition {
  return {
    sparkNames,
    parameters: 'condition',
    arity: [1, 1],
    help,
    bind(request) {
      booleanArgument(request);
      const createAccumulator = (): Accumulator => new BitTally(rule, 1);
      const primitive = rule === inAll ? 'min' : 'max';
      const { name } = request;
      return { routine: { name, type: BOOLEAN, emptyResult: null, primitive, createAccumulator }, argTypes: [BOOLEAN] };
    },
  };
}

function overIntegers(name: string, rule: BitRule, help: string): AggregateDefinition {
  return {
    sparkNames: [name],
    parameters: 'integer',
    arity: [1, 1],
    help,
    bind(request) {
      const type = request.argTypes[0].kind === 'null' ? INT : request.argTypes[0];
      if (!isInteger(type)) throw wrongArgument(request, 'an integer', type);
      const createAccumulator = (): Accumulator => new BitTally(rule, type.kind === 'bigint' ? 64 : 32);
      return { routine: { name, type, emptyResult: null, createAccumulator }, argTypes: [type] };
    },
  };
}

export const BITS: readonly AggregateDefinition[] = [
  overBooleans(['BOOL_AND', 'EVERY'], inAll, 'Whether the condition is TRUE wherever it is not NULL.'),
  overBooleans(['BOOL_OR', 'ANY', 'SOME'], inAny, 'Whether the condition is TRUE in some row.'),
  overIntegers('BIT_AND', inAll, 'The bitwise AND of the values.'),
  overIntegers('BIT_OR', inAny, 'The bitwise OR of the values.'),
  overIntegers('BIT_XOR', inOddlyMany, 'The bitwise exclusive OR of the values.'),
];
