// Flink wants a type on most NULLs. The right one is that which leaves setsql's own plan as it was.
import { FLINK } from '../../dialect/flink/dialect.js';
import type { Span } from '../../errors/sql-error.js';
import { operandsOf } from '../../plan/exprs.js';
import type { Expr, Plan } from '../../plan/nodes.js';
import { exprsOf, inputsOf } from '../../plan/walk.js';
import type { NullLiteral } from '../../syntax/ast.js';
import { type AstNode, childrenOf } from '../../syntax/walk.js';
import { BOOLEAN, INT, isInterval, type SqlType, STRING, sameType, typeKey } from '../../types/sql-type.js';

export interface TypedNull extends Span {
  readonly text: string;
  readonly kind: 'null';
}

/** Under these, Flink works a NULL's type out by itself. */
const TAKES_BARE_NULL = new Set<AstNode['kind']>(['cast', 'is', 'inList', 'inQuery', 'between', 'distinctFrom']);
/** Bounds the work on a statement with thousands of NULLs, each of which needs plans of its own. */
const MOST_CHARACTERS_PLANNED = 20_000_000;

/** `planWith` plans the statement with some NULLs typed, and gives nothing if it is then wrong. */
export async function typeNulls(
  root: AstNode,
  plan: Plan,
  planWith: (nulls: readonly TypedNull[]) => Promise<Plan | undefined>,
): Promise<TypedNull[]> {
  const groups = nullGroups(root);
  if (groups.length === 0) return [];
  const candidates = candidateTypes(plan);
  const original = conversionsIn(plan);
  const keepsPlan = (other: Plan | undefined): boolean =>
    other !== undefined &&
    plan.schema.every(({ type }, i) => type.kind === 'null' || sameType(type, other.schema[i].type)) &&
    conversionsIn(other) === original;

  let typed: TypedNull[] = [];
  let trials = MOST_CHARACTERS_PLANNED / (root.span.end - root.span.start);
  for (const group of groups) {
    for (const type of candidates) {
      if (trials-- < 0) return typed;
      const text = ` CAST(NULL AS ${FLINK.declaredTypeName(type)})`;
      const attempt = [...typed, ...group.map(({ span }) => ({ ...span, kind: 'null' as const, text }))];
      if (!keepsPlan(await planWith(attempt))) continue;
      typed = attempt;
      break;
    }
  }
  return typed;
}

/** The NULLs of one column of VALUES share a type. */
function nullGroups(root: AstNode): NullLiteral[][] {
  const groups: NullLiteral[][] = [];
  const visit = (node: AstNode): void => {
    if (node.kind === 'values') {
      const columns = node.rows[0].items.map((_, i) => node.rows.map(({ items }) => items[i]));
      for (const cells of columns) groups.push(cells.filter((cell) => cell?.kind === 'null'));
    }
    const settled = node.kind === 'valuesRow' || TAKES_BARE_NULL.has(node.kind);
    for (const child of childrenOf(node)) {
      if (child.kind !== 'null') visit(child);
      else if (!settled) groups.push([child]);
    }
  };
  visit(root);
  return groups.filter((group) => group.length > 0);
}

function candidateTypes(plan: Plan): SqlType[] {
  const types = [...plan.schema, ...allExprs(plan)].map(({ type }) => type);
  const usable = [...types, INT, STRING, BOOLEAN].filter((type) => type.kind !== 'null' && !isInterval(type));
  return [...new Map(usable.map((type) => [typeKey(type), type])).values()];
}

/** A wrong type shows as another function chosen, a further cast, or a constant converted. */
function conversionsIn(plan: Plan): string {
  const marks = allExprs(plan).flatMap((expr) => {
    if (expr.kind === 'call') return `${expr.routine.name} ${typeKey(expr.type)}`;
    return expr.kind === 'literal' && expr.value !== null ? typeKey(expr.type) : [];
  });
  return marks.sort().join();
}

/** Every operator of a plan, with those of its subqueries. */
export function allPlans(root: Plan): Set<Plan> {
  const plans = new Set([root]);
  for (const plan of plans) {
    for (const input of inputsOf(plan)) plans.add(input);
    for (const expr of exprsOf(plan).flatMap(withOperands)) if (expr.kind === 'subquery') plans.add(expr.plan);
  }
  return plans;
}

const allExprs = (root: Plan): Expr[] => [...allPlans(root)].flatMap(exprsOf).flatMap(withOperands);

const withOperands = (expr: Expr): Expr[] => [expr, ...operandsOf(expr).flatMap(withOperands)];
