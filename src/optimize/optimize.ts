import type { Plan } from '../plan/nodes.js';

export function optimize(plan: Plan, _options: { readonly optional: boolean }): Plan {
  return plan;
}
