import type { Dialect } from '../dialect/dialect.js';
import { unreachable } from '../errors/sql-error.js';
import { formatValue } from '../types/format.js';
import { isBinary, isNumeric } from '../types/sql-type.js';
import { excerpt } from '../types/text.js';
import type { CallExpr, ColumnId, Expr, LiteralExpr, SubqueryExpr } from './nodes.js';

export interface Printing {
  readonly dialect: Dialect;
  nameOf(id: ColumnId): string;
  /** What a subquery is called. Its plan is printed below the operator. */
  labelOf(subquery: SubqueryExpr): string;
}

const MOST_LISTED = 20;

/** Joins a list with commas, and cuts a long one short. */
export function listed<Item>(
  items: readonly Item[],
  print: (item: Item, i: number) => string,
  most = Infinity,
): string {
  const shown = items.slice(0, most).map(print).join(', ');
  return items.length > most ? `${shown}, … ${items.length - most} more` : shown;
}

export function printExpr(expr: Expr, printing: Printing): string {
  const print = (part: Expr): string => printExpr(part, printing);
  switch (expr.kind) {
    case 'column':
      return printing.nameOf(expr.id);
    case 'literal':
      return printLiteral(expr, printing.dialect);
    case 'call':
      return printCall(expr, printing);
    case 'and':
    case 'or':
      return `(${expr.args.map(print).join(` ${expr.kind.toUpperCase()} `)})`;
    case 'not':
      return expr.operand.kind === 'isNull'
        ? `${print(expr.operand.operand)} IS NOT NULL`
        : `NOT(${print(expr.operand)})`;
    case 'isNull':
      return `${print(expr.operand)} IS NULL`;
    case 'compare':
      return `(${print(expr.left)} ${expr.operator === '<=>' ? 'IS NOT DISTINCT FROM' : expr.operator} ${print(expr.right)})`;
    case 'inList':
      return `${print(expr.operand)} IN (${listed(expr.items, print, MOST_LISTED)})`;
    case 'case': {
      const branches = expr.branches.map(({ when, result }) => `WHEN ${print(when)} THEN ${print(result)}`);
      return `CASE ${branches.join(' ')} ELSE ${print(expr.otherwise)} END`;
    }
    case 'coalesce':
      return `COALESCE(${listed(expr.args, print)})`;
    case 'subquery':
      return printSubquery(expr, printing);
    default:
      return unreachable(expr);
  }
}

function printLiteral({ value, type }: LiteralExpr, dialect: Dialect): string {
  if (value === null) return 'NULL';
  const text = formatValue(value, type, dialect.style);
  return isNumeric(type) || isBinary(type) || type.kind === 'boolean' ? text : excerpt(text);
}

function printCall({ routine: { name, notation }, args, type }: CallExpr, printing: Printing): string {
  const parts = args.map((arg) => printExpr(arg, printing));
  if (notation === 'infix') return `(${parts.join(` ${name} `)})`;
  if (notation === 'cast') return `${name}(${parts[0]} AS ${printing.dialect.typeName(type)})`;
  return `${name}(${parts.join(', ')})`;
}

function printSubquery(subquery: SubqueryExpr, printing: Printing): string {
  const { mode, probes, operator } = subquery;
  if (mode !== 'some') return `${mode.toUpperCase()}(${printing.labelOf(subquery)})`;
  const values = listed(probes, (probe) => printExpr(probe, printing));
  const left = probes.length > 1 ? `(${values})` : values;
  return `${left} ${operator === '=' ? 'IN' : `${operator} SOME`} (${printing.labelOf(subquery)})`;
}
