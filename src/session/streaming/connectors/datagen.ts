import { setTimeout as sleep } from 'node:timers/promises';
import type { ConnectorTable } from '../../../catalog/objects.js';
import type { Batch } from '../../../columns/batch.js';
import type { Vector } from '../../../columns/vector.js';
import { SqlError } from '../../../errors/sql-error.js';
import { checkpoint, type RunContext } from '../../../runtime/context.js';
import type { ChangeSource } from '../../../stream/change-source.js';
import { Draws, seedOf } from './draws.js';
import { generatorOf } from './generators.js';
import { countOption, refuseUnknownOptions } from './options.js';

const DEFAULT_ROWS_PER_SECOND = 10_000;
/** Small enough that a batch's memory is of the ordinary kind, which is freed soon after its step. */
const MOST_BATCH_ROWS = 2000;
const MOST_BATCH_BYTES = 4 * 1024 * 1024;
const BATCHES_PER_SECOND = 20;
const GUESSED_ROWS = 1_000_000;

/** Checks the table's options, and makes no row until it is read. */
export function openDatagen(table: ConnectorTable): ChangeSource {
  const generators = table.fields.map((field) => generatorOf(table, field));
  const ownKeys = ['rows-per-second', 'number-of-rows', 'scan.parallelism'];
  refuseUnknownOptions(table, [...ownKeys, ...generators.flatMap(({ keys }) => keys)]);
  const total = generators.reduce(
    (most, { rows }) => Math.min(most, rows),
    countOption(table, 'number-of-rows', 0) ?? Infinity,
  );
  const unbounded = total === Infinity;
  const rate = countOption(table, 'rows-per-second', 1) ?? (unbounded ? DEFAULT_ROWS_PER_SECOND : Infinity);
  const rowBytes = generators.reduce((sum, { cellBytes }) => sum + cellBytes, 0);
  const batchRows = Math.ceil(Math.min(MOST_BATCH_ROWS, MOST_BATCH_BYTES / rowBytes, rate / BATCHES_PER_SECOND));

  // A batch plan may scan a source twice, and must then get the same rows.
  const seed = Math.floor(Math.random() * 2 ** 32);
  const openedAt = Date.now();

  async function* generate(
    positions: readonly number[],
    context: RunContext,
    now: () => number,
  ): AsyncGenerator<Batch> {
    let due = performance.now();
    for (let first = 0; first < total; first += batchRows) {
      const early = due - performance.now();
      if (early >= 1) await sleep(early, undefined, { signal: context.signal });
      await checkpoint(context);
      const length = Math.min(batchRows, total - first);
      // Time lost to a slow reader is not made up for with a long burst.
      due = Math.max(due, performance.now() - 1000 / BATCHES_PER_SECOND) + (1000 * length) / rate;
      const columnAt = (position: number): Vector =>
        generators[position].make(first, length, new Draws(seedOf(seed, position, first), now()));
      yield { length, columns: positions.map(columnAt) };
    }
  }

  return {
    fields: table.fields,
    estimatedRows: unbounded ? GUESSED_ROWS : total,
    table,
    unbounded,
    retracts: false,
    changes: (positions, context) => generate(positions, context, Date.now),
    scan(positions, context) {
      if (!unbounded) return generate(positions, context, () => openedAt);
      throw new SqlError('invalid', `The table '${table.name}' never ends, so only a streaming query can read it`, {
        hint: "Give it a 'number-of-rows', or read it with a SELECT or an INSERT in streaming mode.",
      });
    },
  };
}
