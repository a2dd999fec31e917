import { getSystemErrorMap } from 'node:util';
import { SqlError } from '../../errors/sql-error.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ERR_INVALID_ARG_VALUE: 'that is not a valid path',
  Z_BUF_ERROR: 'the gzip data is cut off',
  Z_DATA_ERROR: 'the gzip data is damaged',
};

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Words a failure of the system for the user. Any other error is returned as it is. */
export function fileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  if (!(error instanceof Error) || error instanceof SqlError) return error;
  const { code = '', errno = 0 } = error as NodeJS.ErrnoException;
  const cause = CAUSES[code] ?? getSystemErrorMap().get(errno)?.[1];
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
