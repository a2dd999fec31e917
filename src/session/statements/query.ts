import { planQuery } from '../../plan/build/plan-query.js';
import type { QueryStatement } from '../../syntax/ast.js';
import type { Outcome } from '../outcome.js';
import { type Run, rowsOutcome } from './run.js';

export async function query(statement: QueryStatement, { engine, text, context, environment }: Run): Promise<Outcome> {
  const plan = await planQuery(statement.query, environment);
  engine.lastQuery = { text, statement, plan };
  if (!engine.settings.streaming) return rowsOutcome(engine.dialect, plan.schema, engine.execute(plan, context));
  const changes = (await engine.loadStreaming()).query(engine.optimize(plan), context);
  return { ...rowsOutcome(engine.dialect, plan.schema, changes), changelog: true };
}
