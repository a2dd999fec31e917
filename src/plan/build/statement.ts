import { limitError } from '../../errors/limits.js';
import { type Span, SqlError } from '../../errors/sql-error.js';
import type { Query, Statement } from '../../syntax/ast.js';
import type { Plan } from '../nodes.js';
import { inputsOf } from '../walk.js';
import { type Context, rootContext } from './context.js';
import type { PlanEnvironment } from './environment.js';
import { countTextMarks, textNotices } from './original-text.js';
import { Sources } from './sources.js';

/** Later stages walk a plan by recursion. A level of nesting is at most this many operators deep. */
const MAX_PLAN_HEIGHT = 2500;

/**
 * Opens what `roots` read and runs `build`. When that finds file columns that must be read as text, their types
 * change, so it runs again; an error counts only from a run that found none.
 */
export async function buildStatement<Plans extends readonly Plan[]>(
  roots: readonly (Query | Statement)[],
  environment: PlanEnvironment,
  build: (context: Context) => Plans,
): Promise<Plans> {
  const sources = await Sources.open(roots, environment);
  for (;;) {
    const marks = countTextMarks(sources);
    try {
      const plans = build(rootContext(environment, sources));
      if (countTextMarks(sources) > marks) continue;
      checkHeight(plans, roots[0].span);
      for (const notice of textNotices(sources)) environment.notify(notice);
      return plans;
    } catch (error) {
      if (!(error instanceof SqlError) || countTextMarks(sources) === marks) throw error;
    }
  }
}

/** A long WITH, or a chain that keeps changing its operator, is deep though its text is flat. */
function checkHeight(plans: readonly Plan[], span: Span): void {
  let level = plans;
  for (let height = 0; level.length > 0; height++) {
    if (height > MAX_PLAN_HEIGHT) throw limitError('nesting', span);
    level = level.flatMap(inputsOf);
  }
}
