import { SqlError } from '../errors/sql-error.js';
import type { SqlType } from '../types/sql-type.js';
import type { Semantics } from './semantics.js';

export function fail(message: string, hint?: string): never {
  throw new SqlError('data', message, { hint });
}

export const divisionByZero = (): never => fail('Division by zero', 'NULLIF(divisor, 0) gives NULL instead');

export const overflow = (type: SqlType, semantics: Semantics): never =>
  fail(`Overflow: the result does not fit ${semantics.typeName(type)}`, 'Cast an operand to a wider type');

/** Makes a computation give NULL where a value would make it fail. */
export function orNull<Input, Output>(compute: (input: Input) => Output): (input: Input) => Output | null {
  return (input) => {
    try {
      return compute(input);
    } catch (error) {
      if (error instanceof SqlError && error.code === 'data') return null;
      throw error;
    }
  };
}
