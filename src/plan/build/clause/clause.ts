import { isAggregate } from '../../../functions/aggregates/registry.js';
import type { Binary, Expression } from '../../../syntax/ast.js';
import { mapOperands } from '../../exprs.js';
import type { Expr } from '../../nodes.js';
import { bindExpression } from '../../scalar/bind.js';
import { asCondition } from '../../scalar/conditions.js';
import { checkForm } from '../../scalar/rules.js';
import type { Context } from '../context.js';
import { noteComparison } from '../from/original-text.js';
import type { Grouping } from '../select/grouping.js';
import { checkQueryForm } from '../strict.js';
import { bindAggregateCall } from './aggregate-calls.js';
import { bindColumn } from './columns.js';
import { bindGroupingCall, isGroupingCall } from './grouping-calls.js';
import { Scope } from './scope.js';
import { bindSubquery } from './subqueries.js';

export type ClauseName =
  'SELECT' | 'ON' | 'WHERE' | 'GROUP BY' | 'HAVING' | 'ORDER BY' | 'LIMIT' | 'OFFSET' | 'VALUES' | 'SET' | 'FROM';

/** A place where an expression stands, which decides what its names and aggregates mean. */
export interface Clause {
  readonly name: ClauseName;
  readonly context: Context;
  readonly scope: Scope;
  /** The columns of the select list, where they can be named. */
  readonly aliases?: Scope;
  /** Present where aggregates are allowed. */
  readonly grouping?: Grouping;
  readonly insideAggregate?: boolean;
}

const COMPARISONS: ReadonlySet<string> = new Set(['=', '==', '<>', '!=', '<', '<=', '>', '>=', '<=>']);

/** A clause with no table of its own. */
export const bareClause = (name: ClauseName, context: Context): Clause => ({ name, context, scope: new Scope() });

export function bind(node: Expression, clause: Clause): Expr {
  const { dialect, strict, parameters, now, build } = clause.context;
  const expr = bindExpression(node, {
    dialect,
    strict,
    parameters,
    now,
    constants: build.constants,
    intercept: intercept.bind(undefined, clause),
  });
  return clause.grouping?.hasSets && !clause.insideAggregate ? withNullableParts(expr) : expr;
}

/** Above grouping sets any part of an expression may turn out to be a key, and so NULL. */
function withNullableParts(expr: Expr): Expr {
  return expr.kind === 'literal' ? expr : { ...mapOperands(expr, withNullableParts), nullable: true };
}

/** An expression whose place gives a bare NULL no type. */
export function bindValue(node: Expression, clause: Clause): Expr {
  if (node.kind === 'null') checkForm('a NULL with no type', clause.context, node.span);
  return bind(node, clause);
}

export function bindCondition(node: Expression, clause: Clause, name: string = clause.name): Expr {
  const condition = bind(node, clause);
  if (condition.type.kind === 'null') checkQueryForm('nullCondition', node.span, clause.context);
  return asCondition(condition, name, clause.context, node.span);
}

/** Answers for the expressions that depend on the query around them, and leaves the rest to the scalar binder. */
function intercept(clause: Clause, node: Expression): Expr | undefined {
  clause.context.build.spendOnExpressions(1, node.span);
  switch (node.kind) {
    case 'column':
      return bindColumn(node, clause);
    case 'call':
      if (isGroupingCall(node)) return bindGroupingCall(node, clause);
      return isAggregate(node.name.text) ? bindAggregateCall(node, clause) : undefined;
    case 'exists':
    case 'inQuery':
    case 'quantified':
    case 'scalarQuery':
      return bindSubquery(node, clause);
    case 'string':
      if (node.joinedOnOneLine) checkQueryForm('adjacentStrings', node.span, clause.context);
      return undefined;
    case 'binary':
      if (COMPARISONS.has(node.operator)) noteComparedColumns(node, clause);
      return undefined;
    case 'distinctFrom':
      noteComparedColumns(node, clause);
      return undefined;
    default:
      return undefined;
  }
}

function noteComparedColumns({ left, right }: Pick<Binary, 'left' | 'right'>, clause: Clause): void {
  if (left.kind !== 'column' || right.kind !== 'column') return;
  const [first, second] = [bindColumn(left, clause), bindColumn(right, clause)];
  if (first && second) noteComparison(first, second, clause.context);
}
