import { type Span, SqlError } from './sql-error.js';

const MB = 1024 * 1024;

export const LIMITS = {
  statementBytes: { value: 16 * MB, text: '16 MB', subject: 'A statement' },
  statementWords: { value: 3_000_000, text: '3,000,000 names, values and operators', subject: 'A statement' },
  nesting: { value: 500, text: '500 levels', subject: 'Nesting' },
  columns: { value: 10_000, text: '10,000 columns', subject: 'A row' },
  cellBytes: { value: 64 * MB, text: '64 MB', subject: 'A cell' },
  rowBytes: { value: 256 * MB, text: '256 MB', subject: 'A row of a text file' },
  builtStringBytes: { value: 64 * MB, text: '64 MB', subject: 'A string built by a function' },
  builtBatchBytes: {
    value: 512 * MB,
    text: '512 MB',
    subject: 'The text that a function builds for one batch of rows',
  },
  patternLength: { value: 50_000, text: '50,000 characters', subject: 'A regular expression or a date pattern' },
  batchTextBytes: { value: 2048 * MB - 1, text: '2 GB', subject: 'The text of one batch of rows' },
  comparedBytes: { value: 2048 * MB, text: '2 GB', subject: 'The data that is compared at once' },
  rowGroupColumnBytes: { value: 2048 * MB - 1, text: '2 GB', subject: 'A column of one Parquet row group' },
  groupingSets: { value: 4096, text: '4,096 grouping sets', subject: 'GROUP BY' },
  planNodes: { value: 100_000, text: '100,000 operators', subject: 'A query with its views expanded' },
  shippedBytes: { value: MB, text: '1 MB', subject: 'A local table sent to a cluster' },
} as const;

export type LimitName = keyof typeof LIMITS;

export function limitError(name: LimitName, span?: Span, hint?: string): SqlError {
  const { subject, text } = LIMITS[name];
  return new SqlError('limit', `${subject} is past the limit of ${text}`, { span, hint });
}

export function checkLimit(name: LimitName, amount: number, span?: Span): void {
  if (amount > LIMITS[name].value) throw limitError(name, span);
}
