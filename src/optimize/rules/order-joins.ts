// Orders a group of inner joins so that each relation is tied to those before it by a condition.
//
//   FROM a, b, c WHERE a.k = c.k AND b.k = c.k   →   (a JOIN c) JOIN b, not (a × b) JOIN c
//
// The written order stands wherever it builds no needless cross product. An equality that can fail, such as
// Spark's `a.k + 1 = b.k`, is taken from the filter above as a join key, as the engines do, and with it the
// conjuncts before it that may guard it.

import { and, conjunctsOf, isVolatile } from '../../plan/exprs.js';
import { keyOf } from '../../plan/join-keys.js';
import type { ColumnId, Expr, Plan } from '../../plan/nodes.js';
import { filter, join, keepColumns } from '../../plan/operators.js';
import { columnsRead, idsOf, mapInputs } from '../../plan/walk.js';
import { partition } from '../partition.js';

interface Tie {
  readonly condition: Expr;
  /** The relations that the condition reads. */
  readonly relations: ReadonlySet<Plan>;
}

const isInnerJoin = (plan: Plan): boolean =>
  plan.kind === 'join' && plan.type === 'inner' && !isVolatile(plan.condition);

export function orderJoins(plan: Plan): Plan {
  const top = plan.kind === 'filter' ? plan.input : plan;
  if (!isInnerJoin(top)) return mapInputs(plan, orderJoins);

  const relations: Plan[] = [];
  const conditions: Expr[] = [];
  flatten(top, relations, conditions);
  const owners = new Map(relations.flatMap((relation) => relation.schema.map(({ id }) => [id, relation] as const)));
  const filters =
    plan.kind === 'filter' ? conjunctsOf(plan.condition).map((condition) => tieOf(condition, owners)) : [];
  const [taken, rest] = takeKeys(filters);
  const joined = joinAll(relations, [...conditions.map((condition) => tieOf(condition, owners)), ...taken]);
  return keepColumns(filter(joined, and(rest.map(({ condition }) => condition))), plan.schema);
}

/** Parts the equalities between relations, and the earlier tests on one of those relations, from the rest. */
function takeKeys(filters: readonly Tie[]): [Tie[], Tie[]] {
  const taken = new Set<Tie>();
  const keyed = new Set<Plan>();
  for (const tie of filters.toReversed()) {
    const { condition, relations } = tie;
    if (isVolatile(condition)) continue;
    const isKey = relations.size > 1 && condition.kind === 'compare' && condition.operator === '=';
    if (isKey) for (const relation of relations) keyed.add(relation);
    if (isKey || (relations.size === 1 && keyed.has([...relations][0]))) taken.add(tie);
  }
  return partition(filters, (tie) => taken.has(tie));
}

function flatten(plan: Plan, relations: Plan[], conditions: Expr[]): void {
  if (plan.kind !== 'join' || !isInnerJoin(plan)) {
    relations.push(orderJoins(plan));
    return;
  }
  flatten(plan.left, relations, conditions);
  flatten(plan.right, relations, conditions);
  for (const condition of conjunctsOf(plan.condition)) conditions.push(condition);
}

function tieOf(condition: Expr, owners: ReadonlyMap<ColumnId, Plan>): Tie {
  return { condition, relations: new Set([...columnsRead(condition)].flatMap((id) => owners.get(id) ?? [])) };
}

/** Joins each connected group on its own, so that cross products between groups come last. */
function joinAll(relations: readonly Plan[], allTies: readonly Tie[]): Plan {
  const waiting = new Set(relations);
  let ties = allTies;
  const joinTo = (left: Plan, right: Plan, members: ReadonlySet<Plan>): Plan => {
    const [ready, later] = partition(ties, (tie) => [...tie.relations].every((relation) => members.has(relation)));
    ties = later;
    return join('inner', left, right, and(ready.map(({ condition }) => condition)));
  };

  const joined = new Set<Plan>();
  let all: Plan | undefined;
  for (const first of waiting) {
    const members = new Set<Plan>();
    let group = first;
    for (let next: Plan | undefined = first; next; next = nextRelation(group, members, waiting, ties)) {
      waiting.delete(next);
      members.add(next);
      joined.add(next);
      if (next !== first) group = joinTo(group, next, members);
    }
    all = all ? joinTo(all, group, joined) : group;
  }
  return all as Plan;
}

/** The first waiting relation that a hash join can add to the group, or else the first with any tie to it. */
function nextRelation(
  group: Plan,
  members: ReadonlySet<Plan>,
  waiting: ReadonlySet<Plan>,
  ties: readonly Tie[],
): Plan | undefined {
  const groupIds = idsOf(group);
  const [tied, keyed] = [new Set<Plan>(), new Set<Plan>()];
  for (const { condition, relations } of ties) {
    const absent = [...relations].filter((relation) => !members.has(relation));
    if (absent.length !== 1 || relations.size < 2) continue;
    (keyOf(condition, groupIds, idsOf(absent[0])) ? keyed : tied).add(absent[0]);
  }
  return [...waiting].find((relation) => keyed.has(relation)) ?? [...waiting].find((relation) => tied.has(relation));
}
