import { SqlError } from '../../errors/sql-error.js';
import type { Query, Statement } from '../../syntax/ast.js';
import type { Plan } from '../nodes.js';
import { type Context, rootContext } from './context.js';
import type { PlanEnvironment } from './environment.js';
import { countMarks, textNotices } from './from/original-text.js';
import { Sources } from './from/sources.js';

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
    const marks = countMarks(sources);
    try {
      const plans = build(rootContext(environment, sources));
      if (countMarks(sources) > marks) continue;
      for (const notice of textNotices(sources)) environment.notify(notice);
      return plans;
    } catch (error) {
      if (!(error instanceof SqlError) || countMarks(sources) === marks) throw error;
    }
  }
}
