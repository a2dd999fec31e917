import { unreachable } from '../errors/sql-error.js';
import type { Plan, Scan } from '../plan/nodes.js';

/** When a node retracts rows. The levels are ordered, and a node is at least at its inputs' level. */
export const NEVER = 0;
/** Only once a table that it reads is updated or deleted from. */
export const WITH_ITS_TABLES = 1;
export const BY_ITSELF = 2;

/** Whether a node retracts rows even when its inputs only ever add some. */
export function retractsByItself(plan: Exclude<Plan, Scan>): boolean {
  switch (plan.kind) {
    case 'values':
    case 'filter':
    case 'project':
    case 'sort':
    case 'apply':
      return false;
    case 'limit':
      return plan.input.kind === 'sort';
    case 'aggregate':
      return plan.calls.length > 0;
    case 'setOperation':
      return plan.operator === 'except';
    case 'join':
      return plan.type !== 'inner' && plan.type !== 'semi';
    default:
      return unreachable(plan);
  }
}
