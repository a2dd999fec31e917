import type { SqlType } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import type { CastKernel } from '../kernels/casts.js';
import type { Semantics } from '../semantics.js';

/** `implicit` brings operands to a common type, and `assignment` stores a value in a column. */
export type CastMode = 'implicit' | 'assignment' | 'explicit' | 'try';

export interface CastRequest {
  readonly from: SqlType;
  readonly to: SqlType;
  readonly mode: CastMode;
  readonly semantics: Semantics;
}

export interface Conversion {
  /** `undefined` for a value that the target type cannot hold. */
  convert(value: never): Value | undefined;
  /** What becomes of such a value. Absent when there is none. */
  readonly misfit?: 'fail' | 'null';
  /** Whether `convert` itself may give NULL. */
  readonly givesNull?: boolean;
  /** Converts a column, or gives `undefined` if some value needs `convert`. */
  readonly kernel?: CastKernel;
}

/** For types that store the same values in the same way. */
export const UNCHANGED: Conversion = { convert: (value) => value, kernel: (vector) => vector };
