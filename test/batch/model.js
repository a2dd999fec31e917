// What each operator must give, written the slow and obvious way.
import { compareValues } from '../../src/types/value.js';

const keyOf = (row) => JSON.stringify(row.map((value) => (value === null ? null : String(value))));
const positive = (row) => row.map((value) => (value === 0 ? 0 : value));

function countRows(rows) {
  const counts = new Map();
  for (const row of rows) counts.set(keyOf(row), (counts.get(keyOf(row)) ?? 0) + 1);
  return counts;
}

export function modelSetOperation(operator, all, inputs) {
  if (operator === 'union' && all) return inputs.flat();
  const [first, ...others] = operator === 'union' ? [inputs.flat()] : inputs;
  const counts = others.map(countRows);
  const quotas = countRows(first);
  for (const [key, copies] of quotas) {
    const fold = (m, other) => (operator === 'except' ? m - (other.get(key) ?? 0) : Math.min(m, other.get(key) ?? 0));
    quotas.set(key, counts.reduce(fold, all ? copies : 1));
  }
  return first.filter((row) => quotas.set(keyOf(row), quotas.get(keyOf(row)) - 1).get(keyOf(row)) >= 0).map(positive);
}

/** Gives each group's key and rows, in the order of their first rows. */
export function modelGroups(rows, keyWidth) {
  const groups = new Map();
  for (const row of rows) {
    const key = row.slice(0, keyWidth);
    if (!groups.has(keyOf(key))) groups.set(keyOf(key), { key: positive(key), rows: [] });
    groups.get(keyOf(key)).rows.push(row);
  }
  return [...groups.values()];
}

export function modelJoin(type, left, right, matches, width) {
  const nulls = Array(width).fill(null);
  const joined = left.flatMap((row) => {
    const found = right.filter((other) => matches(row, other));
    if (type === 'mark') return [[...row, found.length > 0]];
    if (type === 'semi' || type === 'anti') return found.length > 0 === (type === 'semi') ? [row] : [];
    if (found.length === 0 && type !== 'inner' && type !== 'right') return [[...row, ...nulls]];
    return found.map((other) => [...row, ...other]);
  });
  if (type !== 'right' && type !== 'full') return joined;
  const unmatched = right.filter((other) => !left.some((row) => matches(row, other)));
  return [...joined, ...unmatched.map((other) => [...nulls, ...other])];
}

export function modelSort(rows, keys) {
  const compareBy = ({ position, descending, nullsFirst }, { [position]: a }, { [position]: b }) => {
    if (a === null || b === null) return ((a === null) - (b === null)) * (nullsFirst ? -1 : 1);
    return compareValues(a, b) * (descending ? -1 : 1);
  };
  return rows.toSorted((a, b) => keys.reduce((order, key) => order || compareBy(key, a, b), 0));
}
