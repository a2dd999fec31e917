import type { Join } from '../../../syntax/ast.js';
import { containsExpr } from '../../exprs.js';
import type { Expr } from '../../nodes.js';
import { columnsRead, idsOf, outerColumns } from '../../walk.js';
import type { NamedPlan } from '../clause/scope.js';
import type { Context } from '../context.js';
import { checkQueryForm } from '../strict.js';

export interface Sides {
  readonly left: NamedPlan;
  readonly right: NamedPlan;
}

/** The sides of a join whose rows are only looked up, or may be missing from its result. */
const OPTIONAL_SIDES: Readonly<Partial<Record<Join['type'], readonly (keyof Sides)[]>>> = {
  left: ['right'],
  semi: ['right'],
  anti: ['right'],
  right: ['left'],
  full: ['left', 'right'],
};

/** What `--strict` checks of a join. `on` is its bound condition, if it has one. */
export function checkJoin(node: Join, sides: Sides, on: Expr | undefined, context: Context): void {
  if (!context.strict) return;
  checkSpelling(node, context);
  if (repeatsTableName(sides, context)) checkQueryForm('repeatedTableName', node.right.span, context);
  const [leftIds, rightIds] = [idsOf(sides.left.plan), idsOf(sides.right.plan)];
  const readsOuter = (side: keyof Sides): boolean => [...outerColumns(sides[side].plan)].some((id) => !leftIds.has(id));
  if (OPTIONAL_SIDES[node.type]?.some(readsOuter)) checkQueryForm('outerColumnInOuterJoin', node.operatorSpan, context);
  const tiesSides = (expr: Expr): boolean =>
    expr.kind === 'subquery' &&
    outerColumns(expr.plan).size > 0 &&
    [leftIds, rightIds].every((ids) => [...columnsRead(expr)].some((id) => ids.has(id)));
  if (node.on && on && containsExpr(on, tiesSides)) checkQueryForm('misplacedSubquery', node.on.span, context);
}

function checkSpelling({ type, natural, on, using, alias, operatorSpan }: Join, context: Context): void {
  const isCross = type === 'cross' || type === 'comma';
  const hasCondition = Boolean(natural || on || using);
  if (type === 'semi' || type === 'anti') checkQueryForm('semiJoin', operatorSpan, context);
  if (isCross && hasCondition) checkQueryForm('crossJoinCondition', operatorSpan, context);
  if (!isCross && !hasCondition) checkQueryForm('joinWithoutCondition', operatorSpan, context);
  if (alias) checkQueryForm('joinAlias', alias.span, context);
}

/** Files are setsql's own, and two in different folders may well share a name. */
function repeatsTableName({ left, right }: Sides, { build }: Context): boolean {
  const tables = new Set(right.columns.flatMap(({ table }) => table ?? []));
  return left.columns.some(({ table = '', column }) => tables.has(table) && !build.lineage.isFromFile(column.id));
}
