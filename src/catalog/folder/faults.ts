import { SqlError } from '../../errors/sql-error.js';
import { isSystemError, reasonOf } from '../../errors/system-error.js';

/** Words a failure of the file system as "Cannot …". Any other error is left as it is. */
export function storageError(doing: string, error: unknown): unknown {
  return isSystemError(error)
    ? new SqlError('storage', `Cannot ${doing}: ${reasonOf(error)}`, { cause: error })
    : error;
}

export function onDisk<Result>(doing: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw storageError(doing, error);
  }
}
