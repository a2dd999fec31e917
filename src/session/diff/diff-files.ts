import { twoWayDifference } from '../../batch/two-way-difference.js';
import type { Batch } from '../../columns/batch.js';
import { NoColumnsError } from '../../files/io/errors.js';
import type { RunContext } from '../../runtime/context.js';
import type { RowSource } from '../../runtime/row-source.js';
import type { Exact } from '../../types/decimal.js';
import type { Field } from '../../types/sql-type.js';
import type { Engine } from '../engine.js';
import { openSource } from '../sources.js';
import { type Aligned, align } from './align.js';
import { type Execute, findRepeatedKeys, type Surplus, sortedByKey } from './by-key.js';
import { type Both, type Difference, type Entry, forBoth, type Piece, type Side, type Totals } from './difference.js';
import { matchColumns } from './match-columns.js';
import { pairRows } from './pair-rows.js';
import { nearnessOf } from './tolerance.js';

export interface DiffRequest {
  readonly paths: Both<string>;
  /** The readers' options, with `format` among them. */
  readonly options: Both<ReadonlyMap<string, string>>;
  readonly key: readonly string[];
  readonly ignore: readonly string[];
  readonly tolerance?: Exact;
}

/** Compares two files as bags of rows: EXCEPT ALL in both directions, and with a key, pairs among what is left. */
export async function diffFiles(request: DiffRequest, engine: Engine, context: RunContext): Promise<Difference> {
  const { paths } = request;
  const opened = [await openSide(request, 0, engine, context), await openSide(request, 1, engine, context)];
  const sources = forBoth((side) => opened[side] ?? withNoRows(opened[1 - side]?.fields ?? []));
  const { pairs, key, unmatched } = matchColumns(
    forBoth((side) => sources[side].fields.map(({ name }) => name)),
    request,
  );
  const aligned = align(sources, paths, pairs, context.notify);
  const totals: Totals = {
    rows: [0, 0],
    only: [0, 0],
    changed: 0,
    changedByColumn: pairs.map(() => 0),
    withinTolerance: 0,
    repeatedKeys: [],
  };

  const execute: Execute = (plan) => engine.execute(plan, context);
  async function* rowsOfSide(side: Side): AsyncGenerator<Batch> {
    for await (const batch of execute(aligned.plans[side])) {
      totals.rows[side] += batch.length;
      yield batch;
    }
  }
  const surplus = twoWayDifference(rowsOfSide(0), rowsOfSide(1), context);
  const pieces =
    key.length === 0
      ? unpaired(surplus)
      : paired(surplus, { aligned, key, tolerance: request.tolerance, totals, execute });
  const { style, typeName } = engine.dialect;
  const columns = aligned.plans[0].schema.map(({ name, type }) => ({ name, type, typeName: typeName(type) }));
  return { paths, columns, style, key, unmatchedColumns: unmatched, pieces: counting(pieces, totals), totals };
}

/** Nothing for an export so empty that it names no columns, such as `[]`. */
async function openSide(
  { paths, options }: DiffRequest,
  side: Side,
  engine: Engine,
  context: RunContext,
): Promise<RowSource | undefined> {
  const others = new Map([...options[side]].filter(([name]) => name !== 'format'));
  try {
    const source = await openSource(
      { kind: 'file', path: paths[side], format: options[side].get('format'), options: others },
      engine,
      context,
    );
    return source.fields.length > 0 ? source : undefined;
  } catch (error) {
    if (error instanceof NoColumnsError) return undefined;
    throw error;
  }
}

const withNoRows = (fields: readonly Field[]): RowSource => ({ fields, estimatedRows: 0, async *scan() {} });

async function* unpaired(surplus: Surplus): AsyncGenerator<Piece> {
  for await (const { side, batch } of surplus) {
    yield { batch, entries: Array.from({ length: batch.length }, (_, row): Entry => ({ kind: 'only', row, side })) };
  }
}

interface KeyedComparison {
  readonly aligned: Aligned;
  readonly key: readonly number[];
  readonly tolerance: Exact | undefined;
  readonly totals: Totals;
  readonly execute: Execute;
}

async function* paired(
  surplus: Surplus,
  { aligned, key, tolerance, totals, execute }: KeyedComparison,
): AsyncGenerator<Piece> {
  const { plans, demoted } = aligned;
  const { schema } = plans[0];
  const nearness = schema.map(({ type }, column) => tolerance && nearnessOf(type, demoted.has(column), tolerance));
  const onWithinTolerance = (): void => void totals.withinTolerance++;
  yield* pairRows(sortedByKey(surplus, schema, key, execute), { key, nearness, onWithinTolerance });
  for (const side of [0, 1]) totals.repeatedKeys[side] = await findRepeatedKeys(plans[side], key, execute);
}

async function* counting(pieces: AsyncIterable<Piece>, totals: Totals): AsyncGenerator<Piece> {
  for await (const piece of pieces) {
    for (const entry of piece.entries) {
      if (entry.kind === 'only') {
        totals.only[entry.side]++;
      } else {
        totals.changed++;
        for (const column of entry.columns) totals.changedByColumn[column]++;
      }
    }
    yield piece;
  }
}
