import type { Batch } from '../columns/batch.js';
import { vectorOf } from '../columns/build.js';
import { slicesOf } from '../columns/rebatch.js';
import { withColumn } from '../columns/rows.js';
import { layoutOf, readerOf, valueAt } from '../columns/vector.js';
import { literal } from '../plan/exprs.js';
import type { Apply, Plan } from '../plan/nodes.js';
import { secondRowError } from '../plan/second-row.js';
import { outerColumns, substituteOuter } from '../plan/walk.js';
import { type Value, valueKey } from '../types/value.js';
import type { Batches, Execution } from './execution.js';

/** Each row may cost a whole query, so a LIMIT above should not have to wait for a full batch. */
const ROWS_AT_ONCE = 1024;
/** What a remembered answer costs, besides its texts. */
const ANSWER_BYTES = 100;

export async function* runApply(plan: Apply, execution: Execution): Batches {
  const { input, subquery, schema } = plan;
  const outerIds = outerColumns(subquery);
  const outer = input.schema.map((column, position) => ({ ...column, position })).filter(({ id }) => outerIds.has(id));
  const layout = layoutOf(schema[schema.length - 1].type);
  const known = new Map<string, Value>();
  let knownBytes = 0;

  async function answerFor(values: readonly Value[]): Promise<Value> {
    const key = JSON.stringify(values.map(exactText));
    let answer = known.get(key);
    if (answer !== undefined) return answer;
    const literals = new Map(outer.map(({ id, type }, i) => [id, literal(values[i], type)]));
    answer = await runSubquery(substituteOuter(subquery, literals), plan, execution);
    knownBytes += ANSWER_BYTES + key.length + (exactText(answer)?.length ?? 0);
    if (knownBytes > execution.memory.workingBytes) {
      known.clear();
      knownBytes = 0;
    }
    known.set(key, answer);
    return answer;
  }

  async function answered(batch: Batch): Promise<Batch> {
    const readers = outer.map(({ position }) => readerOf(batch.columns[position]));
    const answers: Value[] = [];
    for (let row = 0; row < batch.length; row++) answers.push(await answerFor(readers.map((read) => read(row))));
    return withColumn(batch, vectorOf(layout, answers));
  }

  for await (const batch of execution.run(input)) {
    for (const slice of slicesOf(batch, ROWS_AT_ONCE)) yield await answered(slice);
  }
}

/** Unlike a hash key, this tells −0 from 0, as the subquery might. */
function exactText(value: Value): string | null {
  return value === null ? null : Object.is(value, -0) ? '-0' : String(valueKey(value));
}

async function runSubquery(subquery: Plan, { mode, span }: Apply, { run }: Execution): Promise<Value> {
  let answer: Value | undefined;
  for await (const batch of run(subquery, { rows: 2, cells: mode === 'scalar' })) {
    if (mode === 'exists') return true;
    if (answer !== undefined || batch.length > 1) throw secondRowError(span);
    answer = valueAt(batch.columns[0], 0);
  }
  return mode === 'exists' ? false : (answer ?? null);
}
