import { type Excerpt, positionAt } from './position.js';

/** A range of a statement's text, in UTF-16 units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A further fact about an error, which may point at a second place in the statement. */
export interface Note {
  readonly message: string;
  readonly span?: Span;
}

export type ErrorCode =
  | 'syntax'
  | 'name'
  | 'type'
  /** Well-formed and well-typed, but against a rule of SQL or of the dialect. */
  | 'invalid'
  | 'unsupported'
  /** A value failed at run time: an overflow, a bad cast, a NULL in a NOT NULL column. */
  | 'data'
  | 'file'
  | 'storage'
  | 'gateway'
  | 'assertion'
  | 'limit'
  | 'cancelled'
  /** A bug in setsql itself. */
  | 'internal';

export interface ErrorDetails {
  readonly span?: Span;
  readonly notes?: readonly Note[];
  /** What to write or do instead. */
  readonly hint?: string;
  readonly cause?: unknown;
}

/** The one error that users see. Anything else that is thrown counts as a bug. */
export class SqlError extends Error {
  override readonly name = 'SqlError';
  readonly code: ErrorCode;
  readonly span: Span | undefined;
  readonly notes: readonly Note[];
  readonly hint: string | undefined;
  /** Where in the script the fault is, counting from 1. */
  line: number | undefined;
  column: number | undefined;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, { cause: details.cause });
    this.code = code;
    this.span = details.span;
    this.notes = details.notes ?? [];
    this.hint = details.hint;
  }

  /** @internal */
  locatedIn(statement: Excerpt): this {
    return Object.assign(this, positionAt(statement, this.span?.start ?? 0));
  }
}

/** Points an error at `span`, unless code closer to the fault already named a place. */
export function placeError(error: unknown, span: Span | undefined): unknown {
  if (!(error instanceof SqlError) || error.span || !span) return error;
  return new SqlError(error.code, error.message, { span, notes: error.notes, hint: error.hint, cause: error.cause });
}

/** Ends a switch, so that a new kind breaks the build wherever it is not handled. */
export function unreachable(value: never): never {
  throw new SqlError('internal', `Internal error: unhandled case ${(value as { kind?: string })?.kind ?? value}`);
}
