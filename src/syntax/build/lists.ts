import type { Span } from '../../errors/sql-error.js';
import { type ParseInput, REJECT, type Reject } from '../grammar-rule.js';
import type { Run } from '../literal-runs.js';

/** A list under construction. Readings share their parts, so it grows by linking and never by copying or changing. */
export interface Chain<Item> {
  readonly before: Chain<Item> | undefined;
  readonly item: Item;
}

export function first<Item>([item]: Item[]): Chain<Item> {
  return { before: undefined, item };
}

export function firstTwo<Item>([left, , item]: Item[]): Chain<Item> {
  return { before: first([left]), item };
}

/** For `list separator item`. */
export function next([before, , item]: unknown[]): Chain<unknown> {
  return { before: before as Chain<unknown>, item };
}

/** For `list item`. */
export function nextAdjacent([before, item]: unknown[]): Chain<unknown> {
  return { before: before as Chain<unknown>, item };
}

/** For `list run`, where the run is one token that holds many items. */
export function nextRun([before, run]: [Chain<unknown>, Run]): Chain<unknown> {
  return run.items.reduce<Chain<unknown>>((chain, item) => ({ before: chain, item }), before);
}

export function toArray<Item>(chain: Chain<Item> | undefined): Item[] {
  const items: Item[] = [];
  for (let link = chain; link; link = link.before) items.push(link.item);
  return items.reverse();
}

/** Ends a list with commas. It takes every item that it can, and so is flattened once and not after each item. */
export function finish<Item>([chain]: Chain<Item>[], _span: Span, input: ParseInput): Item[] | Reject {
  return input.peek(0) === ',' ? REJECT : toArray(chain);
}

export function second<Part>(parts: Part[]): Part {
  return parts[1];
}

export function all<Part>(parts: Part[]): Part[] {
  return parts;
}
