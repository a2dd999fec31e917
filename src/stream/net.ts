import { DELETE, gatherBatch, INSERT, isRetraction, UPDATE_AFTER, UPDATE_BEFORE } from '../columns/batch.js';
import { numberRows } from '../columns/keys.js';
import { withColumn } from '../columns/rows.js';
import { fixedVector } from '../columns/vector.js';
import { ChangeList, type Changes, endOfTick, gatherChanges, REWRITTEN } from './changes.js';
import { IntList } from './state/int-list.js';
import { floatsAsBits } from './state/packing.js';

const contested = new IntList();
const befores = new IntList();
const afters = new IntList();
const output = new ChangeList();

/**
 * Drops the rows that cancel within one input change. Of the rest, deletes come first, then updates as neighbouring
 * pairs, then inserts. Half an update that has lost its other half becomes a delete or an insert.
 */
export function net(changes: Changes): Changes {
  const { length, ops, ticks } = changes;
  let hasUpdates = false;
  for (let row = 0, end = 0; row < length; row = end) {
    let [retracts, adds] = [false, false];
    for (; end < length && ticks[end] === ticks[row]; end++) {
      if (isRetraction(ops[end])) retracts = true;
      else adds = true;
      hasUpdates ||= ops[end] === UPDATE_BEFORE || ops[end] === UPDATE_AFTER;
    }
    if (retracts && adds) for (let i = row; i < end; i++) if (ops[i] !== REWRITTEN) contested.push(i);
  }
  if (contested.length === 0 && !hasUpdates) return changes;
  const cancelled = findCancelled(changes, contested.drain());
  for (let row = 0, end = 0; row < length; row = end) {
    end = endOfTick(ticks, row);
    arrange(changes, cancelled, row, end);
  }
  return output.drain((rows) => gatherBatch(changes, rows));
}

function findCancelled(changes: Changes, rows: Int32Array): Uint8Array {
  const cancelled = new Uint8Array(changes.length);
  if (rows.length === 0) return cancelled;
  const part = rows.length === changes.length ? changes : gatherChanges(changes, rows);
  const ids = numberRows(withColumn(floatsAsBits(part), fixedVector('int32', part.length, null, part.ticks)));
  const balances = new Int32Array(part.length);
  for (let i = 0; i < part.length; i++) balances[ids[i]] += isRetraction(part.ops[i]) ? -1 : 1;
  for (let i = 0; i < part.length; i++) {
    const sign = isRetraction(part.ops[i]) ? -1 : 1;
    if (balances[ids[i]] * sign > 0) balances[ids[i]] -= sign;
    else cancelled[rows[i]] = 1;
  }
  return cancelled;
}

function arrange({ ops, ticks }: Changes, cancelled: Uint8Array, start: number, end: number): void {
  const tick = ticks[start];
  befores.length = 0;
  afters.length = 0;
  for (let row = start; row < end; row++) {
    if (cancelled[row]) continue;
    if (ops[row] === UPDATE_BEFORE) befores.push(row);
    else if (ops[row] === UPDATE_AFTER) afters.push(row);
    else if (ops[row] === DELETE) output.push(row, DELETE, tick);
  }
  const pairs = Math.min(befores.length, afters.length);
  for (let i = pairs; i < befores.length; i++) output.push(befores.items[i], DELETE, tick);
  for (let i = 0; i < pairs; i++) {
    output.push(befores.items[i], UPDATE_BEFORE, tick);
    output.push(afters.items[i], UPDATE_AFTER, tick);
  }
  for (let i = pairs; i < afters.length; i++) output.push(afters.items[i], INSERT, tick);
  for (let row = start; row < end; row++) {
    if (!cancelled[row] && (ops[row] === INSERT || ops[row] === REWRITTEN)) output.push(row, ops[row], tick);
  }
}
