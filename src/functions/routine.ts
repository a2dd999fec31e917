import type { Vector } from '../columns/vector.js';
import type { SqlType } from '../types/sql-type.js';
import type { Value } from '../types/value.js';

/** A function, operator or cast, already chosen for its argument types and its dialect. */
export interface Routine {
  /** Within one query, two routines with the same name, argument types and result type behave alike. */
  readonly name: string;
  /** How EXPLAIN writes a call. The default is `name(args)`. */
  readonly notation?: 'infix' | 'prefix' | 'cast';
  /** Unless this is set, a NULL argument gives NULL and `apply` is not called. */
  readonly seesNulls?: boolean;
  /** Some argument makes it throw, so it must not be moved ahead of the filter or branch that guards it. */
  readonly canFail?: boolean;
  /** The same arguments may give another result, so it is never folded, copied or moved. */
  readonly volatile?: boolean;
  /** Computes one row. It may not keep `args`, which the caller reuses. */
  apply(args: readonly Value[]): Value;
  /** Computes a whole column, NULLs included, without making a value per cell. `undefined` falls back to `apply`. */
  kernel?(args: readonly Vector[], length: number): Vector | undefined;
}

/** One group's running state. */
export interface Accumulator {
  add(args: readonly Value[]): void;
  /** Undoes an earlier `add` of the same arguments. */
  retract(args: readonly Value[]): void;
  /** An update in place, for the aggregates that depend on the rows' order. Without it, `retract` then `add`. */
  replace?(before: readonly Value[], after: readonly Value[]): void;
  /** How many values it holds on to, if that grows with its group. */
  readonly keptValues?: number;
  result(): Value;
}

/** An aggregate function, already chosen for its argument types and its dialect. */
export interface AggregateRoutine {
  readonly name: string;
  readonly type: SqlType;
  /** The result over no rows: 0 for COUNT, NULL for most others. */
  readonly emptyResult: Value;
  /** Unless this is set, callers skip the rows in which an argument is NULL. */
  readonly seesNulls?: boolean;
  /**
   * Names the plain meaning, where it has one, so that the batch executor can run it over typed arrays.
   * `sum` is only for exact types; `finishSum` turns the exact total of the stored values and their count into the result.
   */
  readonly primitive?: 'count' | 'min' | 'max' | 'sum';
  finishSum?(total: number | bigint, count: number): Value;
  /** `retractable` says whether `retract` may be called; MIN and MAX must then keep every value. */
  createAccumulator(retractable: boolean): Accumulator;
}
