import { unreachable } from '../errors/sql-error.js';
import type { Plan, Scan, Values } from '../plan/nodes.js';
import { project } from '../plan/operators.js';
import { inputsOf } from '../plan/walk.js';
import { JoinOperator } from './join/join.js';
import type { Operator, Surroundings } from './operator.js';
import { AggregateOperator } from './operators/aggregate.js';
import { FirstRowsOperator, TopNOperator } from './operators/limit.js';
import { filterOperator, projectOperator } from './operators/row-by-row.js';
import { CountingOperator, UNION_ALL } from './operators/set-operation.js';
import { BY_ITSELF, NEVER, retractsByItself } from './retraction.js';
import { refuseFinalSort, rewrite } from './rewrite.js';

export interface Node {
  readonly plan: Plan;
  readonly parent: Node | undefined;
  /** Which of its parent's inputs it is. */
  readonly input: number;
  /** Its place in an order that has every node after its inputs, and left inputs before right ones. */
  order: number;
  retraction: number;
  operator: Operator;
}

export interface BuildOptions extends Pick<Surroundings, 'clock' | 'memoryLimit'> {
  retractionOf(scan: Scan): number;
}

const PASS_ON: Operator = { step: (deliveries) => deliveries[0]?.changes };

export const isLeaf = (plan: Plan): plan is Scan | Values => plan.kind === 'scan' || plan.kind === 'values';

/** Makes an operator for each node, and lists them in order. It does not recurse, so a plan may be of any depth. */
export function buildNodes(root: Plan, options: BuildOptions): Node[] {
  refuseFinalSort(root);
  const nodes: Node[] = [];
  const open = (plan: Plan, parent: Node | undefined, input: number): { node: Node; inputs: Node[] } => ({
    node: { plan: rewrite(plan), parent, input, order: 0, retraction: NEVER, operator: PASS_ON },
    inputs: [],
  });
  const path = [open(root, undefined, 0)];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const { node, inputs } = top;
    const { plan } = node;
    const next = inputsOf(plan)[inputs.length];
    if (next) {
      path.push(open(next, node, inputs.length));
      continue;
    }
    const own = plan.kind === 'scan' ? options.retractionOf(plan) : retractsByItself(plan) ? BY_ITSELF : NEVER;
    node.retraction = inputs.reduce((level, input) => Math.max(level, input.retraction), own);
    const retracting = inputs.map(({ retraction }) => retraction !== NEVER);
    node.operator = operatorFor(plan, {
      ...options,
      retracting,
      reportsRewrites: options.clock.ttl > 0 && feedsJoin(node),
    });
    node.order = nodes.push(node) - 1;
    path.pop();
    path.at(-1)?.inputs.push(node);
  }
  return nodes;
}

function feedsJoin({ parent }: Node): boolean {
  const kind = parent?.plan.kind;
  return kind === 'join' || ((kind === 'project' || kind === 'filter') && feedsJoin(parent as Node));
}

const DISTINCT = { operator: 'union', all: false } as const;
const SET_OPERATOR_NAMES = { union: 'Union', intersect: 'Intersect', except: 'Minus' } as const;

function operatorFor(plan: Plan, surroundings: Surroundings): Operator {
  switch (plan.kind) {
    // No Sort or Apply is left once a plan is rewritten.
    case 'sort':
    case 'apply':
    case 'scan':
    case 'values':
      return PASS_ON;
    case 'filter':
      return filterOperator(plan);
    case 'project':
      return projectOperator(plan);
    case 'join':
      return new JoinOperator(plan, surroundings);
    case 'setOperation':
      if (plan.operator === 'union' && plan.all) return UNION_ALL;
      return new CountingOperator(SET_OPERATOR_NAMES[plan.operator], plan, surroundings);
    case 'aggregate':
      if (plan.calls.length > 0 || plan.keys.length === 0) return new AggregateOperator(plan, surroundings);
      return chain(
        projectOperator(project(plan.input, plan.schema, plan.keys)),
        new CountingOperator('GroupAggregate', DISTINCT, surroundings),
      );
    case 'limit':
      if (plan.input.kind === 'sort') return new TopNOperator(plan, plan.input.keys, surroundings);
      return surroundings.retracting[0] ? new TopNOperator(plan, [], surroundings) : new FirstRowsOperator(plan);
    default:
      return unreachable(plan);
  }
}

function chain(first: Operator, second: Operator): Operator {
  return {
    state: second.state,
    step(deliveries) {
      const changes = first.step(deliveries);
      return changes && second.step([{ input: 0, changes }]);
    },
  };
}
