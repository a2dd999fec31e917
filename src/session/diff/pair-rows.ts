import { type Batch, concatBatches, sliceBatch } from '../../columns/batch.js';
import { type FixedVector, readerOf } from '../../columns/vector.js';
import { compareValues, type Value } from '../../types/value.js';
import type { Entry, Piece, Side } from './difference.js';
import type { Nearness } from './tolerance.js';

export interface Pairing {
  readonly key: readonly number[];
  /** For each compared column. */
  readonly nearness: readonly (Nearness | undefined)[];
  onWithinTolerance(): void;
}

/** Three rows with one key already show that they are not a pair. */
const MOST_ROWS_HELD_BACK = 3;

const isSame = (a: Value, b: Value): boolean => a === b || (a !== null && b !== null && compareValues(a, b) === 0);

/**
 * `sorted` has the rows that found no equal, by key and then by side, which is its last column. Two rows pair if
 * they are the only ones with their key and come from different sides. Among more, any pairing would be a guess.
 */
export async function* pairRows(sorted: AsyncIterable<Batch>, pairing: Pairing): AsyncGenerator<Piece> {
  let heldBack: Batch | undefined;
  for await (const next of sorted) {
    const batch = heldBack ? concatBatches([heldBack, next]) : next;
    const { piece, end } = pairBatch(batch, pairing, false);
    heldBack = sliceBatch(batch, end, batch.length);
    yield piece;
  }
  if (heldBack) yield pairBatch(heldBack, pairing, true).piece;
}

/** Stops at `end`, before the rows whose key may go on in the next batch. */
function pairBatch(tagged: Batch, pairing: Pairing, isLast: boolean): { piece: Piece; end: number } {
  const { length } = tagged;
  const batch = { length, columns: tagged.columns.slice(0, -1) };
  const sides = (tagged.columns.at(-1) as FixedVector).words;
  const readers = batch.columns.map(readerOf);
  const keyReaders = pairing.key.map((column) => readers[column]);
  const others = [...readers.keys()].filter((column) => !pairing.key.includes(column));
  const differsAt = (column: number, row: number): boolean => {
    const [a, b] = [readers[column](row), readers[column](row + 1)];
    return !isSame(a, b) && !(a !== null && b !== null && pairing.nearness[column]?.(a, b));
  };

  const entries: Entry[] = [];
  let row = 0;
  while (row < length) {
    let end = row + 1;
    while (end < length && keyReaders.every((read) => isSame(read(row), read(end)))) end++;
    const mayGoOn = end === length && !isLast;
    if (!mayGoOn && end === row + 2 && sides[row] !== sides[row + 1]) {
      const columns = others.filter((column) => differsAt(column, row));
      if (columns.length > 0) entries.push({ kind: 'changed', row, columns });
      else pairing.onWithinTolerance();
      row = end;
    }
    for (; row < end - (mayGoOn ? MOST_ROWS_HELD_BACK : 0); row++)
      entries.push({ kind: 'only', row, side: sides[row] as Side });
    if (mayGoOn) break;
  }
  return { piece: { batch, entries }, end: row };
}
