import { type Batch, gatherBatch } from '../../columns/batch.js';
import { readerOf } from '../../columns/vector.js';
import { bindAggregate } from '../../functions/aggregates/registry.js';
import { columnRef, literal, not } from '../../plan/exprs.js';
import type { Plan, SetOperation } from '../../plan/nodes.js';
import { newColumn, project } from '../../plan/operators.js';
import { combineCopies } from '../../plan/set-counting.js';
import { BIGINT, BOOLEAN } from '../../types/sql-type.js';
import type { RowsOutcome } from '../outcome.js';
import { rowsOutcome } from '../statements/run.js';
import { labelOf, lastPair, type Operation } from './operands.js';
import type { Prober } from './prober.js';

export interface Region {
  distinct: number;
  leftRows: number;
  rightRows: number;
  /** How many of the result's rows come from here. */
  kept: number;
  /** Its first few rows. */
  readonly samples: Batch[];
}

export interface Venn {
  readonly words: string;
  readonly left: string;
  readonly right: string;
  /** Only left, in both, only right. */
  readonly regions: readonly [Region, Region, Region];
  readonly shape: Pick<RowsOutcome, 'columns' | 'style'>;
}

const SAMPLES = 3;
const SIDE = { type: BOOLEAN, nullable: false };

/** Each distinct row, followed by its copies on the left and on the right. */
function copiesPlan({ schema }: SetOperation, sides: readonly Plan[], { engine }: Prober): Plan {
  const inputs = sides.map((side, i) => {
    const exprs = [...side.schema.map(columnRef), literal(i === 0, BOOLEAN)];
    return project(side, [...side.schema, newColumn('is_left', SIDE)], exprs);
  });
  const freshColumns = (): Plan['schema'] => schema.map(({ name, type }) => newColumn(name, { type, nullable: true }));
  const [columns, isLeft] = [freshColumns(), newColumn('is_left', SIDE)];
  const input: Plan = { kind: 'setOperation', operator: 'union', all: true, schema: [...columns, isLeft], inputs };
  const { routine } = bindAggregate('COUNT', [], engine.dialect.name, false);
  const calls = [columnRef(isLeft), not(columnRef(isLeft))].map((filter) => ({
    routine,
    args: [],
    distinct: false,
    filter,
  }));
  const counts = calls.map(() => newColumn('copies', { type: BIGINT, nullable: false }));
  return { kind: 'aggregate', schema: [...freshColumns(), ...counts], input, keys: columns.map(columnRef), calls };
}

const emptyRegion = (): Region => ({ distinct: 0, leftRows: 0, rightRows: 0, kept: 0, samples: [] });

export async function measureVenn(operation: Operation, prober: Prober): Promise<Venn> {
  const { engine, context } = prober;
  const { node, words } = operation;
  const [left, right] = lastPair(operation);
  const regions = [emptyRegion(), emptyRegion(), emptyRegion()] as const;
  for await (const { length, columns } of engine.execute(copiesPlan(node, [left.plan, right.plan], prober), context)) {
    const [leftCopies, rightCopies] = columns.slice(-2).map(readerOf);
    for (let row = 0; row < length; row++) {
      const [m, n] = [Number(leftCopies(row)), Number(rightCopies(row))];
      const region = regions[n === 0 ? 0 : m === 0 ? 2 : 1];
      region.leftRows += m;
      region.rightRows += n;
      region.kept += combineCopies(node.operator, node.all, m, n);
      if (region.distinct++ >= SAMPLES) continue;
      region.samples.push(gatherBatch({ length, columns: columns.slice(0, -2) }, Int32Array.of(row)));
    }
  }
  const shape = rowsOutcome(engine.dialect, node.schema, []);
  return { words, left: labelOf(left), right: labelOf(right), regions, shape };
}
