import { counted } from '../../errors/wording.js';
import { planQuery } from '../../plan/build/plan-query.js';
import type { Copy } from '../../syntax/ast.js';
import type { Outcome } from '../outcome.js';
import { requireFileAccess } from '../sources.js';
import { optionMap } from './declarations.js';
import type { Run } from './run.js';

export async function copy({ query, path, options }: Copy, { engine, context, environment }: Run): Promise<Outcome> {
  requireFileAccess(engine);
  const plan = await planQuery(query, environment);
  const { writeFile } = await import('../../files/write.js');
  const target = { path, options: optionMap(options) };
  const rows = await writeFile(target, plan.schema, engine.execute(plan, context), engine.dialect.style, context);
  return { kind: 'ok', message: `Wrote ${counted(rows, 'row')} to ${path}.` };
}
