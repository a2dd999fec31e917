import type { SqlType } from '../types/sql-type.js';
import type { Routine } from './routine.js';

/** A routine with what the planner must know of its result. */
export interface Operation {
  readonly routine: Routine;
  readonly type: SqlType;
  /** It may be NULL though no argument is. */
  readonly givesNull?: boolean;
}
