import type { CastMode } from '../functions/casts/conversion.js';
import type { Param } from '../functions/definition.js';
import type { Arithmetic, ArithmeticTypes } from '../functions/operators/arithmetic.js';
import type { Semantics } from '../functions/semantics.js';
import type { LexerOptions } from '../syntax/lexer-options.js';
import type { SqlType } from '../types/sql-type.js';
import type { QueryRules } from './query-rules.js';

/**
 * Where values of several types meet. The first four yield them, `extreme` being GREATEST and LEAST.
 * The rest only compare them: `in` with a subquery's, `comparison` by `=`, and `ordering` by `<` or with a list.
 */
export type TypeUsage = 'setOperation' | 'values' | 'case' | 'extreme' | 'in' | 'comparison' | 'ordering';

export interface TypeRules {
  /** Neither type is that of a bare NULL. */
  common(a: SqlType, b: SqlType, usage: TypeUsage): SqlType | undefined;
  canCast(from: SqlType, to: SqlType, mode: CastMode): boolean;
  /** What a function's argument is cast to, if it may have this type. */
  argument(type: SqlType, param: Param): SqlType | undefined;
  /** For operands that are no dates or intervals. */
  arithmetic(operator: Arithmetic, left: SqlType, right: SqlType): ArithmeticTypes | undefined;
  /** The type that a name such as `DOUBLE PRECISION` stands for. Throws if the sizes are wrong for it. */
  named(words: string, sizes: readonly number[]): SqlType | undefined;
  /** What `named` knows. */
  readonly names: readonly string[];
  /** What an expression's type becomes: Spark keeps the length of a CHAR or VARCHAR only in a table. */
  ofExpression(type: SqlType): SqlType;
}

/** Everything in which one engine's SQL differs from the other's. */
export interface Dialect extends Semantics {
  readonly lexer: LexerOptions;
  readonly queries: QueryRules;
  readonly types: TypeRules;
  /** Whether NaN equals nothing in `=` and `<`, or is the greatest number. */
  readonly nanComparison: 'ieee' | 'greatest';
  /** Whether a NULL field makes a comparison of rows unknown, or is a value below all others. */
  readonly nullsInRows: 'unknown' | 'least';
  /** Whether text that is compared with a CHAR column is first padded to its length. */
  readonly padsComparedChars: boolean;
  /** The escape character of LIKE without ESCAPE; empty for none. */
  readonly likeEscape: string;
  /** The type of a DATE plus an interval with a time of day. */
  readonly datePlusHours: 'date' | 'timestamp';
  /** `asTyped`: `0.5` has two digits, `1.` is an integer, no zero has a sign, and `TIME '…'` has the digits shown. */
  readonly literals: 'asTyped' | 'byValue';
  /** The words that stand for a value without brackets. */
  readonly bareWords: readonly string[];
  /** Whether an integer literal that meets a decimal counts as its own digits, not as all those of its type. */
  readonly narrowsIntegerLiterals: boolean;
  /** The forms that the engine refuses and setsql takes unless strict, each with how to write it instead. */
  readonly refusals: Readonly<Partial<Record<LenientForm, string>>>;
  /** The name of a table column's type. */
  declaredTypeName(type: SqlType): string;
}

export type LenientForm =
  | '!='
  | '=='
  | '<=>'
  | '!'
  | '::'
  | 'ILIKE'
  | 'RLIKE'
  | 'REGEXP'
  | 'SIMILAR TO'
  | 'BETWEEN SYMMETRIC'
  | 'TIMESTAMP_NTZ'
  | `the ${'type' | 'field' | 'unit'} ${string}`
  | 'CHAR or VARCHAR with no length'
  | 'POSITION or OVERLAY with commas'
  | 'POSITION with FROM'
  | 'a NULL with no type'
  | 'a number with a suffix'
  | 'a number of this many digits'
  | 'half a byte'
  | 'several values after WHEN'
  | 'an empty ESCAPE'
  | 'an order of rows'
  | 'the remainder of a FLOAT or DOUBLE'
  | 'an interval of several units, or with its unit in the quotes'
  | 'an interval of this many digits'
  | 'an interval with a precision'
  | 'a fraction of an interval'
  | 'a DATE plus or minus a number'
  | 'one date or time minus another';
