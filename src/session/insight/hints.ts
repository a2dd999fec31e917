import { SqlError } from '../../errors/sql-error.js';
import { counted } from '../../errors/wording.js';
import { and, columnRef, isLiteral, isNull, mapOperands, not, operandsOf, TRUE } from '../../plan/exprs.js';
import type { Expr, Filter, Plan, SetOperation } from '../../plan/nodes.js';
import { filter } from '../../plan/operators.js';
import { exprsOf, inputsOf, outerColumns } from '../../plan/walk.js';
import { type AstNode, childrenOf } from '../../syntax/walk.js';
import { excerpt } from '../../types/text.js';
import type { Engine, LastQuery } from '../engine.js';
import { wordsOf } from './operands.js';
import { Prober } from './prober.js';

// To be sure of a hint, parts of the query run again. That must not be felt, unless it explains an empty result.
const MOST_ROWS = 300_000;
const MOST_OPERATORS = 200;
const PATIENCE_MILLIS = 1500;

function* subexpressions(expr: Expr): Generator<Expr> {
  yield expr;
  for (const operand of operandsOf(expr)) yield* subexpressions(operand);
}

const allExprsOf = (plan: Plan): Expr[] => exprsOf(plan).flatMap((expr) => [...subexpressions(expr)]);

/** Every operator, those of subqueries included. */
function operatorsOf(plan: Plan): Plan[] {
  const found = new Set([plan]);
  for (const node of found) {
    for (const input of inputsOf(node)) found.add(input);
    for (const expr of allExprsOf(node)) if (expr.kind === 'subquery') found.add(expr.plan);
  }
  return [...found];
}

/** The operators whose duplicates could show in the result: none beneath DISTINCT, or in a subquery. */
function showingDuplicates(plan: Plan): Set<Plan> {
  const found = new Set([plan]);
  for (const node of found) {
    const isDistinct = node.kind === 'setOperation' ? !node.all : node.kind === 'aggregate' && node.calls.length === 0;
    if (!isDistinct) for (const input of inputsOf(node)) found.add(input);
  }
  return found;
}

const rowsRead = (operators: readonly Plan[]): number =>
  operators.reduce((sum, node) => sum + (node.kind === 'scan' ? node.source.estimatedRows : 0), 0);

const canRunAgain = (operators: readonly Plan[]): boolean =>
  operators.length <= MOST_OPERATORS &&
  !operators.flatMap(allExprsOf).some((expr) => expr.kind === 'call' && expr.routine.volatile);

function ignoredOperandHint(node: AstNode, text: string): string | undefined {
  const unseen = [node];
  for (const next of unseen) {
    if (next.kind === 'exists' && next.ignored) {
      const operand = excerpt(text.slice(next.ignored.span.start, next.ignored.span.end));
      return `EXISTS ignores ${operand}: any row in the subquery will do. IN compares.`;
    }
    for (const child of childrenOf(next)) unseen.push(child);
  }
  return undefined;
}

function columnOrderHint(node: SetOperation): string | undefined {
  const [first, ...others] = node.inputs.map(({ schema }) => schema.map(({ name }) => name));
  const spell = (names: readonly string[]): string => JSON.stringify(names).toLowerCase();
  const sorted = (names: readonly string[]): string => spell(names.map((name) => name.toLowerCase()).sort());
  const shuffled = others.find((names) => spell(names) !== spell(first) && sorted(names) === sorted(first));
  if (!shuffled) return undefined;
  const at = first.findIndex((name, i) => name.toLowerCase() !== shuffled[i].toLowerCase());
  return `${wordsOf(node)} pairs columns by position, and in this order ${excerpt(first[at])} meets ${excerpt(shuffled[at])}.`;
}

async function duplicatesHint(node: SetOperation, prober: Prober): Promise<string | undefined> {
  if (node.all || node.operator === 'union') return undefined;
  const [distinct, all] = [await prober.count(node), await prober.count({ ...node, all: true })];
  const words = wordsOf(node);
  return all > distinct
    ? `${words} dropped duplicates: ${words} ALL gives ${counted(all, 'row')}, not ${distinct}.`
    : undefined;
}

/** The condition as it would be if no NOT IN met a NULL on its right. */
function withoutNulls(expr: Expr): Expr {
  const inner = expr.kind === 'not' ? expr.operand : undefined;
  if (inner?.kind === 'inList' && inner.items.some((item) => isLiteral(item, null))) {
    const items = inner.items.filter((item) => !isLiteral(item, null));
    return items.length > 0 ? not({ ...inner, items }) : TRUE;
  }
  if (inner?.kind === 'subquery' && inner.operator === '=' && inner.plan.schema.some(({ nullable }) => nullable)) {
    const present = inner.plan.schema.map((column) => not(isNull(columnRef(column))));
    return not({ ...inner, plan: filter(inner.plan, and(present)) });
  }
  return mapOperands(expr, withoutNulls);
}

async function notInHint(node: Filter, prober: Prober): Promise<string | undefined> {
  const condition = withoutNulls(node.condition);
  if (condition === node.condition || (await prober.hasRow(node))) return undefined;
  if (!(await prober.hasRow({ ...node, condition }))) return undefined;
  return 'NOT IN met a NULL, so no row passed. Filter NULLs out, or use NOT EXISTS.';
}

/** The first hint that each kind of rerun gives. One that fails or takes too long gives none. */
async function rerunHints(
  operators: readonly Plan[],
  showing: ReadonlySet<Plan>,
  engine: Engine,
  signal: AbortSignal,
): Promise<(string | undefined)[]> {
  const patience = new AbortController();
  const giveUp = (): void => patience.abort();
  const timer = setTimeout(giveUp, PATIENCE_MILLIS);
  signal.addEventListener('abort', giveUp);
  const prober = new Prober(engine, engine.context({ signal: patience.signal }));
  let [notIn, duplicates]: (string | undefined)[] = [];
  try {
    for (const node of operators.filter((plan) => outerColumns(plan).size === 0)) {
      if (node.kind === 'filter') notIn ??= await notInHint(node, prober);
      if (node.kind === 'setOperation' && showing.has(node)) duplicates ??= await duplicatesHint(node, prober);
    }
  } catch (error) {
    if (!(error instanceof SqlError || patience.signal.aborted)) throw error;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', giveUp);
  }
  return [notIn, duplicates];
}

/** One line for each thing in a query that often surprises, and that did happen in this one. */
export async function findHints(
  engine: Engine,
  query: LastQuery,
  signal: AbortSignal,
  isEmpty = false,
): Promise<string[]> {
  const operators = operatorsOf(query.plan);
  const order = operators.flatMap((node) => (node.kind === 'setOperation' && columnOrderHint(node)) || []);
  const hints = [ignoredOperandHint(query.statement, query.text), order[0]];
  if (!engine.settings.streaming && canRunAgain(operators)) {
    const filters = isEmpty ? operators.filter(({ kind }) => kind === 'filter') : [];
    const suspects = rowsRead(operators) <= MOST_ROWS ? operators : filters;
    hints.push(...(await rerunHints(suspects, showingDuplicates(query.plan), engine, signal)));
  }
  return hints.filter((hint) => hint !== undefined);
}
