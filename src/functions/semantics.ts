import type { DialectName } from '../types/dialect-name.js';
import type { TextStyle } from '../types/format.js';
import type { TextParser } from '../types/parse.js';
import type { ClockType, SqlType } from '../types/sql-type.js';

/** The part of a dialect that decides values. Functions, operators and casts see no more of it than this. */
export interface Semantics {
  readonly name: DialectName;
  /** The engine's name in a message. */
  readonly title: string;
  readonly style: TextStyle;
  /** `wrap` keeps an integer's low bits and makes a decimal NULL. */
  readonly overflow: 'wrap' | 'fail';
  readonly floatDivisionByZero: 'infinity' | 'fail';
  /** What a value too long for the CHAR, VARCHAR or BINARY column that receives it does. */
  readonly longAssignment: 'keep' | 'fail';
  /** What `TIMESTAMP` alone means. */
  readonly timestamp: ClockType;
  /** The name of a result column's type. */
  typeName(type: SqlType): string;
  /** Reads text as CAST does. */
  textParser(type: SqlType): TextParser;
}
