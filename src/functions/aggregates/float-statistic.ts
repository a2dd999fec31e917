import type { SqlType } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import type { Accumulator, AggregateRoutine } from '../routine.js';
import { ArrivalLog } from './arrival-log.js';

/**
 * Floating-point sums depend on the order of their terms. A group of up to this many rows is summed row by row as
 * the engines do it, to give their very digits. A larger one, whose digits on a cluster depend on its partitions,
 * is summed exactly. Either way a retraction leaves no trace, and its cost is bounded.
 */
const MOST_ROWS_ROUNDED_IN_TURN = 1000;

export interface RoundedFold<Summary> {
  add(args: readonly number[]): void;
  summary(): Summary;
}

export interface ExactFold<Summary> {
  add(args: readonly number[], sign: number): void;
  summary(count: number): Summary;
}

/** Two ways to reach one summary of a group's numbers, and the way from there to the result. */
export interface FloatStatistic<Summary> {
  rounded(): RoundedFold<Summary>;
  exact(): ExactFold<Summary>;
  finish(summary: Summary, count: number): Value;
}

class FloatAccumulator<Summary> implements Accumulator {
  private count = 0;
  /** Absent when it is out of date. */
  private rounded: RoundedFold<Summary> | undefined;
  private readonly exact: ExactFold<Summary>;

  constructor(
    private readonly statistic: FloatStatistic<Summary>,
    private readonly log: ArrivalLog | undefined,
  ) {
    this.rounded = statistic.rounded();
    this.exact = statistic.exact();
  }

  get keptValues(): number | undefined {
    return this.log?.size;
  }

  add(args: readonly Value[]): void {
    if (++this.count > MOST_ROWS_ROUNDED_IN_TURN) this.rounded = undefined;
    this.rounded?.add(args as number[]);
    this.exact.add(args as number[], 1);
    this.log?.add(args);
  }

  retract(args: readonly Value[]): void {
    this.count--;
    this.rounded = undefined;
    this.exact.add(args as number[], -1);
    this.log?.remove(args);
  }

  replace(before: readonly Value[], after: readonly Value[]): void {
    this.rounded = undefined;
    this.exact.add(before as number[], -1);
    this.exact.add(after as number[], 1);
    this.log?.replace(before, after);
  }

  result(): Value {
    const { count, statistic } = this;
    if (count <= 0) return null;
    if (count > MOST_ROWS_ROUNDED_IN_TURN) return statistic.finish(this.exact.summary(count), count);
    if (!this.rounded) {
      this.rounded = statistic.rounded();
      for (const args of this.log ?? []) this.rounded.add(args as number[]);
    }
    return statistic.finish(this.rounded.summary(), count);
  }
}

export function floatRoutine<Summary>(
  name: string,
  type: SqlType,
  statistic: FloatStatistic<Summary>,
): AggregateRoutine {
  const createAccumulator = (retractable: boolean): Accumulator =>
    new FloatAccumulator(statistic, retractable ? new ArrivalLog() : undefined);
  return { name, type, emptyResult: null, createAccumulator };
}
