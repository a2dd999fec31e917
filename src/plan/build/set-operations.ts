import type { SetChain, SetStep } from '../../syntax/ast.js';
import type { Column, Plan, SetOperation, SetOperator } from '../nodes.js';
import { newColumn } from '../operators.js';
import { alignedTypes } from './alignment.js';
import { castColumns } from './cast-columns.js';
import { type Context, nested } from './context.js';
import { buildQuery } from './query.js';
import { checkQueryForm } from './strict.js';

const OPERATORS: Readonly<Record<SetStep['operator'], SetOperator>> = {
  UNION: 'union',
  INTERSECT: 'intersect',
  EXCEPT: 'except',
  MINUS: 'except',
};

/** A set operation of the chain under way, which may still take more inputs. */
interface OpenOperation extends SetOperation {
  readonly inputs: Plan[];
}

/** Both engines type a chain one operator at a time, from the left. A run of like operators becomes one node. */
export function buildSetChain({ first, steps, span }: SetChain, outside: Context): Plan {
  const context = nested(outside, span);
  const open = new Map<Plan, OpenOperation>();
  let plan = buildQuery(first, context);
  let leftSpan = first.span;
  for (const step of steps) {
    if (step.operator === 'MINUS') checkQueryForm('minus', step.operatorSpan, context);
    const [operator, all] = [OPERATORS[step.operator], step.quantifier === 'ALL'];
    const rightSpan = step.operand.span;
    const operand = buildQuery(step.operand, context);
    const types = alignedTypes(
      { schema: plan.schema, span: leftSpan },
      { schema: operand.schema, span: rightSpan },
      all ? `${step.operator} ALL` : step.operator,
      context,
    );
    const [left, right] = [
      castColumns(plan, types, context, leftSpan),
      castColumns(operand, types, context, rightSpan),
    ];
    const schema = resultSchema(operator, left.schema, right.schema, context);
    const inputs = inputsFor(left, operator, all, open);
    inputs.push(right);
    const operation: OpenOperation = { kind: 'setOperation', operator, all, schema, inputs };
    open.set(operation, operation);
    plan = operation;
    leftSpan = { start: first.span.start, end: rightSpan.end };
  }
  return plan;
}

/**
 * What stands for `left` among an operator's inputs: its own inputs, where that gives the same rows. DISTINCT
 * swallows an ALL on its left, but not in EXCEPT: {1, 1} EXCEPT ALL {1} keeps a 1, and EXCEPT does not.
 */
function inputsFor(left: Plan, operator: SetOperator, all: boolean, open: ReadonlyMap<Plan, OpenOperation>): Plan[] {
  const below = open.get(left);
  if (below?.operator !== operator) return [left];
  if (below.all === all) return below.inputs;
  if (all || operator === 'except') return [left];
  const inputs = inputsFor(below.inputs[0], operator, all, open);
  for (const input of below.inputs.slice(1)) inputs.push(input);
  return inputs;
}

function resultSchema(
  operator: SetOperator,
  left: readonly Column[],
  right: readonly Column[],
  context: Context,
): Column[] {
  return left.map((ours, i) => {
    const theirs = right[i];
    const nullable = ours.nullable || (operator === 'union' && theirs.nullable);
    const column = newColumn(ours.name, { type: ours.type, nullable });
    context.build.lineage.noteMerged(column.id, [ours.id, theirs.id]);
    return column;
  });
}
