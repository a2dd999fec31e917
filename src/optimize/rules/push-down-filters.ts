// Moves each conjunct of a filter or join condition as near to the scans as it can go.
//
//   Filter(a.k = b.k AND a.x > 1) over Join(TRUE)   →   Join(a.k = b.k) of Filter(a.x > 1), b
//   Filter(x > 1) over Except                       →   Except of Filter(x > 1), Filter(x > 1)
//
// Nothing passes a LIMIT or enters the padded side of an outer join from above. A volatile conjunct stays put,
// and so does one that can fail, since it would meet rows that the operators below it remove.

import { unreachable } from '../../errors/sql-error.js';
import { and, canFail, columnRef, conjunctsOf, isVolatile } from '../../plan/exprs.js';
import type { Aggregate, Expr, Join, Plan, Project, SetOperation } from '../../plan/nodes.js';
import { filter } from '../../plan/operators.js';
import { columnsRead, idsOf, mapInputs, substitute, withInputs } from '../../plan/walk.js';
import { canInline, definitionsOf } from '../inline.js';
import { partition } from '../partition.js';
import { mayTellZerosApart, readsAny } from '../reading.js';

export const pushDownFilters = (plan: Plan): Plan => push(plan, []);

/** `plan`, filtered by `conjuncts`, all of which are free to move. */
function push(plan: Plan, conjuncts: readonly Expr[]): Plan {
  switch (plan.kind) {
    case 'filter': {
      const [own, pinned] = partition(conjunctsOf(plan.condition), isMovable);
      return filter(push(plan.input, [...own, ...conjuncts]), and(pinned));
    }
    case 'project':
      return pushThroughProject(plan, conjuncts);
    case 'join':
      return pushIntoJoin(plan, conjuncts);
    case 'aggregate':
      return pushThroughAggregate(plan, conjuncts);
    case 'setOperation':
      return pushIntoOperands(plan, conjuncts);
    case 'sort':
      return mapInputs(plan, (input) => push(input, conjuncts));
    case 'scan':
    case 'values':
    case 'limit':
    case 'apply':
      return stopAt(mapInputs(plan, pushDownFilters), conjuncts);
    default:
      return unreachable(plan);
  }
}

const stopAt = (plan: Plan, conjuncts: readonly Expr[]): Plan => filter(plan, and(conjuncts));

const isMovable = (conjunct: Expr): boolean => !isVolatile(conjunct) && !canFail(conjunct);

function pushThroughProject(plan: Project, conjuncts: readonly Expr[]): Plan {
  if (conjuncts.length === 0) return mapInputs(plan, pushDownFilters);
  const definitions = definitionsOf(plan.schema, plan.exprs);
  const [moving, staying] = partition(
    conjuncts,
    (conjunct) => canInline([conjunct], definitions) && isMovable(substitute(conjunct, definitions)),
  );
  const below = moving.map((conjunct) => substitute(conjunct, definitions));
  return stopAt(withInputs(plan, [push(plan.input, below)]), staying);
}

function pushThroughAggregate(plan: Aggregate, conjuncts: readonly Expr[]): Plan {
  const keys = definitionsOf(plan.schema, plan.keys);
  const [moving, staying] = partition(
    conjuncts,
    (conjunct) =>
      // With no key there is a row even when the input has none.
      keys.size > 0 &&
      [...columnsRead(conjunct)].every((id) => keys.has(id)) &&
      !mayTellZerosApart(conjunct) &&
      canInline([conjunct], keys) &&
      isMovable(substitute(conjunct, keys)),
  );
  const below = moving.map((conjunct) => substitute(conjunct, keys));
  return stopAt(
    mapInputs(plan, (input) => push(input, below)),
    staying,
  );
}

function pushIntoOperands(plan: SetOperation, conjuncts: readonly Expr[]): Plan {
  const [staying, moving] = partition(conjuncts, mayTellZerosApart);
  const pushed = mapInputs(plan, (input) => {
    if (moving.length === 0) return pushDownFilters(input);
    const columns = definitionsOf(plan.schema, input.schema.map(columnRef));
    return push(
      input,
      moving.map((conjunct) => substitute(conjunct, columns)),
    );
  });
  return stopAt(pushed, staying);
}

function pushIntoJoin(plan: Join, conjuncts: readonly Expr[]): Plan {
  const { type, left, right } = plan;
  const [leftIds, rightIds] = [idsOf(left), idsOf(right)];
  if (type === 'mark') rightIds.add(plan.schema[left.schema.length].id);
  const onlyLeft = (conjunct: Expr): boolean => isMovable(conjunct) && !readsAny(conjunct, rightIds);
  const onlyRight = (conjunct: Expr): boolean => isMovable(conjunct) && !readsAny(conjunct, leftIds);
  const padsLeft = type === 'right' || type === 'full';
  const keepsUnmatchedLeft = type !== 'inner' && type !== 'right' && type !== 'semi';

  const [toLeft, toRight, on, above]: Expr[][] = [[], [], [], []];
  for (const conjunct of conjunctsOf(plan.condition)) {
    if (!keepsUnmatchedLeft && onlyLeft(conjunct)) toLeft.push(conjunct);
    else (!padsLeft && onlyRight(conjunct) ? toRight : on).push(conjunct);
  }
  for (const conjunct of conjuncts) {
    if (!padsLeft && onlyLeft(conjunct)) toLeft.push(conjunct);
    else if ((type === 'inner' || type === 'right') && onlyRight(conjunct)) toRight.push(conjunct);
    else (type === 'inner' ? on : above).push(conjunct);
  }
  return stopAt(withInputs({ ...plan, condition: and(on) }, [push(left, toLeft), push(right, toRight)]), above);
}
