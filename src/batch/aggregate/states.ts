import { vectorOf } from '../../columns/build.js';
import { layoutOf, readerOf, type Vector } from '../../columns/vector.js';
import type { Accumulator, AggregateRoutine } from '../../functions/routine.js';
import { HeapGuard } from '../../runtime/heap-guard.js';
import type { Value } from '../../types/value.js';

/** One aggregate's running state, for all groups. */
export interface GroupStates {
  /** A guess at what one group's state takes. */
  readonly bytesPerGroup: number;
  /** Makes room for groups 0 to `count`. */
  grow(count: number): void;
  /** Adds each row to its group. Group −1 skips the row. */
  add(groups: Int32Array, args: readonly Vector[]): void;
  results(from: number, to: number): Vector;
}

export function resultVector(
  routine: AggregateRoutine,
  from: number,
  to: number,
  resultOf: (group: number) => Value,
): Vector {
  return vectorOf(
    layoutOf(routine.type),
    Array.from({ length: to - from }, (_, i) => resultOf(from + i)),
  );
}

/** Any aggregate, a value at a time. */
export class AccumulatorStates implements GroupStates {
  readonly bytesPerGroup = 160;
  private readonly accumulators: (Accumulator | undefined)[] = [];

  private readonly guard: HeapGuard;

  constructor(
    private readonly routine: AggregateRoutine,
    memoryLimit: number,
  ) {
    this.guard = new HeapGuard(routine.name.toUpperCase(), memoryLimit);
  }

  grow(count: number): void {
    while (this.accumulators.length < count) this.accumulators.push(undefined);
  }

  add(groups: Int32Array, args: readonly Vector[]): void {
    const { accumulators, routine } = this;
    this.guard.afterRows(groups.length);
    const readers = args.map(readerOf);
    for (let row = 0; row < groups.length; row++) {
      const group = groups[row];
      if (group < 0) continue;
      accumulators[group] ??= routine.createAccumulator(false);
      accumulators[group].add(readers.map((read) => read(row)));
    }
  }

  results(from: number, to: number): Vector {
    const { accumulators, routine } = this;
    return resultVector(routine, from, to, (group) => {
      const accumulator = accumulators[group];
      return accumulator ? accumulator.result() : routine.emptyResult;
    });
  }
}
