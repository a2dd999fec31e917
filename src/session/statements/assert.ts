import { rowsOf, sliceBatch } from '../../columns/batch.js';
import { type Note, SqlError } from '../../errors/sql-error.js';
import { counted } from '../../errors/wording.js';
import { bindAggregate } from '../../functions/aggregates/registry.js';
import { planAligned, planQuery } from '../../plan/build/plan-query.js';
import { columnRef, compare, literal } from '../../plan/exprs.js';
import type { Plan } from '../../plan/nodes.js';
import { filter, newColumn, project } from '../../plan/operators.js';
import type { Assert } from '../../syntax/ast.js';
import { quoteString } from '../../syntax/quote.js';
import { formatValue, type TextStyle } from '../../types/format.js';
import { BIGINT, type Field, isText } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import type { Outcome } from '../outcome.js';
import { OK, type Run } from './run.js';

const ROWS_SHOWN = 20;

export async function assert({ actual, expected }: Assert, run: Run): Promise<Outcome> {
  const plans = expected
    ? await planAligned([actual, expected], run.environment)
    : [await planQuery(actual, run.environment)];
  const difference = await describeDifference(plans[0], plans[1], run);
  if (!difference) return OK;
  throw new SqlError('assertion', `Assertion failed: ${difference.summary}`, { notes: difference.notes });
}

export interface Difference {
  readonly summary: string;
  readonly notes: readonly Note[];
}

/** Compares two plans of the same types as bags. No `expected` means no rows. */
export async function describeDifference(
  actual: Plan,
  expected: Plan | undefined,
  { engine, context }: Pick<Run, 'engine' | 'context'>,
): Promise<Difference | undefined> {
  const missing = { label: 'missing', total: 0n, distinct: 0, notes: [] as Note[] };
  const extra = { label: 'extra', total: 0n, distinct: 0, notes: [] as Note[] };
  for await (const batch of engine.execute(surplusPlan(actual, expected), context)) {
    const surpluses = rowsOf({ length: batch.length, columns: batch.columns.slice(-1) });
    for (const [row, [surplus]] of (surpluses as bigint[][]).entries()) {
      const [side, copies] = surplus < 0n ? [missing, -surplus] : [extra, surplus];
      side.total += copies;
      if (++side.distinct > ROWS_SHOWN) continue;
      const cells = describeRow(rowsOf(sliceBatch(batch, row, row + 1))[0], actual.schema, engine.dialect.style);
      side.notes.push({ message: `${side.label} ${copies} × ${cells}` });
    }
  }
  const sides = [missing, extra].filter(({ distinct }) => distinct > 0);
  if (sides.length === 0) return undefined;
  for (const { label, distinct, notes } of sides) {
    if (distinct > ROWS_SHOWN) notes.push({ message: `and ${counted(distinct - ROWS_SHOWN, `other ${label} row`)}` });
  }
  const summary = sides.map(({ label, total }) => counted(total, `${label} row`)).join(' and ');
  return { summary, notes: sides.flatMap(({ notes }) => notes) };
}

/** Each row whose counts differ, with its count in `actual` less that in `expected`. Reads each side once. */
function surplusPlan(actual: Plan, expected: Plan | undefined): Plan {
  const weight = { name: 'surplus', type: BIGINT, nullable: true };
  const fresh = (): Plan['schema'] =>
    [...actual.schema, weight].map(({ name, type }) => newColumn(name, { type, nullable: true }));
  const weighted = (plan: Plan, sign: bigint): Plan =>
    project(plan, fresh(), [...plan.schema.map(columnRef), literal(sign, BIGINT)]);
  const input: Plan = expected
    ? {
        kind: 'setOperation',
        schema: fresh(),
        operator: 'union',
        all: true,
        inputs: [weighted(actual, 1n), weighted(expected, -1n)],
      }
    : weighted(actual, 1n);
  const cells = input.schema.map(columnRef);
  const { routine } = bindAggregate('SUM', [BIGINT], 'flink', false);
  const calls = [{ routine, args: cells.slice(-1), distinct: false }];
  const totals: Plan = { kind: 'aggregate', schema: fresh(), input, keys: cells.slice(0, -1), calls };
  return filter(totals, compare('<>', columnRef(totals.schema[actual.schema.length]), literal(0n, BIGINT)));
}

const LONGEST_CELL_SHOWN = 200;

function describeRow(row: readonly Value[], fields: readonly Field[], style: TextStyle): string {
  const cells = fields.map(({ type }, i) => {
    const value = row[i];
    if (value === null) return 'NULL';
    const whole = formatValue(value, type, style);
    const text = whole.length > LONGEST_CELL_SHOWN ? `${whole.slice(0, LONGEST_CELL_SHOWN)}…` : whole;
    return isText(type) ? quoteString(text) : text;
  });
  return `(${cells.join(', ')})`;
}
