import type { Query } from '../../syntax/ast.js';
import type { Plan } from '../nodes.js';
import { alignedTypes } from './alignment.js';
import { castColumns, renameColumns } from './cast-columns.js';
import type { Context } from './context.js';
import type { PlanEnvironment } from './environment.js';
import { resultNames } from './names.js';
import { buildQuery } from './query.js';
import { buildStatement } from './statement.js';

/** The names in the plan's schema are the result's column names. */
export async function planQuery(query: Query, environment: PlanEnvironment): Promise<Plan> {
  const [plan] = await buildStatement([query], environment, (context) => [buildResult(query, context)]);
  return plan;
}

/** Plans queries whose rows will be compared, with their columns cast to common types as for a set operation. */
export function planAligned(queries: readonly Query[], environment: PlanEnvironment): Promise<Plan[]> {
  return buildStatement(queries, environment, (context) => {
    const plans = queries.map((query) => buildResult(query, context));
    let common = plans[0];
    for (const [i, { schema }] of plans.entries()) {
      const [left, right] = [
        { schema: common.schema, span: queries[0].span },
        { schema, span: queries[i].span },
      ];
      common = castColumns(common, alignedTypes(left, right, 'the comparison', context), context, left.span);
    }
    const types = common.schema.map(({ type }) => type);
    return plans.map((plan, i) => castColumns(plan, types, context, queries[i].span));
  });
}

export function buildResult(query: Query, context: Context): Plan {
  const plan = buildQuery(query, context);
  return renameColumns(plan, resultNames(plan, context), context);
}
