import { type ErrorCode, type ErrorDetails, SqlError } from '../errors/sql-error.js';
import { toSqlError } from '../errors/to-sql-error.js';

export interface TaskRequest {
  readonly name: string;
  readonly input: unknown;
  readonly ticket: number;
}

/** The pool may want a request back. Whichever thread claims its ticket first runs it. */
export const claimTicket = (tickets: Int32Array, ticket: number): boolean => Atomics.exchange(tickets, ticket, 1) === 0;

/** Cloning an error keeps only its message, so an SqlError crosses between threads as plain data. */
interface ErrorData extends ErrorDetails {
  readonly code: ErrorCode;
  readonly message: string;
}

export type TaskOutcome = { readonly output: unknown } | { readonly error: ErrorData };

/** A worker says `ready` once, then answers requests in the order in which they came. */
export type TaskReply = 'ready' | (TaskOutcome & { readonly sharedBytes: number });

export function errorToData(error: unknown): ErrorData {
  const { code, message, span, notes, hint, cause } = toSqlError(error);
  return { code, message, span, notes, hint, cause: cause instanceof Error ? cause : undefined };
}

export const errorFromData = ({ code, message, ...details }: ErrorData): SqlError =>
  new SqlError(code, message, details);
