import { rowsOf } from '../../columns/batch.js';
import { LIMITS, limitError } from '../../errors/limits.js';
import type { Span } from '../../errors/sql-error.js';
import { type Cells, cellText } from '../../gateway/translate/rows.js';
import { planQuery } from '../../plan/build/plan-query.js';
import type { Relation } from '../../syntax/ast.js';
import type { Field } from '../../types/sql-type.js';
import type { Run } from '../statements/run.js';

const NOWHERE: Span = { start: 0, end: 0 };

export function tableNamed(text: string): Relation {
  return { kind: 'tableName', name: [{ kind: 'name', text, quoted: true, span: NOWHERE }], span: NOWHERE };
}

/** The rows of a local table or file as text, column by column. It stops reading at the limit. */
export async function readCells(
  from: Relation,
  label: string,
  { engine, environment, context }: Run,
): Promise<{ fields: readonly Field[]; columns: Cells[] }> {
  const { span } = from;
  const star = { kind: 'star', qualifier: [], except: [], span } as const;
  const plan = await planQuery(
    { kind: 'select', distinct: false, items: [star], from, span },
    { ...environment, strict: false },
  );
  const columns = plan.schema.map((): (string | null)[] => []);
  let bytes = 0;
  for await (const batch of engine.execute(plan, context)) {
    for (const row of rowsOf(batch)) {
      for (const [i, value] of row.entries()) {
        const cell = cellText(value, plan.schema[i].type);
        bytes += Buffer.byteLength(cell ?? '') + 1;
        columns[i].push(cell);
      }
      if (bytes <= LIMITS.shippedBytes.value) continue;
      const hint = `Put the rows of ${label} where the cluster can read them, as with COPY … TO 'file', and declare a table WITH ('connector' = 'filesystem', 'path' = …, 'format' = …).`;
      throw limitError('shippedBytes', span === NOWHERE ? undefined : span, hint);
    }
  }
  return { fields: plan.schema, columns };
}
