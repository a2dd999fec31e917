// Joins two projections in a row, and drops one that only passes its input on.
//
//   Project(y + 1) over Project(y = x * 2)   →   Project(x * 2 + 1)
//
// It does not fire if a computation would then be done twice, or is volatile.

import type { Plan } from '../../plan/nodes.js';
import { project } from '../../plan/operators.js';
import { mapInputs, substitute } from '../../plan/walk.js';
import { canInline, definitionsOf } from '../inline.js';

export function mergeProjections(plan: Plan): Plan {
  const upper = mapInputs(plan, mergeProjections);
  if (upper.kind !== 'project') return upper;
  const { input, schema, exprs } = upper;
  if (schema.length === input.schema.length && schema.every(({ id }, i) => id === input.schema[i].id)) return input;
  if (input.kind !== 'project') return upper;
  const definitions = definitionsOf(input.schema, input.exprs);
  if (!canInline(exprs, definitions)) return upper;
  const merged = exprs.map((expr) => substitute(expr, definitions));
  return project(input.input, schema, merged);
}
