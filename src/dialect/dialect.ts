import type { CastMode } from '../functions/casts/conversion.js';
import type { Arithmetic, ArithmeticTypes } from '../functions/operators/arithmetic.js';
import type { Semantics } from '../functions/semantics.js';
import type { LexerOptions } from '../syntax/lexer-options.js';
import type { SqlType } from '../types/sql-type.js';
import type { QueryRules } from './query-rules.js';

/** Where values of several types meet. `in` and `comparison` only compare them; the others yield them. */
export type TypeUsage = 'setOperation' | 'values' | 'in' | 'comparison' | 'case';

export interface TypeRules {
  /** Neither type is that of a bare NULL. */
  common(a: SqlType, b: SqlType, usage: TypeUsage): SqlType | undefined;
  canCast(from: SqlType, to: SqlType, mode: CastMode): boolean;
  /** For operands that are no dates or intervals. */
  arithmetic(operator: Arithmetic, left: SqlType, right: SqlType): ArithmeticTypes | undefined;
  /** The type that a name such as `DOUBLE PRECISION` stands for. Throws if the sizes are wrong for it. */
  named(words: string, sizes: readonly number[]): SqlType | undefined;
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
  /** Whether `0.5` has one digit or two. */
  readonly countsLeadingZero: boolean;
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
  | '~'
  | '&'
  | '|'
  | '^'
  | 'DIV'
  | 'ILIKE'
  | 'RLIKE'
  | 'REGEXP'
  | 'SIMILAR TO'
  | 'BETWEEN SYMMETRIC'
  | 'a NULL with no type'
  | 'a number with a suffix'
  | 'a number of this many digits'
  | 'this form of interval'
  | 'TIMESTAMP_NTZ'
  | 'TIMESTAMP_LTZ'
  | 'CHAR or VARCHAR with no length';
