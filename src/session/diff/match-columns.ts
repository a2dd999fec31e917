import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import { type Both, forBoth } from './difference.js';

interface ColumnMatch {
  /** Each compared column's position in both files, in the left file's order. */
  readonly pairs: readonly Both<number>[];
  /** Positions in `pairs`. */
  readonly key: readonly number[];
  readonly unmatched: Both<readonly string[]>;
}

interface Choice {
  readonly paths: Both<string>;
  readonly key: readonly string[];
  readonly ignore: readonly string[];
}

const loosely = (name: string): string => name.trim().toLowerCase();

export function matchColumns(names: Both<readonly string[]>, { paths, key, ignore }: Choice): ColumnMatch {
  if (names.every((side) => side.length === 0)) return { pairs: [], key: [], unmatched: names };
  const ignored = listed(ignore, names).map((name) => positionsOf(name, '--ignore', names));
  const isIgnored = (side: number, position: number): boolean => ignored.some((found) => found[side] === position);
  const all = pairUp(names);
  const pairs = all.filter(([left, right]) => !isIgnored(0, left) && !isIgnored(1, right));
  const unmatched = forBoth((side) => {
    const paired = new Set(all.map((pair) => pair[side]));
    return names[side].filter((_, position) => !paired.has(position) && !isIgnored(side, position));
  });
  if (all.length === 0) {
    throw new SqlError('name', `${paths[0]} and ${paths[1]} have no column name in common`, {
      notes: forBoth((side) => ({ message: `${paths[side]} has ${excerptOf(names[side])}` })),
      hint: 'If the files have no header line, add --option header=false.',
    });
  }
  if (pairs.length === 0) throw new SqlError('invalid', '--ignore leaves no column to compare');

  const keyPositions = listed(key, names).map((name) => {
    const found = positionsOf(name, '--key', names);
    const position = pairs.findIndex(([left]) => left === found[0]);
    if (position >= 0) return position;
    const cause = found.includes(-1) ? `is not in ${paths[found.indexOf(-1)]}` : 'is also ignored';
    throw new SqlError('name', `The key column '${name}' ${cause}`);
  });
  return { pairs, key: [...new Set(keyPositions)], unmatched };
}

/** Equal names pair first. Those that are left pair if they differ only in case or in spaces around them. */
function pairUp([left, right]: Both<readonly string[]>): Both<number>[] {
  const partners = new Map<number, number>();
  for (const form of [(name: string) => name, loosely]) {
    const taken = new Set(partners.values());
    const free = new Map<string, number[]>();
    for (const [position, name] of right.entries()) {
      if (!taken.has(position)) free.set(form(name), [...(free.get(form(name)) ?? []), position]);
    }
    for (const [position, name] of left.entries()) {
      const partner = partners.has(position) ? undefined : free.get(form(name))?.shift();
      if (partner !== undefined) partners.set(position, partner);
    }
  }
  return [...partners].sort(([a], [b]) => a - b);
}

/** Splits at commas, unless a column has that very name. */
function listed(values: readonly string[], names: Both<readonly string[]>): string[] {
  return values.flatMap((value) => (names.some((side) => side.includes(value)) ? value : value.split(',')));
}

/** A position of −1 means that the side has no such column. */
function positionsOf(name: string, flag: string, names: Both<readonly string[]>): Both<number> {
  const found = forBoth((side) => {
    const exact = names[side].indexOf(name);
    return exact >= 0 ? exact : names[side].findIndex((other) => loosely(other) === loosely(name));
  });
  if (found.some((position) => position >= 0)) return found;
  const hint = didYouMean(name, names.flat()) ?? `The columns are ${excerptOf([...new Set(names.flat())])}.`;
  throw new SqlError('name', `${flag} names '${name}', which is not a column of either file`, { hint });
}

const NAMES_SHOWN = 12;

const excerptOf = (names: readonly string[]): string =>
  names.slice(0, NAMES_SHOWN).join(', ') + (names.length > NAMES_SHOWN ? ', …' : '');
