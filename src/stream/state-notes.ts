import type { Plan } from '../plan/nodes.js';
import { inputsOf } from '../plan/walk.js';
import { isChangeSource } from './change-source.js';
import { retractsByItself } from './retraction.js';

/** What EXPLAIN says in streaming mode of an operator whose state grows with its input. */
export function unboundedStateNote(node: Plan, ttlMillis: number): string | undefined {
  if (!stateGrows(node)) return undefined;
  if (ttlMillis === 0) return 'state=[unbounded]';
  return `state=[expires after ${ttlMillis % 1000 === 0 ? `${ttlMillis / 1000} s` : `${ttlMillis} ms`}]`;
}

function stateGrows(node: Plan): boolean {
  switch (node.kind) {
    case 'join':
      return true;
    case 'setOperation':
      return node.operator !== 'union' || !node.all;
    case 'aggregate':
      return (
        node.keys.length > 0 ||
        node.calls.some(
          ({ distinct, routine }) =>
            distinct || routine.createAccumulator(retracts(node.input)).keptValues !== undefined,
        )
      );
    case 'limit':
      return retracts(node.input);
    default:
      return false;
  }
}

function retracts(root: Plan): boolean {
  const pending = [root];
  for (let plan = pending.pop(); plan; plan = pending.pop()) {
    if (plan.kind === 'scan' ? isChangeSource(plan.source) && plan.source.retracts : retractsByItself(plan))
      return true;
    for (const input of inputsOf(plan)) pending.push(input);
  }
  return false;
}
