import { SqlError } from '../../errors/sql-error.js';
import { BIGINT, BOOLEAN } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import type { Accumulator, AggregateRoutine } from '../routine.js';
import { booleanArgument } from './bits.js';
import type { AggregateDefinition } from './definition.js';

class Counter implements Accumulator {
  private count = 0;

  constructor(private readonly weigh: (args: readonly Value[]) => number) {}

  add(args: readonly Value[]): void {
    this.count += this.weigh(args);
  }

  retract(args: readonly Value[]): void {
    this.count -= this.weigh(args);
  }

  result(): Value {
    return BigInt(this.count);
  }
}

const counting = (name: string, createAccumulator: () => Accumulator): AggregateRoutine => ({
  name,
  type: BIGINT,
  emptyResult: 0n,
  createAccumulator,
});

const everyRow = (): number => 1;
const trueRows = (args: readonly Value[]): number => (args[0] ? 1 : 0);
const countOfRows = (name: string): AggregateRoutine => ({
  ...counting(name, () => new Counter(everyRow)),
  primitive: 'count',
});

export const COUNTS: readonly AggregateDefinition[] = [
  {
    names: ['COUNT'],
    parameters: '* | x, …',
    arity: [0, Infinity],
    help: 'The number of rows, or of those in which no argument is NULL.',
    bind({ name, argTypes, flink, strict }) {
      if (flink && strict && argTypes.length > 1) {
        throw new SqlError('invalid', "Flink's COUNT takes one argument", {
          hint: 'Count the rows of a subquery that selects these columns where none is NULL.',
        });
      }
      return { routine: countOfRows(name), argTypes };
    },
  },
  {
    sparkNames: ['COUNT_IF'],
    parameters: 'condition',
    arity: [1, 1],
    help: 'The number of rows in which the condition is TRUE.',
    bind(request) {
      booleanArgument(request);
      return { routine: counting(request.name, () => new Counter(trueRows)), argTypes: [BOOLEAN] };
    },
  },
  {
    names: ['APPROX_COUNT_DISTINCT'],
    parameters: 'x',
    arity: [1, 1],
    help: 'The number of distinct values. The engines estimate it; here it is exact.',
    bind: ({ name, argTypes }) => ({ routine: countOfRows(name), argTypes, distinct: true }),
  },
];
