import { checkLimit, LIMITS, limitError } from '../errors/limits.js';
import { Lexer } from './lexer.js';
import type { LexerOptions } from './lexer-options.js';
import { type AstNode, childrenOf } from './walk.js';

const FIRST_CHARACTER = { start: 0, end: 1 };

/** Bytes alone do not bound the tree: 16 MB of `1,1,1` would take more than 2 GB. */
export function checkSize(text: string, options: LexerOptions): void {
  checkLimit('statementBytes', Buffer.byteLength(text), FIRST_CHARACTER);
  if (text.length < 2 * LIMITS.statementWords.value) return;
  const lexer = new Lexer(text, options);
  let words = 0;
  for (let token = lexer.next(); token; token = lexer.next()) {
    if (token.kind !== 'comment' && !'(),'.includes(token.type)) checkLimit('statementWords', ++words, FIRST_CHARACTER);
  }
}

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
  // `WHEN 1, 2 THEN x` holds `x` twice, so nested lists multiply a tree far beyond the few nodes that a character makes.
  let visits = -4 * root.span.end;
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    checkLimit('statementWords', ++visits, root.span);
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
