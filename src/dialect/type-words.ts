import { SqlError } from '../errors/sql-error.js';
import {
  BIGINT,
  BOOLEAN,
  DATE,
  DOUBLE,
  decimal,
  FLOAT,
  INT,
  MAX_DECIMAL_PRECISION,
  SMALLINT,
  type SqlType,
  STRING,
  TINYINT,
} from '../types/sql-type.js';

/** A type name: the type itself, or how to make it from the numbers in its brackets. */
export type TypeWord = SqlType | ((...sizes: number[]) => SqlType);

export function inRange(size: number, least: number, most: number, what: string): number {
  if (size >= least && size <= most) return size;
  throw new SqlError('type', `The ${what} must be from ${least} to ${most}, not ${size}`);
}

function decimalOf(precision = 10, scale = 0): SqlType {
  return decimal(inRange(precision, 1, MAX_DECIMAL_PRECISION, 'precision'), inRange(scale, 0, precision, 'scale'));
}

export const SHARED_TYPE_WORDS: Readonly<Record<string, TypeWord>> = {
  BOOLEAN,
  TINYINT,
  SMALLINT,
  INT,
  INTEGER: INT,
  BIGINT,
  FLOAT,
  REAL: FLOAT,
  DOUBLE,
  DECIMAL: decimalOf,
  DEC: decimalOf,
  NUMERIC: decimalOf,
  STRING,
  DATE,
};

export function typeFromWords(
  known: Readonly<Record<string, TypeWord>>,
  words: string,
  sizes: readonly number[],
): SqlType | undefined {
  const word = known[words];
  if (!word) return undefined;
  const most = typeof word !== 'function' ? 0 : word === decimalOf ? 2 : 1;
  if (sizes.length > most) {
    throw new SqlError('type', `${words} takes ${['no size', 'one size', 'a precision and a scale'][most]}`);
  }
  return typeof word === 'function' ? word(...sizes) : word;
}
