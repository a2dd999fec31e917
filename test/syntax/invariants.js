import { deepStrictEqual, ok } from 'node:assert';
import { parseStatement } from '../../src/syntax/parse.js';
import { childrenOf } from '../../src/syntax/walk.js';
import { print, Unprintable } from './print.js';
import { shapeOf } from './support.js';

/** Parses, and checks what holds for every tree. A second reading makes `parseStatement` itself throw. */
export function parseChecked(text, options) {
  const tree = parseStatement(text, options);
  checkSpans(tree, { start: 0, end: text.length });
  try {
    const printed = print(tree, options);
    deepStrictEqual(shapeOf(parseStatement(printed, options)), shapeOf(tree), `Printed as ${printed}`);
  } catch (error) {
    if (!(error instanceof Unprintable)) throw new Error(`${text} does not survive printing`, { cause: error });
  }
  return tree;
}

function checkSpans(node, outer) {
  const { start, end } = node.span;
  ok(outer.start <= start && start < end && end <= outer.end, `A ${node.kind} lies outside its parent`);
  for (const child of childrenOf(node)) checkSpans(child, node.span);
}
