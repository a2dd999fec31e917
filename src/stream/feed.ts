import { keyOf } from '../catalog/namespace.js';
import { evaluateValues } from '../evaluate/compile.js';
import { isGroupingSets } from '../plan/build/select/expand-sets.js';
import type { Scan, Values } from '../plan/nodes.js';
import type { RowSource } from '../runtime/row-source.js';
import { isLeaf, type Node } from './build.js';
import { isChangeSource, isTable } from './change-source.js';

/** One source, and all the leaves of a plan that read it. */
export interface Feed {
  readonly source: RowSource;
  /** The source's fields that some leaf reads. Batches for this feed hold these. */
  readonly positions: number[];
  /** Each with the places of its own columns in such a batch. */
  readonly leaves: { readonly node: Node; readonly columns: readonly number[] }[];
  /** How many rows the next step takes. */
  stepRows: number;
}

function sourceOf(leaf: Scan | Values): RowSource {
  if (leaf.kind === 'scan') return leaf.source;
  return {
    fields: leaf.schema,
    estimatedRows: leaf.rows.length,
    async *scan() {
      yield evaluateValues(leaf);
    },
  };
}

const identityOf = (source: RowSource): unknown =>
  isTable(source) ? keyOf(source) : isChangeSource(source) ? source.table : source;

/** In the order in which the query names them. */
export function feedsOf(nodes: readonly Node[]): Feed[] {
  const feeds = new Map<unknown, { feed: Feed; places: Map<number, number> }>();
  const isFixed = ({ plan }: Node): number => Number(isGroupingSets(plan));
  for (const node of nodes.toSorted((a, b) => isFixed(b) - isFixed(a))) {
    const { plan } = node;
    if (!isLeaf(plan)) continue;
    const source = sourceOf(plan);
    const known = feeds.get(identityOf(source));
    const { feed, places } = known ?? {
      feed: { source, positions: [], leaves: [], stepRows: 1 } as Feed,
      places: new Map(),
    };
    feeds.set(identityOf(source), { feed, places });
    const positions = plan.kind === 'scan' ? plan.positions : [...plan.schema.keys()];
    for (const position of positions)
      if (!places.has(position)) places.set(position, feed.positions.push(position) - 1);
    feed.leaves.push({ node, columns: positions.map((position) => places.get(position)) });
  }
  return [...feeds.values()].map(({ feed }) => feed);
}
