import { type Batch, gatherBatch } from '../../columns/batch.js';
import { constantVector } from '../../columns/build.js';
import { gatherVector } from '../../columns/gather.js';
import { slicesOf } from '../../columns/rebatch.js';
import { allRows, rowsWhere, selectRows } from '../../columns/rows.js';
import { layoutOf } from '../../columns/vector.js';
import { compileFilter } from '../../evaluate/compile.js';
import type { Expr, Join, Plan } from '../../plan/nodes.js';
import { secondRowError } from '../../plan/second-row.js';
import { columnsRead } from '../../plan/walk.js';
import { checkpoint, type RunContext } from '../../runtime/context.js';
import type { Batches } from '../execution.js';
import type { HashCondition } from './condition.js';
import { type Candidates, type Pairs, padUnmatched } from './pairs.js';
import type { RightRows } from './right-rows.js';

type PairTest = (batch: Batch, pairs: Pairs) => Promise<Pairs>;

/** Pairs left rows with the right rows that have their key, a bounded number of pairs at a time. */
export class Pairing {
  private readonly passing: PairTest;
  private readonly rightMatched: Uint8Array | undefined;

  constructor(
    private readonly join: Join,
    { keys, residual }: HashCondition,
    private readonly right: RightRows,
    private readonly context: RunContext,
  ) {
    const test = residual && compileResidual(residual, join, right);
    this.passing = async (batch, pairs) => {
      // A nested loop may run for long after its inputs have been read.
      if (keys.length === 0) context.progress.advance(pairs.left.length, 0);
      return test ? test(batch, pairs) : pairs;
    };
    if (join.type === 'right' || join.type === 'full') this.rightMatched = new Uint8Array(right.store.rows);
  }

  /** Flags the rows that have a match. Rows try a few candidates a round, and drop out at their first match. */
  async findMatched(batch: Batch, labels: Int32Array, candidates: Candidates): Promise<Uint8Array> {
    const matched = new Uint8Array(batch.length);
    const cursors = candidates.cursorsFor(labels);
    const most = this.right.fetchRows;
    for (let open = allRows(batch.length); ; await checkpoint(this.context)) {
      open = stillOpen(open, cursors, matched);
      if (open.length === 0) return matched;
      const pairs = candidates.take(cursors, open, Math.ceil(most / open.length), most);
      flagRows(matched, (await this.passing(batch, pairs)).left);
    }
  }

  async *joinRows(batch: Batch, labels: Int32Array, candidates: Candidates): Batches {
    const { join, right, rightMatched } = this;
    const padsRight = join.type !== 'inner' && join.type !== 'right';
    const rightPositions = join.right.schema.map((_, i) => i);
    const matched = new Uint8Array(batch.length);
    const cursors = candidates.cursorsFor(labels);
    const rows = allRows(batch.length);
    for (let from = 0, to = 0; from < batch.length; from = to) {
      let pairs = await this.passing(
        batch,
        candidates.take(cursors, rows.subarray(from), right.fetchRows, right.fetchRows),
      );
      while (to < batch.length && cursors[to] < 0) to++;
      if (flagRows(matched, pairs.left) && join.type === 'single') throw secondRowError(join.span);
      if (rightMatched) flagRows(rightMatched, pairs.right);
      if (padsRight) pairs = padUnmatched(pairs, matched, from, to);
      const { length, columns } = await right.gather(pairs.right, rightPositions);
      yield* slicesOf({ length, columns: [...gatherBatch(batch, pairs.left).columns, ...columns] });
    }
  }

  /** For right and full joins, once every left row has been joined. */
  *unmatchedRight(): Generator<Batch> {
    const { store, firstRows } = this.right;
    for (let i = 0; this.rightMatched && i < store.count; i++) {
      const rows = rowsWhere(this.rightMatched.subarray(firstRows[i], firstRows[i + 1]), 0);
      const nulls = this.join.left.schema.map(({ type }) => constantVector(layoutOf(type), null, rows.length));
      yield { length: rows.length, columns: [...nulls, ...selectRows(store.take(i), rows).columns] };
    }
  }
}

/** Gathers only the columns that the condition reads, since most pairs may fail it. */
function compileResidual(residual: Expr, join: Join, right: RightRows): PairTest {
  const read = columnsRead(residual);
  const positionsIn = ({ schema }: Plan): number[] => schema.flatMap(({ id }, i) => (read.has(id) ? [i] : []));
  const [leftPositions, rightPositions] = [positionsIn(join.left), positionsIn(join.right)];
  const schema = [...join.left.schema, ...join.right.schema].filter(({ id }) => read.has(id));
  const passing = compileFilter(residual, schema);
  return async (batch, pairs) => {
    if (pairs.left.length === 0) return pairs;
    const leftColumns = leftPositions.map((i) => gatherVector(batch.columns[i], pairs.left));
    const { length, columns } = await right.gather(pairs.right, rightPositions);
    const kept = passing({ length, columns: [...leftColumns, ...columns] });
    return { left: keepAt(pairs.left, kept), right: keepAt(pairs.right, kept) };
  };
}

function keepAt(rows: Int32Array, places: Int32Array): Int32Array {
  for (let i = 0; i < places.length; i++) rows[i] = rows[places[i]];
  return rows.subarray(0, places.length);
}

function stillOpen(rows: Int32Array, cursors: Int32Array, matched: Uint8Array): Int32Array {
  let count = 0;
  for (let i = 0; i < rows.length; i++) if (cursors[rows[i]] >= 0 && !matched[rows[i]]) rows[count++] = rows[i];
  return rows.subarray(0, count);
}

/** Says whether any row was flagged before. */
function flagRows(flags: Uint8Array, rows: Int32Array): boolean {
  let before = 0;
  for (let i = 0; i < rows.length; i++) {
    before |= flags[rows[i]];
    flags[rows[i]] = 1;
  }
  return before !== 0;
}
