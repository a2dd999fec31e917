import type { Query } from '../../../syntax/ast.js';
import { valueKey } from '../../../types/value.js';
import { mapOperands, operandsOf, sameExpr, TRUE } from '../../exprs.js';
import type { Expr, Plan, SubqueryExpr } from '../../nodes.js';
import { outerColumns } from '../../walk.js';

const subqueryTrees = new WeakMap<Plan, Query>();
const hashes = new WeakMap<Expr, number>();

/** Two plans of one subquery share no column id, so they are compared by how they were written. */
export function noteSubquery(plan: Plan, query: Query): void {
  subqueryTrees.set(plan, query);
}

/** Whether a select list repeats a key: as `sameExpr`, but `b + a` is `a + b`, and a subquery may be written twice. */
export function equivalent(a: Expr, b: Expr): boolean {
  if (a === b) return true;
  if (hashOf(a) !== hashOf(b)) return false;
  const sameNode =
    a.kind === 'subquery' && b.kind === 'subquery'
      ? sameSubquery(a, b)
      : sameExpr(withoutOperands(a), withoutOperands(b));
  if (!sameNode) return false;
  const [ours, theirs] = [orderedOperands(a), orderedOperands(b)];
  return ours.length === theirs.length && ours.every((operand, i) => equivalent(operand, theirs[i]));
}

/** Equal for two equivalent expressions. */
export function hashOf(expr: Expr): number {
  if (expr.kind === 'column') return expr.id;
  if (expr.kind === 'literal') return hashText(String(valueKey(expr.value)));
  let hash = hashes.get(expr);
  if (hash === undefined) {
    const seed = hashText(expr.kind === 'call' ? expr.routine.name : expr.kind);
    hash = orderedOperands(expr).reduce((sum, operand) => mix(sum, hashOf(operand)), seed);
    hashes.set(expr, hash);
  }
  return hash;
}

const mix = (hash: number, part: number): number => (Math.imul(hash, 1_000_003) + part) | 0;

function hashText(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

const withoutOperands = (expr: Expr): Expr => mapOperands(expr, () => TRUE);

function orderedOperands(expr: Expr): readonly Expr[] {
  const operands = operandsOf(expr);
  return commutes(expr) ? operands.toSorted((a, b) => hashOf(a) - hashOf(b)) : operands;
}

function commutes(expr: Expr): boolean {
  if (expr.kind === 'call') return expr.routine.name === '+' || expr.routine.name === '*';
  return expr.kind === 'and' || expr.kind === 'or' || (expr.kind === 'compare' && expr.operator === '=');
}

function sameSubquery(a: SubqueryExpr, b: SubqueryExpr): boolean {
  const [ours, theirs] = [a, b].map(({ mode, operator, plan }) => {
    const tree = subqueryTrees.get(plan);
    return tree && JSON.stringify([mode, operator, [...outerColumns(plan)], tree], withoutSpans);
  });
  return ours !== undefined && ours === theirs;
}

const withoutSpans = (key: string, value: unknown): unknown => (/span$/i.test(key) ? undefined : value);
