import { SqlError } from '../../errors/sql-error.js';
import { DOUBLE } from '../../types/sql-type.js';
import { compareValues, type Value } from '../../types/value.js';
import type { Accumulator } from '../routine.js';
import { type AggregateDefinition, type AggregateRequest, type BoundAggregate, doubleArguments } from './definition.js';

/** Sorts when first asked, which is all that a batch needs, and from then on keeps its values in order. */
class Percentile implements Accumulator {
  private readonly values: number[] = [];
  private sorted = false;
  private fraction = 0.5;

  get keptValues(): number {
    return this.values.length;
  }

  add([value, fraction = 0.5]: readonly Value[]): void {
    this.fraction = fraction as number;
    if (!(this.fraction >= 0 && this.fraction <= 1)) {
      throw new SqlError('data', `The fraction of a percentile must be from 0 to 1, not ${fraction}`);
    }
    if (this.sorted) this.values.splice(this.placeOf(value as number), 0, value as number);
    else this.values.push(value as number);
  }

  retract([value]: readonly Value[]): void {
    this.sort();
    const place = this.placeOf(value as number);
    if (place < this.values.length && compareValues(this.values[place], value as number) === 0) {
      this.values.splice(place, 1);
    }
  }

  result(): Value {
    if (this.values.length === 0) return null;
    this.sort();
    const position = (this.values.length - 1) * this.fraction;
    const [below, above] = [Math.floor(position), Math.ceil(position)];
    const [low, high] = [this.values[below], this.values[above]];
    return low === high ? low : (above - position) * low + (position - below) * high;
  }

  private sort(): void {
    if (!this.sorted) this.values.sort(compareValues);
    this.sorted = true;
  }

  private placeOf(value: number): number {
    let [low, high] = [0, this.values.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compareValues(this.values[middle], value) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function bind(request: AggregateRequest): BoundAggregate {
  const routine = { name: request.name, type: DOUBLE, emptyResult: null, createAccumulator: () => new Percentile() };
  return { routine, argTypes: doubleArguments(request) };
}

export const PERCENTILES: readonly AggregateDefinition[] = [
  {
    names: ['PERCENTILE'],
    parameters: 'number, fraction',
    arity: [2, 2],
    help: 'The value at this fraction of the sorted values, interpolated between neighbours.',
    bind,
  },
  { sparkNames: ['MEDIAN'], parameters: 'number', arity: [1, 1], help: 'The percentile at 0.5.', bind },
];
