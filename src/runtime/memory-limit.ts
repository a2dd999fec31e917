import { type Span, SqlError } from '../errors/sql-error.js';

/** For `holder`, whose data must stay in memory. */
export function memoryLimitError(holder: string, limit: number, span?: Span): SqlError {
  const message = `${holder} cannot spill to disk, and is past the memory limit of ${sizeText(limit)}`;
  return new SqlError('limit', message, { span, hint: 'Raise it with --memory-limit.' });
}

export function sizeText(bytes: number): string {
  const units = ['bytes', 'KB', 'MB', 'GB'];
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power]}`;
}
