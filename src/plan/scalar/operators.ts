import type { Binary, Unary } from '../../syntax/ast.js';
import { not } from '../exprs.js';
import type { Expr } from '../nodes.js';
import { bindArithmetic, bindSign } from './arithmetic.js';
import { bindFunction } from './calls.js';
import { comparisonOf } from './coerce.js';
import { asOperand } from './conditions.js';
import { bindNumber } from './literals.js';
import { compareOperands } from './rows.js';
import { type Binder, checkForm } from './rules.js';

export function bindUnary({ operator, operand, span }: Unary, binder: Binder): Expr {
  checkForm(operator, binder, span);
  if (operator === '-' && operand.kind === 'number') return bindNumber(operand, '-', binder);
  if (operator === '~') return bindFunction(operator, [operand], binder, span);
  if (operator === '-' || operator === '+') return bindSign(operator, binder.bind(operand), binder, span);
  return not(asOperand(operand, 'NOT', binder));
}

export function bindBinary({ operator, left, right, span }: Binary, binder: Binder): Expr {
  switch (operator) {
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
      return bindArithmetic(operator, binder.bind(left), binder.bind(right), binder, span);
    case 'DIV':
    case '||':
    case '&':
    case '|':
    case '^':
      return bindFunction(operator, [left, right], binder, span);
    default:
      return compareOperands(comparisonOf(operator, binder, span), left, right, binder, span);
  }
}
