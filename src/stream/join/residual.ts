import { compileFilter } from '../../evaluate/compile.js';
import type { Expr, Join } from '../../plan/nodes.js';
import { columnsRead } from '../../plan/walk.js';
import type { Side } from './side.js';

/** Tests pairs of a left and a right entry, and gives 1 for each that matches. */
export type PairTest = (lefts: Int32Array, rights: Int32Array) => Uint8Array;

export function compilePairTest(residual: Expr, { left, right }: Join, sides: readonly Side[]): PairTest {
  const read = columnsRead(residual);
  const wanted = [left, right].map(({ schema }) => schema.map(({ id }) => read.has(id)));
  const schema = [...left.schema, ...right.schema].filter(({ id }) => read.has(id));
  const passing = compileFilter(residual, schema);
  return (lefts, rights) => {
    const columns = [lefts, rights].flatMap((ids, i) => sides[i].rows.unpack(sides[i].layouts, ids, wanted[i]));
    const matches = new Uint8Array(lefts.length);
    for (const pair of passing({ length: lefts.length, columns })) matches[pair] = 1;
    return matches;
  };
}
