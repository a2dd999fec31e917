import { LIMITS, limitError } from '../errors/limits.js';
import { type AstNode, childrenOf } from './walk.js';

/** Parts of a level that another node already counts, and leaves. */
const WEIGHTLESS: ReadonlySet<AstNode['kind']> = new Set<AstNode['kind']>([
  'query',
  'insert',
  'createTable',
  'createView',
  'select',
  'selectExpression',
  'values',
  'valuesRow',
  'setStep',
  'ordered',
  'orderItem',
  'commonTable',
  'tableName',
  'alias',
  'column',
]);

/** Later stages recurse over the tree, so its depth is bounded here. `a + b + c` is two levels, as `(a + b) + c` is. */
export function checkDepth(root: AstNode): void {
  const nodes = [root];
  const depths = [0];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const depth = (depths.pop() ?? 0) + (WEIGHTLESS.has(node.kind) ? 0 : 1);
    for (const child of childrenOf(node)) {
      if (depth > LIMITS.nesting.value) throw limitError('nesting', node.span, chainHint(node));
      nodes.push(child);
      depths.push(depth);
    }
  }
}

function chainHint(node: AstNode): string | undefined {
  return node.kind === 'binary' ? 'Each operator of a chain is a level. Group a long chain with brackets.' : undefined;
}
