import { type ChangeBatch, gatherBatch, INSERT, isRetraction, UPDATE_AFTER } from '../columns/batch.js';
import type { RunContext } from '../runtime/context.js';
import { memoryLimitError } from '../runtime/memory-limit.js';
import { NONE } from './state/expiry.js';
import { KeyedState } from './state/keyed-state.js';
import { packRows } from './state/packing.js';

/**
 * A changelog from outside may start in the middle, and so retract rows that it never added.
 * This leaves those retractions out, which makes an update of such a row an insert. It must see whole rows.
 */
export async function* withoutUnknownRetractions(
  changelog: AsyncIterable<ChangeBatch>,
  name: string,
  { notify, memoryLimit }: RunContext,
): AsyncGenerator<ChangeBatch> {
  const copies = new KeyedState(1);
  let told = false;
  for await (const batch of changelog) {
    const known = keepKnown(batch, copies);
    if (known.length < batch.length && !told) {
      told = true;
      notify(
        `'${name}' deletes or updates rows that it never added. Such a delete is skipped, and such an update is an insert.`,
      );
    }
    if (copies.measure.bytes > memoryLimit) throw memoryLimitError(`The record of the rows in '${name}'`, memoryLimit);
    yield known;
  }
}

function keepKnown(batch: ChangeBatch, copies: KeyedState): ChangeBatch {
  const { words, starts } = packRows(batch);
  const rows: number[] = [];
  const ops: number[] = [];
  for (let row = 0; row < batch.length; row++) {
    const op = batch.ops?.[row] ?? INSERT;
    let id = copies.find(words, starts[row]);
    if (id === NONE && isRetraction(op)) continue;
    if (id === NONE) id = copies.add(words, starts[row], 0);
    const count = copies.get(id, 0) + (isRetraction(op) ? -1 : 1);
    if (count === 0) copies.remove(id);
    else copies.set(id, 0, count);
    ops.push(op === UPDATE_AFTER && rows.at(-1) !== row - 1 ? INSERT : op);
    rows.push(row);
  }
  return rows.length === batch.length
    ? batch
    : { ...gatherBatch(batch, Int32Array.from(rows)), ops: Uint8Array.from(ops) };
}
