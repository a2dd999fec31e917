import { SqlError } from '../errors/sql-error.js';
import type { Plan } from '../plan/nodes.js';
import { outerColumns } from '../plan/walk.js';
import { foldConstants } from './rules/fold-constants.js';
import { guardJoinKeys } from './rules/guard-join-keys.js';
import { mergeProjections } from './rules/merge-projections.js';
import { orderJoins } from './rules/order-joins.js';
import { pruneColumns } from './rules/prune-columns.js';
import { pushDownFilters } from './rules/push-down-filters.js';
import { lowerSubqueries } from './subqueries/lower.js';

/** Rewrites a whole plan into one that gives the same columns and the same bag of rows. */
export type Rule = (plan: Plan) => Plan;

/** Each prepares the ground for the next, so one pass is enough. */
const OPTIONAL_RULES: readonly Rule[] = [foldConstants, pushDownFilters, orderJoins, pruneColumns, mergeProjections];

/** The executors cannot run a plan without the first rule and the last. */
export function optimize(plan: Plan, { optional }: { readonly optional: boolean }): Plan {
  return applyRules(plan, [lowerSubqueries, ...(optional ? OPTIONAL_RULES : []), guardJoinKeys]);
}

export function applyRules(plan: Plan, rules: readonly Rule[]): Plan {
  return rules.reduce((before, rule) => {
    const after = rule(before);
    const fault = after === before ? undefined : faultIn(before, after);
    if (fault) throw new SqlError('internal', `Internal error: the rule ${rule.name} ${fault}`);
    return after;
  }, plan);
}

function faultIn({ schema }: Plan, after: Plan): string | undefined {
  if (schema.length !== after.schema.length || schema.some(({ id }, i) => id !== after.schema[i].id)) {
    return "changed the result's columns";
  }
  return outerColumns(after).size > 0 ? 'lost a column that is still read' : undefined;
}
