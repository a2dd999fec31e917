import { SqlError } from '../../errors/sql-error.js';

/** Stops at bytes that are not Parquet. `decoding` adds the place. */
export function expectThat(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

export const unsupported = (feature: string): SqlError => new SqlError('unsupported', `${feature} is not supported`);

/** Runs code that takes bytes apart. Whatever it or the libraries throw is a fault of the bytes, not a bug. */
export function decoding<T>(place: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (error instanceof SqlError) throw new SqlError(error.code, `Cannot read ${place}: ${error.message}`);
    const isOutOfBounds = error instanceof RangeError || error instanceof TypeError;
    const fault = isOutOfBounds ? 'its sizes and contents do not agree' : (error as Error).message;
    throw new SqlError('file', `Cannot read ${place}: the Parquet data is damaged (${fault})`, { cause: error });
  }
}
