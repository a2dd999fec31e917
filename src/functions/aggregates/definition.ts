import { SqlError } from '../../errors/sql-error.js';
import { DOUBLE, isNumeric, isText, type SqlType } from '../../types/sql-type.js';
import type { AggregateRoutine } from '../routine.js';

export interface AggregateRequest {
  /** In capitals, as it was called. */
  readonly name: string;
  readonly argTypes: readonly SqlType[];
  /** Flink's rules apply; otherwise Spark's. A function that Flink lacks always follows Spark's. */
  readonly flink: boolean;
  readonly strict: boolean;
}

export interface BoundAggregate {
  readonly routine: AggregateRoutine;
  /** What the caller must cast the arguments to. */
  readonly argTypes: readonly SqlType[];
  /** The call counts as DISTINCT even if it was not written so. */
  readonly distinct?: true;
}

export interface AggregateDefinition {
  /** The names that both engines know. */
  readonly names?: readonly string[];
  readonly sparkNames?: readonly string[];
  readonly parameters: string;
  readonly arity: readonly [fewest: number, most: number];
  readonly help: string;
  bind(request: AggregateRequest): BoundAggregate;
}

export function wrongArgument({ name }: AggregateRequest, wanted: string, type: SqlType): SqlError {
  const given = isText(type) ? 'text' : type.kind.endsWith('Interval') ? 'an interval' : type.kind.toUpperCase();
  return new SqlError('type', `${name} takes ${wanted}, not ${given}`, { hint: 'CAST the argument.' });
}

/** The type in which an argument counts as a number. Spark reads text and timestamps as DOUBLE. */
export function numericArgument(request: AggregateRequest, type: SqlType): SqlType {
  if (isNumeric(type)) return type;
  if (type.kind === 'null' || (!request.flink && (isText(type) || (type.kind === 'timestamp' && type.zoned)))) {
    return DOUBLE;
  }
  throw wrongArgument(request, 'a number', type);
}

export function doubleArguments(request: AggregateRequest): SqlType[] {
  for (const type of request.argTypes) numericArgument(request, type);
  return request.argTypes.map(() => DOUBLE);
}
