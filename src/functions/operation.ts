import type { SqlType } from '../types/sql-type.js';
import type { Routine } from './routine.js';

/** A routine with what the planner must know of its result. */
export interface Operation {
  readonly routine: Routine;
  readonly type: SqlType;
  /** True: it may be NULL though no argument is. `never`: it is not, even if one is. */
  readonly givesNull?: boolean | 'never';
}
