import type { DialectName } from '../types/dialect-name.js';
import type { SqlType } from '../types/sql-type.js';
import type { Value } from '../types/value.js';
import type { Routine } from './routine.js';
import type { Semantics } from './semantics.js';

/**
 * What an argument must be. The dialect says which other types turn into it.
 *
 * - `integer`, `exact`, `number`, `interval` and `moment` (DATE, TIME or TIMESTAMP) keep the argument's own type.
 * - All `common` arguments of a call get their common type.
 * - A `unit` is a bare word such as DAY, which arrives as text in capitals.
 */
export type Param =
  | 'any'
  | 'common'
  | 'unit'
  | 'boolean'
  | 'text'
  | 'bytes'
  | 'int'
  | 'bigint'
  | 'double'
  | 'integer'
  | 'exact'
  | 'number'
  | 'date'
  | 'timestamp'
  | 'moment'
  | 'interval';

/** One call, after its arguments were cast. */
export interface CallSite {
  readonly types: readonly SqlType[];
  /** The value of each argument that is known before any row is read. */
  readonly constants: readonly (Value | undefined)[];
  readonly nullable: readonly boolean[];
  readonly semantics: Semantics;
}

export type Apply = (...args: never[]) => Value;

/** A function that the planner rewrites, since it evaluates arguments lazily or is an operator by another name. */
export type Rewrite =
  | 'coalesce'
  | 'if'
  | 'ifPresent'
  | 'nullIf'
  | 'nullIfZero'
  | 'zeroIfNull'
  | 'isNull'
  | 'isNotNull'
  | 'notDistinct'
  | 'decode'
  | 'cast'
  | 'remainder'
  | 'positiveRemainder'
  | 'negate'
  | `try${'+' | '-' | '*' | '/' | '%'}`;

export interface Behaviour extends Pick<Routine, 'seesNulls' | 'canFail' | 'volatile' | 'kernel' | 'notation'> {
  /** By name, in order. `name?` may be left out, and `...name` stands for any number. */
  readonly params: Readonly<Record<string, Param>>;
  /** The index of an argument that the engine takes only as a constant. */
  readonly constantAt?: number;
  readonly rewrite?: Rewrite;
  readonly returns?: SqlType | ((call: CallSite) => SqlType);
  /** It may be NULL though no argument is. */
  readonly givesNull?: boolean;
  readonly apply?: Apply;
  /** In place of `apply`, when the work depends on the types or constants of the call. */
  readonly prepare?: (call: CallSite, result: SqlType) => Apply;
  /** In place of `apply`, for a function of the time at which the statement began, in nanoseconds since 1970. */
  readonly atTime?: (now: bigint, result: SqlType) => Value;
}

/** One form of a function. Of several with one name, a call takes the first that its arguments fit best. */
export interface Definition extends Behaviour, Partial<Record<DialectName, Partial<Behaviour>>> {
  readonly name: string;
  readonly help: string;
  /** The one engine that has it. The other dialect takes it unless strict. */
  readonly only?: DialectName;
  /** What to write for the other engine. */
  readonly instead?: string;
  readonly aliases?: Readonly<Partial<Record<DialectName, readonly string[]>>>;
}

/** The type of the first argument, as a `returns`. */
export const sameAsFirst = ({ types }: CallSite): SqlType => types[0];
