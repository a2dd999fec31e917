import { executeBatch } from '../../batch/execute.js';
import { SqlError } from '../../errors/sql-error.js';
import { planQuery } from '../../plan/build/plan-query.js';
import { explainPlan } from '../../plan/explain.js';
import type { Plan } from '../../plan/nodes.js';
import type { Explain } from '../../syntax/ast.js';
import type { Outcome } from '../outcome.js';
import { planInsertion } from './insert.js';
import { proseOutcome, type Run } from './run.js';

type Annotator = (node: Plan) => string | undefined;

export async function explain({ statement, analyze }: Explain, run: Run): Promise<Outcome> {
  const { engine } = run;
  const plan =
    statement.kind === 'query'
      ? await planQuery(statement.query, run.environment)
      : (await planInsertion(statement, run))[0];
  const optimized = engine.optimize(plan);
  const annotate = analyze ? await measure(optimized, run) : await markState(run);
  const before = explainPlan(plan, engine.dialect).trimEnd();
  const after = explainPlan(optimized, engine.dialect, annotate).trimEnd();
  return proseOutcome(
    engine.dialect,
    'result',
    `== Abstract Syntax Tree ==\n${before}\n\n== Optimized Plan ==\n${after}`,
  );
}

async function measure(plan: Plan, { engine, context }: Run): Promise<Annotator> {
  if (engine.settings.streaming) {
    const hint = 'SHOW STATE measures the operators of a running job.';
    throw new SqlError('unsupported', 'EXPLAIN ANALYZE runs only in batch mode', { hint });
  }
  const stats = new Map<Plan, { rows: number; millis: number }>();
  for await (const _ of executeBatch(plan, context, stats));
  return (node) => {
    const measured = stats.get(node);
    return measured && `rows=${measured.rows}, time=${measured.millis.toFixed(1)} ms`;
  };
}

async function markState({ engine: { settings } }: Run): Promise<Annotator | undefined> {
  if (!settings.streaming) return undefined;
  const { unboundedStateNote } = await import('../../stream/state-notes.js');
  return (node) => unboundedStateNote(node, settings.ttlMillis);
}
