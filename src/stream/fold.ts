import { type Batch, type ChangeBatch, isRetraction } from '../columns/batch.js';
import { rowsWhere, selectRows } from '../columns/rows.js';
import { NONE } from './state/expiry.js';
import { KeyedState } from './state/keyed-state.js';
import { packRows } from './state/packing.js';

export const hasRetractions = ({ ops }: ChangeBatch): boolean => ops?.some(isRetraction) === true;

/** The rows that a changelog leaves, in the order in which they were added. A retraction takes the oldest copy. */
export function* foldChanges(changelog: readonly ChangeBatch[]): Generator<Batch> {
  const owed = countRetractions(changelog);
  for (const batch of changelog) {
    const { length, columns, ops } = batch;
    const gone = ops ? ops.map((op) => Number(isRetraction(op))) : new Uint8Array(length);
    if (owed.size > 0) {
      const { words, starts } = packRows(batch);
      for (let row = 0; row < length; row++) {
        const id = gone[row] ? NONE : owed.find(words, starts[row]);
        if (id === NONE) continue;
        gone[row] = 1;
        if (owed.get(id, 0) === 1) owed.remove(id);
        else owed.set(id, 0, owed.get(id, 0) - 1);
      }
    }
    yield selectRows({ length, columns }, rowsWhere(gone, 0));
  }
}

function countRetractions(changelog: readonly ChangeBatch[]): KeyedState {
  const counts = new KeyedState(1);
  for (const batch of changelog.filter(hasRetractions)) {
    const { words, starts } = packRows(batch);
    batch.ops?.forEach((op, row) => {
      if (!isRetraction(op)) return;
      const id = counts.find(words, starts[row]);
      if (id === NONE) counts.add(words, starts[row], 1);
      else counts.set(id, 0, counts.get(id, 0) + 1);
    });
  }
  return counts;
}
