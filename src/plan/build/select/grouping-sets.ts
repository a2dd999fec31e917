import { checkLimit } from '../../../errors/limits.js';
import { type Span, SqlError } from '../../../errors/sql-error.js';
import type { Expression, GroupKey, Select } from '../../../syntax/ast.js';

/** The keys that one pass of GROUP BY groups by. */
export type KeySet<Key> = readonly Key[];

export const hasGroupingSets = ({ groupBy }: Select): boolean =>
  groupBy !== 'all' && groupBy?.some(({ kind }) => kind === 'groupingSets') === true;

/** The sets of a GROUP BY list: every way to take one set from each of its items. Keys are bound as written. */
export function setsOfList<Key>(items: readonly GroupKey[], bindKey: (node: Expression) => Key): KeySet<Key>[] {
  let sets: Key[][] = [[]];
  for (const item of items) sets = combine(sets, setsOf(item, bindKey), item.span);
  return sets;
}

function setsOf<Key>(item: GroupKey, bindKey: (node: Expression) => Key): KeySet<Key>[] {
  if (item.kind !== 'groupingSets') return [(item.kind === 'row' ? item.items : [item]).map(bindKey)];
  const nests = item.form !== 'GROUPING SETS' && item.items.some(({ kind }) => kind === 'groupingSets');
  if (nests || item.items.length === 0) {
    throw new SqlError('invalid', `${item.form} takes a list of expressions`, { span: item.span });
  }
  const parts: KeySet<Key>[] = [];
  for (const part of item.items) {
    parts.push(...setsOf(part, bindKey));
    checkCount(parts.length, item.span);
  }
  if (item.form === 'GROUPING SETS') return parts;
  if (item.form === 'ROLLUP') return [...parts.map((_, i) => parts.slice(0, parts.length - i).flat()), []];
  return parts.reduce<Key[][]>((sets, part) => combine(sets, [part, []], item.span), [[]]);
}

/** Extends `sets` in place when there is one choice, so that a long plain list takes linear time. */
function combine<Key>(sets: Key[][], choices: readonly KeySet<Key>[], span: Span): Key[][] {
  checkCount(sets.length * choices.length, span);
  if (choices.length > 1) return sets.flatMap((set) => choices.map((choice) => [...set, ...choice]));
  for (const set of sets) for (const key of choices[0]) set.push(key);
  return sets;
}

function checkCount(sets: number, span: Span): void {
  checkLimit('groupingSets', sets, span);
}
