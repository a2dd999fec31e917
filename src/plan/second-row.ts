import { type Span, SqlError } from '../errors/sql-error.js';

export const secondRowError = (span: Span | undefined): SqlError =>
  new SqlError('data', 'A subquery used as a value returned more than one row', { span });
