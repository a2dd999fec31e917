import type { SetChain, SetStep } from '../../syntax/ast.js';
import type { Column, Plan, SetOperator } from '../nodes.js';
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

/** A set operation that may still take more inputs. */
interface OpenOperation {
  readonly kind: 'setOperation';
  readonly operator: SetOperator;
  readonly all: boolean;
  readonly schema: readonly Column[];
  readonly inputs: Plan[];
}

/** Both engines type a chain one operator at a time, from the left. A run of like operators becomes one node. */
export function buildSetChain({ first, steps, span }: SetChain, outside: Context): Plan {
  const context = nested(outside, span);
  let plan = buildQuery(first, context);
  let open: OpenOperation | undefined;
  let leftSpan = first.span;
  for (const step of steps) {
    if (step.operator === 'MINUS') checkQueryForm('minus', step.operatorSpan, context);
    const [operator, all] = [OPERATORS[step.operator], step.quantifier === 'ALL'];
    const operand = buildQuery(step.operand, context);
    const [left, right] = [
      { schema: plan.schema, span: leftSpan },
      { schema: operand.schema, span: step.operand.span },
    ];
    const types = alignedTypes(left, right, all ? `${step.operator} ALL` : step.operator, context);
    const widened = castColumns(plan, types, context, leftSpan);
    const inputs: Plan[] = open && widened === open && absorbs(open, operator, all) ? open.inputs : [widened];
    const added = castColumns(operand, types, context, right.span);
    const schema = resultSchema(operator, widened.schema, added.schema, context);
    inputs.push(added);
    open = { kind: 'setOperation', operator, all, schema, inputs };
    plan = open;
    leftSpan = { start: first.span.start, end: step.operand.span.end };
  }
  return plan;
}

/**
 * Whether `left <operator> right` can be `left` with one more input. DISTINCT swallows an ALL on its left,
 * but not in EXCEPT: {1, 1} EXCEPT ALL {1} keeps a 1, and EXCEPT does not.
 */
function absorbs(left: OpenOperation, operator: SetOperator, all: boolean): boolean {
  const compatible = left.all === all || (left.all && operator !== 'except');
  return left.operator === operator && compatible;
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
