import { limitError } from './limits.js';
import { SqlError } from './sql-error.js';

/** Whatever was thrown, as the error that a user sees. */
export function toSqlError(error: unknown): SqlError {
  if (error instanceof SqlError) return error;
  if (!(error instanceof Error)) return new SqlError('internal', `Internal error: ${error}`, { cause: error });
  if (error.name === 'AbortError' || error.name === 'TimeoutError') return new SqlError('cancelled', 'Cancelled');
  // Depth can multiply through views and subqueries that each keep to the limit.
  if (error instanceof RangeError && error.message.includes('call stack')) return limitError('nesting');
  return new SqlError('internal', `Internal error: ${error.message}`, { cause: error });
}
