import { SqlError } from '../../errors/sql-error.js';
import { planQuery } from '../../plan/build/plan-query.js';
import type { Query } from '../../syntax/ast.js';
import { type AstNode, childrenOf } from '../../syntax/walk.js';
import type { LastQuery } from '../engine.js';
import { type Operation, operationOf, wholeQuery } from './operands.js';
import type { Prober } from './prober.js';

/** The outermost chain of set operators in a query, as a query of its own. An inner WITH could change its names. */
function innerChain(query: Query): Query | undefined {
  const nodes: AstNode[] = [query.kind === 'with' ? query.query : query];
  for (const node of nodes) {
    if (node.kind === 'setChain') return query.kind === 'with' ? { ...query, query: node } : node;
    if (node.kind !== 'with') for (const child of childrenOf(node)) nodes.push(child);
  }
  return undefined;
}

/** The set operation that a query's rows come from, or else one in a subquery or a join that can run by itself. */
export async function findOperation(last: LastQuery, { engine, context }: Prober): Promise<Operation | undefined> {
  const whole = wholeQuery(last);
  if (!whole) return undefined;
  const outer = operationOf(whole, engine);
  const query = outer ? undefined : innerChain(whole.query);
  if (!query) return outer;
  try {
    return operationOf({ ...whole, query, plan: await planQuery(query, engine.environment(context)) }, engine);
  } catch (error) {
    // It reads a column of the query around it.
    if (error instanceof SqlError && error.code === 'name') return undefined;
    throw error;
  }
}
