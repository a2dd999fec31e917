import { batchOf, type ChangeBatch } from '../../columns/batch.js';
import type { Dialect } from '../../dialect/dialect.js';
import { toSqlError } from '../../errors/to-sql-error.js';
import type { PlanEnvironment } from '../../plan/build/environment.js';
import type { RunContext } from '../../runtime/context.js';
import { type Field, STRING } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import type { Engine } from '../engine.js';
import type { OkOutcome, RowsOutcome } from '../outcome.js';

/** All that the code for one statement works with. */
export interface Run {
  readonly engine: Engine;
  readonly text: string;
  readonly context: RunContext;
  readonly environment: PlanEnvironment;
}

export const OK: OkOutcome = { kind: 'ok' };

type Heading = readonly Pick<Field, 'name' | 'type'>[];

export function rowsOutcome(
  dialect: Dialect,
  heading: Heading,
  batches: Iterable<ChangeBatch> | AsyncIterable<ChangeBatch>,
): RowsOutcome {
  const columns = heading.map(({ name, type }) => ({ name, type, typeName: dialect.typeName(type) }));
  return { kind: 'rows', columns, style: dialect.style, batches: withSqlErrors(batches), changelog: false };
}

export function tableOutcome(dialect: Dialect, heading: Heading, rows: readonly (readonly Value[])[]): RowsOutcome {
  const types = heading.map(({ type }) => type);
  return rowsOutcome(dialect, heading, [batchOf(types, rows)]);
}

export function proseOutcome(dialect: Dialect, name: string, text: string): RowsOutcome {
  return { ...tableOutcome(dialect, [{ name, type: STRING }], [[text]]), prose: true };
}

async function* withSqlErrors<Item>(items: Iterable<Item> | AsyncIterable<Item>): AsyncGenerator<Item> {
  try {
    yield* items;
  } catch (error) {
    throw toSqlError(error);
  }
}
