import type { Batch } from '../../columns/batch.js';
import { BatchPile } from '../../columns/rebatch.js';
import { allRows, booleanVector, flagKept, rowsWhere, withColumn } from '../../columns/rows.js';
import type { Join, JoinType, Plan } from '../../plan/nodes.js';
import { project } from '../../plan/operators.js';
import { isApproximate } from '../../types/sql-type.js';
import type { Batches, Execution } from '../execution.js';
import { untagged } from '../parts/keyed-batches.js';
import { SELECT_ROWS, type Selection } from '../select-rows.js';
import { type HashCondition, hashConditionOf } from './condition.js';
import { KeyMatcher } from './key-matcher.js';
import { Pairing } from './pairing.js';
import type { Candidates } from './pairs.js';
import { RightRows } from './right-rows.js';

export function runJoin(join: Join, execution: Execution): Batches {
  const condition = hashConditionOf(join);
  return testsExistence(join.type) && !condition.residual
    ? joinByKeysAlone(join, condition, execution)
    : joinByPairs(join, condition, execution);
}

const testsExistence = (type: JoinType): boolean => type === 'semi' || type === 'anti' || type === 'mark';

function existenceResult(type: JoinType, batch: Batch, matched: Uint8Array): Selection {
  if (type === 'mark') return { batch: withColumn(batch, booleanVector(matched)), rows: allRows(batch.length) };
  return { batch, rows: rowsWhere(matched, type === 'semi' ? 1 : 0) };
}

/** IN and EXISTS as they mostly are: only the right side's keys are kept, and no pair is formed. */
async function* joinByKeysAlone(join: Join, { keys }: HashCondition, execution: Execution): Batches {
  const right = execution.measured ? join.right : withoutDistinct(join.right);
  const matcher = new KeyMatcher(keys, execution);
  await matcher.addRight(right);
  async function* selections(): AsyncGenerator<Selection> {
    for await (const rows of matcher.labelLeft(join.left, execution.demand)) {
      const { batch, tags } = untagged(rows);
      yield existenceResult(join.type, batch, flagKept(tags));
    }
  }
  yield* execution.context.workers.map(SELECT_ROWS, selections());
}

/** The join's own table drops repeats, so a DISTINCT under it need not run, unless it would turn −0 into 0. */
function withoutDistinct(plan: Plan): Plan {
  if (plan.kind !== 'aggregate' || plan.calls.length > 0 || plan.keys.length === 0) return plan;
  return plan.keys.some(({ type }) => isApproximate(type)) ? plan : project(plan.input, plan.schema, plan.keys);
}

async function* joinByPairs(join: Join, condition: HashCondition, execution: Execution): Batches {
  const right = new RightRows(join.right.schema, execution);
  const matcher = new KeyMatcher(condition.keys, execution);
  await matcher.addRight(join.right, (batch) => right.add(batch));
  await right.seal();
  const pairing = new Pairing(join, condition, right, execution.context);
  let candidates: Candidates | undefined;
  for await (const rows of inPilesOf(right.fetchBytes, matcher.labelLeft(join.left))) {
    const { batch, tags } = untagged(rows);
    candidates ??= matcher.candidates();
    if (testsExistence(join.type))
      yield SELECT_ROWS.run(existenceResult(join.type, batch, await pairing.findMatched(batch, tags, candidates)));
    else yield* pairing.joinRows(batch, tags, candidates);
  }
  yield* pairing.unmatchedRight();
}

async function* inPilesOf(bytes: number, batches: Batches): Batches {
  if (bytes === 0) return yield* batches;
  const pile = new BatchPile();
  for await (const batch of batches) {
    pile.add(batch);
    if (pile.bytes >= bytes) yield pile.take();
  }
  if (pile.rows > 0) yield pile.take();
}
