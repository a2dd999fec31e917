import type { Batch } from '../../columns/batch.js';
import { allRows } from '../../columns/rows.js';
import { hasMoreDigits, readDigits, readNullFlags, type Stretch } from './digits.js';
import { sortStretch } from './radix.js';

export interface SortColumn {
  readonly position: number;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** The depth at which a column's NULLs are parted from its values. */
const NULL_FLAG = -1;

/** Rows that agree on the columns before `column`, and on its digits before `depth`. */
interface Tie extends Stretch {
  readonly column: number;
  readonly depth: number;
}

/**
 * The first `wanted` rows of a batch in stable sorted order. It sorts by the first digit of the first column,
 * then each stretch of ties by the next digit, and so on. Ties past the wanted rows are left as they are.
 */
export function sortedRows(batch: Batch, by: readonly SortColumn[], wanted: number): Int32Array {
  const { length } = batch;
  const rows = allRows(length);
  const ties: Tie[] = [{ rows, digits: new Int32Array(length), from: 0, to: length, column: 0, depth: NULL_FLAG }];
  while (ties.length > 0) breakTie(ties.pop() as Tie, batch, by, wanted, ties);
  return rows.subarray(0, Math.min(wanted, length));
}

function breakTie(tie: Tie, batch: Batch, by: readonly SortColumn[], wanted: number, ties: Tie[]): void {
  const { rows, digits, column } = tie;
  const { position, descending, nullsFirst } = by[column];
  const vector = batch.columns[position];
  const nulls = tie.depth === NULL_FLAG ? vector.nulls : null;
  const depth = nulls ? NULL_FLAG : Math.max(tie.depth, 0);
  if (nulls) readNullFlags(nulls, tie);
  else readDigits(vector, depth, tie);
  if (nulls ? nullsFirst : descending) for (let i = tie.from; i < tie.to; i++) digits[i] = ~digits[i];
  sortStretch(tie);
  for (let from = tie.from, to = from; from < tie.to && from < wanted; from = to) {
    while (to < tie.to && digits[to] === digits[from]) to++;
    if (to - from === 1) continue;
    const goesOn = nulls ? nulls[rows[from]] === 0 : hasMoreDigits(vector, depth, rows[from]);
    if (goesOn) ties.push({ rows, digits, from, to, column, depth: depth + 1 });
    else if (column + 1 < by.length) ties.push({ rows, digits, from, to, column: column + 1, depth: NULL_FLAG });
  }
}
