import { DELETE, gatherBatch, INSERT, isRetraction } from '../../columns/batch.js';
import { packKeys } from '../../columns/keys.js';
import { withPositiveZeros } from '../../columns/positive-zeros.js';
import { allRows } from '../../columns/rows.js';
import { pick } from '../../evaluate/rows.js';
import type { SetOperation } from '../../plan/nodes.js';
import { combineCopies } from '../../plan/set-counting.js';
import { ChangeList, type Changes, concatChanges, gatherChanges, REWRITTEN } from '../changes.js';
import { net } from '../net.js';
import type { Delivery, Operator, OperatorState, Surroundings } from '../operator.js';
import { NONE } from '../state/expiry.js';
import { KeyedState } from '../state/keyed-state.js';

interface Merged {
  readonly changes: Changes;
  /** For each row, 0 if it comes from the first input and 1 if from a later one. */
  readonly sides: Int32Array;
}

/** Interleaves the inputs by tick. They are several only when they read the same source. */
function merge(deliveries: readonly Delivery[]): Merged {
  const [{ input, changes: first }] = deliveries;
  const all = deliveries.length === 1 ? first : concatChanges(deliveries.map(({ changes }) => changes));
  const sides = new Int32Array(all.length).fill(1, input === 0 ? first.length : 0);
  if (deliveries.length === 1) return { changes: all, sides };
  const order = stableOrderOf(all.ticks);
  return { changes: gatherChanges(all, order), sides: pick(sides, order) };
}

/** A counting sort, since a step's ticks are few and small. */
function stableOrderOf(ticks: Int32Array): Int32Array {
  const places = new Int32Array(ticks.reduce((most, tick) => Math.max(most, tick), 0) + 2);
  for (const tick of ticks) places[tick + 1]++;
  for (let tick = 1; tick < places.length; tick++) places[tick] += places[tick - 1];
  const order = allRows(ticks.length);
  for (let row = 0; row < ticks.length; row++) order[places[ticks[row]]++] = row;
  return order;
}

export const UNION_ALL: Operator = {
  step: (deliveries) => (deliveries.length > 0 ? merge(deliveries).changes : undefined),
};

/**
 * Counts each row's copies in the first input and in the later ones together, and emits the change in what
 * `combineCopies` makes of the two. That is right for any number of inputs except under INTERSECT.
 */
export class CountingOperator implements Operator {
  readonly state: OperatorState;
  private readonly counts: KeyedState;
  private readonly output = new ChangeList();

  constructor(
    name: string,
    private readonly rule: Pick<SetOperation, 'operator' | 'all'>,
    private readonly surroundings: Surroundings,
  ) {
    const counts = new KeyedState(2, surroundings.clock);
    this.counts = counts;
    this.state = { name, measure: () => counts.measure, expire: () => counts.expire((id) => counts.remove(id)) };
  }

  step(deliveries: readonly Delivery[]): Changes | undefined {
    if (deliveries.length === 0) return undefined;
    const { changes, sides } = merge(deliveries);
    this.count(changes, sides);
    return net(this.output.drain((rows) => withPositiveZeros(gatherBatch(changes, rows))));
  }

  private count(changes: Changes, sides: Int32Array): void {
    const { counts, output } = this;
    const { operator, all } = this.rule;
    const { reportsRewrites } = this.surroundings;
    const { length, ops, ticks } = changes;
    const keys = packKeys(changes);
    const { words, starts } = keys;
    counts.expect(keys);
    for (let row = 0; row < length; row++) {
      const side = sides[row];
      const retracts = isRetraction(ops[row]);
      let id = counts.find(words, starts[row]);
      // The row that is retracted may have expired.
      if (retracts && (id === NONE || counts.get(id, side) === 0)) continue;
      if (id === NONE) id = counts.add(words, starts[row], 0);
      else counts.touch(id);
      const before = combineCopies(operator, all, counts.get(id, 0), counts.get(id, 1));
      counts.set(id, side, counts.get(id, side) + (retracts ? -1 : 1));
      const after = combineCopies(operator, all, counts.get(id, 0), counts.get(id, 1));
      if (after !== before) output.push(row, after > before ? INSERT : DELETE, ticks[row]);
      else if (reportsRewrites && after > 0) output.push(row, REWRITTEN, ticks[row]);
      if (retracts && counts.get(id, side) === 0 && counts.get(id, side ^ 1) === 0) counts.remove(id);
    }
  }
}
