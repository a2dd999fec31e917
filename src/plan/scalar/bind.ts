import type { Dialect } from '../../dialect/dialect.js';
import { SqlError, unreachable } from '../../errors/sql-error.js';
import type { Cast, ColumnReference, Expression } from '../../syntax/ast.js';
import { BOOLEAN, NULL_TYPE } from '../../types/sql-type.js';
import { and, literal, or, UNKNOWN } from '../exprs.js';
import type { ColumnId, Expr } from '../nodes.js';
import { bindCall, bindFunction, bindKeywordCall } from './calls.js';
import { bindCast } from './coerce.js';
import { bindCase } from './conditionals.js';
import { asOperand, negatedIf } from './conditions.js';
import { asPrecomputed } from './constants.js';
import { bindInterval } from './intervals.js';
import { bindNumber, bindParameter, bindTypedLiteral, type ParameterValue, textLiteral } from './literals.js';
import { bindBinary, bindUnary } from './operators.js';
import { bindBetween, bindInList, bindIsTest, bindLike } from './predicates.js';
import { compareOperands } from './rows.js';
import { type Binder, checkForm, type Rules } from './rules.js';
import { resolveType, unsupportedError } from './type-names.js';

/** The clause that an expression stands in. */
interface ExpressionHost extends Rules, Pick<Binder, 'now'> {
  readonly parameters: readonly ParameterValue[];
  /** The columns known to hold one value, for which `isConstant` was true. */
  readonly constants?: ReadonlySet<ColumnId>;
  /** Asked first about every node. It answers for column names, aggregates, grouped expressions and subqueries. */
  intercept(node: Expression): Expr | undefined;
}

/** Gives an expression its type and its routines, and inserts the casts that its dialect implies. */
export function bindExpression(root: Expression, host: ExpressionHost): Expr {
  const bind = (node: Expression): Expr => host.intercept(node) ?? bindNode(node, binder, host.parameters);
  const binder: Binder = { dialect: host.dialect, strict: host.strict, now: host.now, bind };
  return asPrecomputed(bind(root), host);
}

/** Whether a name that is no column's stands for a value, as CURRENT_DATE does. */
export const isNiladic = (name: string, dialect: Dialect): boolean => dialect.bareWords.includes(name.toUpperCase());

function bindNode(node: Expression, binder: Binder, parameters: readonly ParameterValue[]): Expr {
  const { span } = node;
  switch (node.kind) {
    case 'number':
      return bindNumber(node, '', binder);
    case 'string':
      return textLiteral(node.value, binder);
    case 'typedLiteral':
      return bindTypedLiteral(node, binder);
    case 'boolean':
      return literal(node.value, BOOLEAN);
    case 'null':
      return literal(null, NULL_TYPE);
    case 'parameter':
      return bindParameter(parameters[node.index], binder, span);
    case 'unary':
      return bindUnary(node, binder);
    case 'binary':
      return bindBinary(node, binder);
    case 'logical':
      return (node.operator === 'AND' ? and : or)(
        node.operands.map((operand) => asOperand(operand, node.operator, binder)),
      );
    case 'is':
      return bindIsTest(node, binder);
    case 'distinctFrom':
      return negatedIf(!node.negated, compareOperands('<=>', node.left, node.right, binder, span));
    case 'between':
      return bindBetween(node, binder);
    case 'inList':
      return bindInList(node, binder);
    case 'case':
      return bindCase(node, binder);
    case 'cast':
      return bindTypedCast(node, binder);
    case 'column':
      return bindBareWord(node, binder);
    case 'interval':
      return bindInterval(node, binder);
    case 'like':
      return bindLike(node, binder);
    case 'call':
      return bindCall(node, binder);
    case 'keywordCall':
      return bindKeywordCall(node, binder);
    case 'row':
      throw unsupportedError({ kind: 'unsupported', feature: 'ROW values outside a comparison', span });
    case 'inQuery':
    case 'quantified':
    case 'exists':
    case 'scalarQuery':
      throw new SqlError('invalid', 'A subquery is not allowed here', { span });
    case 'unsupported':
      throw unsupportedError(node);
    default:
      return unreachable(node);
  }
}

function bindBareWord({ parts, span }: ColumnReference, binder: Binder): Expr {
  const name = parts.map(({ text }) => text).join('.');
  if (!isNiladic(name, binder.dialect)) throw new SqlError('name', `Unknown column '${name}'`, { span });
  return name.toUpperCase() === 'UNKNOWN' ? UNKNOWN : bindFunction(name.toUpperCase(), [], binder, span);
}

function bindTypedCast({ form, operand, type, span }: Cast, binder: Binder): Expr {
  checkForm(form, binder, span);
  const target = binder.dialect.types.ofExpression(resolveType(type, binder));
  return bindCast(binder.bind(operand), target, form === 'TRY_CAST' ? 'try' : 'explicit', binder, span);
}
