import { unreachable } from '../errors/sql-error.js';
import { mapKeeping, mapOperands, operandsOf } from './exprs.js';
import type { AggregateCall, ColumnId, Expr, Plan } from './nodes.js';
import { joinSchema } from './operators.js';

export function inputsOf(plan: Plan): readonly Plan[] {
  switch (plan.kind) {
    case 'scan':
    case 'values':
      return [];
    case 'join':
      return [plan.left, plan.right];
    case 'setOperation':
      return plan.inputs;
    case 'apply':
      return [plan.input, plan.subquery];
    default:
      return [plan.input];
  }
}

/** Gives the same node back when no input changed. Schemas that derive from an input follow it. */
export function mapInputs(plan: Plan, change: (input: Plan) => Plan): Plan {
  const before = inputsOf(plan);
  const after = mapKeeping(before, change);
  return after === before ? plan : withInputs(plan, after);
}

export function withInputs(plan: Plan, inputs: readonly Plan[]): Plan {
  const [input, second] = inputs;
  switch (plan.kind) {
    case 'scan':
    case 'values':
      return plan;
    case 'filter':
    case 'sort':
    case 'limit':
      return { ...plan, input, schema: input.schema };
    case 'project':
    case 'aggregate':
      return { ...plan, input };
    case 'join':
      return { ...plan, left: input, right: second, schema: joinSchema(plan.type, input, second, plan.schema.at(-1)) };
    case 'setOperation':
      return { ...plan, inputs };
    case 'apply':
      return { ...plan, input, subquery: second, schema: [...input.schema, ...plan.schema.slice(-1)] };
    default:
      return unreachable(plan);
  }
}

/** Changes a node's own expressions, not its inputs'. Gives the same node back when none changed. */
export function mapExprs(plan: Plan, change: (expr: Expr) => Expr): Plan {
  const update = <Node extends Plan>(node: Node, parts: Partial<Node>): Node =>
    Object.entries(parts).every(([key, part]) => node[key as keyof Node] === part) ? node : { ...node, ...parts };
  switch (plan.kind) {
    case 'scan':
    case 'setOperation':
    case 'limit':
    case 'apply':
      return plan;
    case 'values':
      return update(plan, { rows: mapKeeping(plan.rows, (row) => mapKeeping(row, change)) });
    case 'filter':
    case 'join':
      return update(plan, { condition: change(plan.condition) });
    case 'project':
      return update(plan, { exprs: mapKeeping(plan.exprs, change) });
    case 'aggregate':
      return update(plan, {
        keys: mapKeeping(plan.keys, change),
        calls: mapKeeping(plan.calls, (call) => mapCallExprs(call, change)),
      });
    case 'sort': {
      const keys = mapKeeping(plan.keys, (key) => {
        const expr = change(key.expr);
        return expr === key.expr ? key : { ...key, expr };
      });
      return update(plan, { keys });
    }
    default:
      return unreachable(plan);
  }
}

function mapCallExprs(call: AggregateCall, change: (expr: Expr) => Expr): AggregateCall {
  const args = mapKeeping(call.args, change);
  const filter = call.filter && change(call.filter);
  return args === call.args && filter === call.filter ? call : { ...call, args, filter };
}

export function exprsOf(plan: Plan): readonly Expr[] {
  const exprs: Expr[] = [];
  mapExprs(plan, (expr) => {
    exprs.push(expr);
    return expr;
  });
  return exprs;
}

export const idsOf = (plan: Plan): Set<ColumnId> => new Set(plan.schema.map(({ id }) => id));

/** Adds the columns that an expression reads, through its subqueries too. */
export function columnsRead(expr: Expr, found: Set<ColumnId> = new Set()): Set<ColumnId> {
  if (expr.kind === 'column') found.add(expr.id);
  if (expr.kind === 'subquery') for (const id of outerColumns(expr.plan)) found.add(id);
  for (const operand of operandsOf(expr)) columnsRead(operand, found);
  return found;
}

const outerColumnsOf = new WeakMap<Plan, ReadonlySet<ColumnId>>();

/** The columns that a plan reads from the query around it. */
export function outerColumns(plan: Plan): ReadonlySet<ColumnId> {
  const known = outerColumnsOf.get(plan);
  if (known) return known;
  const outer = new Set<ColumnId>();
  for (const expr of exprsOf(plan)) columnsRead(expr, outer);
  for (const input of inputsOf(plan)) for (const id of outerColumns(input)) outer.add(id);
  for (const input of inputsOf(plan)) for (const { id } of input.schema) outer.delete(id);
  outerColumnsOf.set(plan, outer);
  return outer;
}

/** Puts expressions in the place of columns, inside subqueries too. */
export function substitute(expr: Expr, replacements: ReadonlyMap<ColumnId, Expr>): Expr {
  if (expr.kind === 'column') return replacements.get(expr.id) ?? expr;
  const changed = mapOperands(expr, (operand) => substitute(operand, replacements));
  if (changed.kind !== 'subquery') return changed;
  const plan = substituteOuter(changed.plan, replacements);
  return plan === changed.plan ? changed : { ...changed, plan };
}

/** Puts expressions in the place of the columns that a plan reads from the query around it. */
export function substituteOuter(plan: Plan, replacements: ReadonlyMap<ColumnId, Expr>): Plan {
  if (![...outerColumns(plan)].some((id) => replacements.has(id))) return plan;
  const below = mapInputs(plan, (input) => substituteOuter(input, replacements));
  return mapExprs(below, (expr) => substitute(expr, replacements));
}
