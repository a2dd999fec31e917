import { type Span, SqlError } from '../../errors/sql-error.js';
import { type Arithmetic, arithmeticOperation, negateOperation } from '../../functions/operators/arithmetic.js';
import type { Binary, Unary } from '../../syntax/ast.js';
import { isInterval, isNumeric } from '../../types/sql-type.js';
import { not } from '../exprs.js';
import type { Expr } from '../nodes.js';
import { bindComparison, castTo, listTypes } from './coerce.js';
import { bindNumber } from './literals.js';
import { asCondition } from './predicates.js';
import { type Binder, callOf, checkForm, type Rules } from './rules.js';

export function bindUnary({ operator, operand, span }: Unary, binder: Binder): Expr {
  checkForm(operator, binder, span);
  if (operator === '-' && operand.kind === 'number') return bindNumber(operand, '-', binder);
  const value = binder.bind(operand);
  if (operator === 'NOT' || operator === '!') return not(asCondition(value, 'NOT', binder, operand.span));
  if (!isNumeric(value.type) && !isInterval(value.type)) throw operandError(operator, [value], binder, span);
  return operator === '+' ? value : callOf(negateOperation(value.type, binder.dialect), [value], span);
}

export function bindBinary(node: Binary, binder: Binder): Expr {
  const { operator, span } = node;
  checkForm(operator, binder, span);
  const [left, right] = [binder.bind(node.left), binder.bind(node.right)];
  switch (operator) {
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
      return bindArithmetic(operator, left, right, binder, span);
    case 'DIV':
    case '||':
    case '&':
    case '|':
    case '^':
      throw operandError(operator, [left, right], binder, span);
    default:
      return bindComparison(operator, left, right, binder, span);
  }
}

function bindArithmetic(operator: Arithmetic, left: Expr, right: Expr, rules: Rules, span: Span): Expr {
  const types = rules.dialect.types.arithmetic(operator, left.type, right.type);
  if (!types) throw operandError(operator, [left, right], rules, span);
  const args = [castTo(left, types.left, 'implicit', rules, span), castTo(right, types.right, 'implicit', rules, span)];
  return callOf(arithmeticOperation(operator, types, rules.dialect), args, span);
}

function operandError(operator: string, operands: readonly Expr[], rules: Rules, span: Span): SqlError {
  return new SqlError('type', `Cannot apply ${operator} to ${listTypes(operands, rules)}`, { span });
}
