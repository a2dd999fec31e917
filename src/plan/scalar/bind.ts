import type { Dialect } from '../../dialect/dialect.js';
import { SqlError, unreachable } from '../../errors/sql-error.js';
import type { Cast, Expression } from '../../syntax/ast.js';
import { BOOLEAN, NULL_TYPE } from '../../types/sql-type.js';
import { and, literal, or } from '../exprs.js';
import type { Expr } from '../nodes.js';
import { bindComparison, castTo } from './coerce.js';
import { bindCase } from './conditionals.js';
import { bindNumber, bindParameter, bindTypedLiteral, type ParameterValue, textLiteral } from './literals.js';
import { bindBinary, bindUnary } from './operators.js';
import { asCondition, bindBetween, bindInList, bindIsTest, negatedIf } from './predicates.js';
import { type Binder, checkForm, type Rules } from './rules.js';
import { resolveType, unsupportedError } from './type-names.js';

/** The clause that an expression stands in. */
export interface ExpressionHost extends Rules {
  readonly parameters: readonly ParameterValue[];
  /** Asked first about every node. It answers for column names, aggregates, grouped expressions and subqueries. */
  intercept(node: Expression): Expr | undefined;
}

/** Gives an expression its type and its routines, and inserts the casts that its dialect implies. */
export function bindExpression(root: Expression, host: ExpressionHost): Expr {
  const bind = (node: Expression): Expr => host.intercept(node) ?? bindNode(node, binder, host.parameters);
  const binder: Binder = { dialect: host.dialect, strict: host.strict, bind };
  return bind(root);
}

export const isNiladic = (_name: string, _dialect: Dialect): boolean => false;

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
    case 'logical': {
      const operands = node.operands.map((operand) =>
        asCondition(binder.bind(operand), node.operator, binder, operand.span),
      );
      return node.operator === 'AND' ? and(operands) : or(operands);
    }
    case 'is':
      return bindIsTest(node, binder);
    case 'distinctFrom':
      return negatedIf(
        !node.negated,
        bindComparison('<=>', binder.bind(node.left), binder.bind(node.right), binder, span),
      );
    case 'between':
      return bindBetween(node, binder);
    case 'inList':
      return bindInList(node, binder);
    case 'case':
      return bindCase(node, binder);
    case 'cast':
      return bindCast(node, binder);
    case 'column':
      throw new SqlError('name', `Unknown column '${node.parts.map(({ text }) => text).join('.')}'`, { span });
    case 'interval':
    case 'like':
    case 'call':
    case 'keywordCall':
    case 'row':
      throw unsupportedError({ kind: 'unsupported', feature: node.kind, span });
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

function bindCast({ form, operand, type, span }: Cast, binder: Binder): Expr {
  checkForm(form, binder, span);
  const target = binder.dialect.types.ofExpression(resolveType(type, binder));
  return castTo(binder.bind(operand), target, form === 'TRY_CAST' ? 'try' : 'explicit', binder, span);
}
