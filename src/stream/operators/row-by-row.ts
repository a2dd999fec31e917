import { DELETE, INSERT, isRetraction, UPDATE_AFTER, UPDATE_BEFORE } from '../../columns/batch.js';
import { SqlError } from '../../errors/sql-error.js';
import { compileColumns, compileFilter } from '../../evaluate/compile.js';
import { isVolatile } from '../../plan/exprs.js';
import type { Filter, Plan, Project } from '../../plan/nodes.js';
import { exprsOf } from '../../plan/walk.js';
import { type Changes, changesOf, gatherChanges } from '../changes.js';
import type { Operator } from '../operator.js';

export const volatileError = (): SqlError =>
  new SqlError('unsupported', 'A stream cannot retract rows that went through RAND, UUID or the current time', {
    hint: 'The function would not give the same value again. Store its values in a table first.',
  });

/** Gives a check that fails when a retraction reaches a node whose expressions would not repeat themselves. */
export function repeatabilityCheck(plan: Plan): (changes: Changes) => void {
  const volatile = exprsOf(plan).some(isVolatile);
  return ({ ops }) => {
    if (volatile && ops.some(isRetraction)) throw volatileError();
  };
}

function unary(plan: Plan, change: (changes: Changes) => Changes): Operator {
  const check = repeatabilityCheck(plan);
  return {
    step([delivery]) {
      if (!delivery) return undefined;
      check(delivery.changes);
      return change(delivery.changes);
    },
  };
}

export function projectOperator(plan: Project): Operator {
  const compute = compileColumns(plan.exprs, plan.input.schema);
  return unary(plan, (changes) => changesOf(compute(changes), changes));
}

export function filterOperator(plan: Filter): Operator {
  const passing = compileFilter(plan.condition, plan.input.schema);
  return unary(plan, (changes) => {
    const rows = passing(changes);
    if (rows.length === changes.length) return changes;
    const kept = gatherChanges(changes, rows);
    const { ops } = kept;
    // An update that takes a row into or out of the result is an insert or a delete there.
    for (let i = 0; i < rows.length; i++) {
      if (ops[i] === UPDATE_BEFORE && rows[i + 1] !== rows[i] + 1) ops[i] = DELETE;
      else if (ops[i] === UPDATE_AFTER && rows[i - 1] !== rows[i] - 1) ops[i] = INSERT;
    }
    return kept;
  });
}
