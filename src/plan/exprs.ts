import { unreachable } from '../errors/sql-error.js';
import { BOOLEAN, type SqlType, sameType } from '../types/sql-type.js';
import { type Value, valueKey } from '../types/value.js';
import type { Column, ColumnExpr, Comparison, Expr, LiteralExpr } from './nodes.js';

export const columnRef = ({ id, type, nullable }: Column): ColumnExpr => ({ kind: 'column', type, nullable, id });

export const literal = (value: Value, type: SqlType): LiteralExpr => ({
  kind: 'literal',
  type,
  nullable: value === null,
  value,
});

export const TRUE = literal(true, BOOLEAN);
export const FALSE = literal(false, BOOLEAN);
export const UNKNOWN = literal(null, BOOLEAN);

export const isLiteral = (expr: Expr, value: Value): boolean => expr.kind === 'literal' && expr.value === value;

export const not = (operand: Expr): Expr => ({ kind: 'not', type: BOOLEAN, nullable: operand.nullable, operand });
export const isNull = (operand: Expr): Expr => ({ kind: 'isNull', type: BOOLEAN, nullable: false, operand });

export function compare(operator: Comparison, left: Expr, right: Expr): Expr {
  const nullable = operator !== '<=>' && (left.nullable || right.nullable);
  return { kind: 'compare', type: BOOLEAN, nullable, operator, left, right };
}

function logical(kind: 'and' | 'or', operands: readonly Expr[], neutral: LiteralExpr): Expr {
  const args = operands.flatMap((arg) => (arg.kind === kind ? arg.args : isLiteral(arg, neutral.value) ? [] : [arg]));
  if (args.length < 2) return args[0] ?? neutral;
  return { kind, type: BOOLEAN, nullable: args.some((arg) => arg.nullable), args };
}

export const and = (operands: readonly Expr[]): Expr => logical('and', operands, TRUE);
export const or = (operands: readonly Expr[]): Expr => logical('or', operands, FALSE);

export const conjunctsOf = (expr: Expr): readonly Expr[] =>
  expr.kind === 'and' ? expr.args.flatMap(conjunctsOf) : isLiteral(expr, true) ? [] : [expr];

/** Like `map`, but gives the same array back when no item changed. */
export function mapKeeping<Item>(items: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  const changed = items.map((item) => change(item));
  return changed.every((item, i) => item === items[i]) ? items : changed;
}

/** An expression's direct operands. A subquery's plan is not among them. */
export function operandsOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'column':
    case 'literal':
      return [];
    case 'call':
    case 'and':
    case 'or':
    case 'coalesce':
      return expr.args;
    case 'not':
    case 'isNull':
      return [expr.operand];
    case 'compare':
      return [expr.left, expr.right];
    case 'inList':
      return [expr.operand, ...expr.items];
    case 'case':
      return [...expr.branches.flatMap(({ when, result }) => [when, result]), expr.otherwise];
    case 'subquery':
      return expr.probes;
    default:
      return unreachable(expr);
  }
}

/** Gives the same expression back when no operand changed. */
export function mapOperands(expr: Expr, change: (operand: Expr) => Expr): Expr {
  const before = operandsOf(expr);
  const after = mapKeeping(before, change);
  if (after === before) return expr;
  switch (expr.kind) {
    case 'column':
    case 'literal':
      return expr;
    case 'call':
    case 'and':
    case 'or':
    case 'coalesce':
      return { ...expr, args: after };
    case 'not':
    case 'isNull':
      return { ...expr, operand: after[0] };
    case 'compare':
      return { ...expr, left: after[0], right: after[1] };
    case 'inList':
      return { ...expr, operand: after[0], items: after.slice(1) };
    case 'case': {
      const branches = expr.branches.map((_, i) => ({ when: after[2 * i], result: after[2 * i + 1] }));
      return { ...expr, branches, otherwise: after[after.length - 1] };
    }
    case 'subquery':
      return { ...expr, probes: after };
    default:
      return unreachable(expr);
  }
}

export function containsExpr(expr: Expr, test: (part: Expr) => boolean): boolean {
  return test(expr) || operandsOf(expr).some((operand) => containsExpr(operand, test));
}

export const canFail = (expr: Expr): boolean =>
  containsExpr(expr, (part) => part.kind === 'subquery' || (part.kind === 'call' && part.routine.canFail === true));

export const isVolatile = (expr: Expr): boolean =>
  containsExpr(expr, (part) => part.kind === 'call' && part.routine.volatile === true);

/** Whether two expressions always give the same value, judged by their shape. */
export function sameExpr(a: Expr, b: Expr): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || !sameType(a.type, b.type) || !Object.is(identityOf(a), identityOf(b))) return false;
  const [ours, theirs] = [operandsOf(a), operandsOf(b)];
  return ours.length === theirs.length && ours.every((operand, i) => sameExpr(operand, theirs[i]));
}

/** What tells two expressions of one kind apart, besides their operands. */
function identityOf(expr: Expr): unknown {
  switch (expr.kind) {
    case 'column':
      return expr.id;
    case 'literal':
      return valueKey(expr.value);
    case 'call':
      return expr.routine.volatile ? expr : expr.routine.name;
    case 'compare':
      return `${expr.operator}${expr.ieee ?? ''}`;
    case 'subquery':
      return expr;
    default:
      return undefined;
  }
}
