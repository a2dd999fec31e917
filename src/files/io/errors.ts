import { SqlError } from '../../errors/sql-error.js';
import { isSystemError, reasonOf } from '../../errors/system-error.js';

const CAUSES: Readonly<Record<string, string>> = {
  ERR_INVALID_ARG_VALUE: 'that is not a valid path',
  Z_BUF_ERROR: 'the gzip data is cut off',
  Z_DATA_ERROR: 'the gzip data is damaged',
};

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Words a failure of the system for the user. Any other error is returned as it is. */
export function fileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const cause = isSystemError(error) ? reasonOf(error) : CAUSES[errorCode(error) ?? ''];
  return cause ? new SqlError('file', `Cannot ${action} '${path}': ${cause}`, { cause: error }) : error;
}

export function attempt<Result>(action: 'read' | 'write', path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fileError(error, action, path);
  }
}

export const refusal = (path: string, cause: string, hint?: string): SqlError =>
  new SqlError('file', `Cannot read '${path}': ${cause}`, { hint });

export const cannotWrite = (path: string, cause: string, hint?: string): SqlError =>
  new SqlError('file', `Cannot write '${path}': ${cause}`, { hint });

/** An export of no rows that does not name its columns either, such as `[]`. */
export class NoColumnsError extends SqlError {
  constructor(path: string) {
    const hint = "The option types can name them, as in types => 'id INT'.";
    super('file', `Cannot read '${path}': it is empty, so it has no columns`, { hint });
  }
}
