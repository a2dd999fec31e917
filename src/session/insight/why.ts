import { columnRef } from '../../plan/exprs.js';
import type { Expr, Plan, SetOperator } from '../../plan/nodes.js';
import { asNullable, filter } from '../../plan/operators.js';
import { combineCopies } from '../../plan/set-counting.js';
import { substitute } from '../../plan/walk.js';
import { labelOf, type Operand, type Operation, operationOf } from './operands.js';
import type { Prober } from './prober.js';

/** How many copies of one row a query gives, and how its set operation arrives at that. */
export interface Derivation {
  readonly label: string;
  readonly copies: number;
  readonly operation?: {
    readonly words: string;
    readonly operator: SetOperator;
    readonly all: boolean;
    readonly operands: readonly Derivation[];
    readonly copies: number;
    /** The clauses that come after the operation and may drop rows. */
    readonly later: readonly string[];
  };
}

const CLAUSES: Partial<Record<Plan['kind'], string>> = { filter: 'WHERE', limit: 'LIMIT', aggregate: 'DISTINCT' };

const rebase = (condition: Expr, plan: Plan, exprs: readonly Expr[]): Expr =>
  substitute(condition, new Map(plan.schema.map(({ id }, i) => [id, exprs[i]])));

/** The same condition on the rows that enter these operators, unless one of them computes aggregates. */
function pushDown(condition: Expr, operators: readonly Plan[]): Expr | undefined {
  let below = condition;
  for (const plan of operators) {
    if (plan.kind === 'aggregate' && plan.calls.length > 0) return undefined;
    if (plan.kind === 'aggregate') below = rebase(below, plan, plan.keys);
    if (plan.kind === 'project') below = rebase(below, plan, plan.exprs);
  }
  return below;
}

function mayMergeRows(plan: Plan): boolean {
  if (plan.kind !== 'project') return plan.kind === 'aggregate';
  const passed = new Set(plan.exprs.map((expr) => expr.kind === 'column' && expr.id));
  return !plan.input.schema.every(({ id }) => passed.has(id));
}

/** The arithmetic is that of one row. It does not hold for the several rows that a projection may merge into one. */
async function picksOneRow(condition: Expr, { node, above }: Operation, prober: Prober): Promise<boolean> {
  if (!above.some(mayMergeRows)) return true;
  const schema = node.schema.map(asNullable);
  const everyRow: Plan = { ...node, operator: 'union', all: false, schema };
  return (await prober.count(filter(everyRow, rebase(condition, node, schema.map(columnRef))))) <= 1;
}

/** Follows the row that `condition` picks down through an operand's set operations. */
export async function derive(operand: Operand, condition: Expr, prober: Prober): Promise<Derivation> {
  const label = labelOf(operand);
  const measure = (): Promise<number> => prober.count(filter(operand.plan, condition));
  const found = operationOf(operand, prober.engine);
  const below = found && pushDown(condition, found.above);
  if (!found || !below || !(await picksOneRow(below, found, prober))) return { label, copies: await measure() };

  const { node, words } = found;
  const { operator, all } = node;
  const operands: Derivation[] = [];
  for (const input of found.operands) {
    operands.push(await derive(input, rebase(below, node, input.plan.schema.map(columnRef)), prober));
  }
  const copies = operands.map((input) => input.copies).reduce((m, n) => combineCopies(operator, all, m, n));
  const later = found.above.flatMap(({ kind }) => CLAUSES[kind] ?? []).reverse();
  const operation = { words, operator, all, operands, copies, later };
  return { label, copies: later.length > 0 ? await measure() : copies, operation };
}
