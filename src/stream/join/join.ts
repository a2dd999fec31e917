import { BATCH_ROWS, isRetraction } from '../../columns/batch.js';
import { sameKey } from '../../columns/keys.js';
import { isLiteral, isVolatile } from '../../plan/exprs.js';
import { splitJoinCondition } from '../../plan/join-keys.js';
import type { Join } from '../../plan/nodes.js';
import { memoryLimitError } from '../../runtime/memory-limit.js';
import type { Value } from '../../types/value.js';
import { type Changes, endOfTick, REWRITTEN, startsUpdate } from '../changes.js';
import { net } from '../net.js';
import type { Delivery, Operator, OperatorState, Surroundings } from '../operator.js';
import { volatileError } from '../operators/row-by-row.js';
import { addSizes } from '../state/entries.js';
import { NONE } from '../state/expiry.js';
import { IntList } from '../state/int-list.js';
import { KeyedState } from '../state/keyed-state.js';
import { findInequality } from './inequality.js';
import { compilePairTest, type PairTest } from './residual.js';
import { asksOnlyExistence, JoinResults } from './results.js';
import { type Prepared, Side } from './side.js';

/** An event is a row that came or went: its side, entry, op and tick, the end of its candidates, and a flag. */
const EVENT_WORDS = 6;
const BYTES_PER_RESULT_CELL = 24;

/**
 * A symmetric hash join. It first runs a step's rows through the state and lists the candidates that each one meets;
 * then it tests all those pairs in one go, and works out the result's changes in the same order.
 */
export class JoinOperator implements Operator {
  readonly state: OperatorState;
  /** For each key, a shelf of left rows and one of right rows. */
  private readonly keys = new KeyedState(2);
  private readonly sides: readonly Side[];
  private readonly test: PairTest | undefined;
  private readonly results: JoinResults;
  /** Whether a right row that only changes its bound need visit only the left rows between the two bounds. */
  private readonly slides: boolean;
  private readonly events = new IntList();
  private readonly candidates = new IntList();
  /** For each row of the right input's step, the bound of the other half of its update. */
  private otherBounds: Value[] = [];

  constructor(
    private readonly plan: Join,
    private readonly surroundings: Surroundings,
  ) {
    if (isVolatile(plan.condition) && surroundings.retracting.includes(true)) throw volatileError();
    const { keys, residual } = splitJoinCondition(plan);
    const inequality = findInequality(plan, residual);
    const sides = ([0, 1] as const).map((index) => {
      const { schema } = index === 0 ? plan.left : plan.right;
      return new Side(index, { schema, keys, inequality }, this.keys, surroundings);
    });
    this.sides = sides;
    this.test = isLiteral(residual, true) || inequality?.alone ? undefined : compilePairTest(residual, plan, sides);
    this.slides = asksOnlyExistence(plan) && inequality?.alone === true;
    this.results = new JoinResults(plan, sides);
    this.state = {
      name: `Join(${plan.type})`,
      measure: () => addSizes([...sides.map((side) => side.measure), { ...this.keys.measure, rows: 0 }]),
      expire() {
        for (const side of sides) side.expire();
      },
    };
  }

  step(deliveries: readonly Delivery[]): Changes | undefined {
    if (deliveries.length === 0) return undefined;
    const [left, right] = this.sides.map((side) => {
      const delivery = deliveries.find(({ input }) => input === side.index);
      return delivery && side.prepare(delivery.changes);
    });
    this.otherBounds = [];
    if (left) this.prefetch(0, left);
    if (right) this.prefetch(1, right);
    this.absorb(left, right);
    this.settle();
    const changes = this.results.drain();
    for (const side of this.sides) side.rows.sweep();
    return net(changes);
  }

  private prefetch(index: number, { rows, keys }: Prepared): void {
    this.sides[index].rows.expect(rows);
    const likely = this.keys.expect(keys);
    for (const side of this.sides) side.prefetch(likely, side.index !== index);
  }

  /**
   * Within an input change, rows go before any come. So an old row never meets a new one: the condition is tested
   * only on pairs that batch mode would test too, and a scalar subquery's second row is a real one.
   */
  private absorb(left: Prepared | undefined, right: Prepared | undefined): void {
    const [leftTicks, rightTicks] = [left, right].map((prepared) => prepared?.changes.ticks ?? new Int32Array(0));
    for (let l = 0, r = 0; l < leftTicks.length || r < rightTicks.length; ) {
      const takesLeft = r === rightTicks.length || (l < leftTicks.length && leftTicks[l] <= rightTicks[r]);
      const takesRight = r < rightTicks.length && (!takesLeft || leftTicks[l] === rightTicks[r]);
      const leftEnd = takesLeft ? endOfTick(leftTicks, l) : l;
      const rightEnd = takesRight ? endOfTick(rightTicks, r) : r;
      for (let row = l; row < leftEnd; row++) this.retract(0, left as Prepared, row);
      for (let row = r; row < rightEnd; row++) this.retract(1, right as Prepared, row);
      for (let row = r; row < rightEnd; row++) this.insert(1, right as Prepared, row);
      for (let row = l; row < leftEnd; row++) this.insert(0, left as Prepared, row);
      l = leftEnd;
      r = rightEnd;
    }
  }

  private retract(index: number, prepared: Prepared, row: number): void {
    if (!isRetraction(prepared.changes.ops[row])) return;
    const side = this.sides[index];
    if (prepared.unmatchable[row]) {
      this.record(index, side.addPassing(prepared, row), prepared, row, false);
      return;
    }
    const id = side.find(prepared, row);
    // The row may have expired.
    if (id === NONE) return;
    if (this.slides && index === 1) this.noteSlide(prepared, row);
    this.listCandidates(index, id, prepared, row);
    side.retire(id);
    this.record(index, id, prepared, row, false);
  }

  private insert(index: number, prepared: Prepared, row: number): void {
    const op = prepared.changes.ops[row];
    if (isRetraction(op)) return;
    const side = this.sides[index];
    if (op === REWRITTEN) {
      const id = side.find(prepared, row);
      if (id !== NONE) side.rows.touch(id);
    } else if (prepared.unmatchable[row]) {
      this.record(index, side.addPassing(prepared, row), prepared, row, false);
    } else {
      const id = side.add(prepared, row);
      this.listCandidates(index, id, prepared, row);
      this.record(index, id, prepared, row, side.shelves.holdsSeveral(this.keys.get(side.keyOf(id), index)));
    }
  }

  private noteSlide({ changes, keys, unmatchable, bounds }: Prepared, row: number): void {
    if (!bounds || !startsUpdate(changes, row) || unmatchable[row + 1]) return;
    if (!sameKey(keys.words, keys.starts[row], keys.words, keys.starts[row + 1])) return;
    this.otherBounds[row] = bounds[row + 1];
    this.otherBounds[row + 1] = bounds[row];
  }

  private listCandidates(index: number, id: number, { bounds }: Prepared, row: number): void {
    const shelf = this.keys.get(this.sides[index].keyOf(id), index ^ 1);
    if (shelf === NONE) return;
    const otherBound = this.slides && index === 1 ? (this.otherBounds[row] ?? null) : null;
    this.sides[index ^ 1].shelves.collect(shelf, bounds ? bounds[row] : null, otherBound, this.candidates);
  }

  /** `accompanied` says that the key has another row on the same side. */
  private record(index: number, id: number, { changes }: Prepared, row: number, accompanied: boolean): void {
    const { events } = this;
    events.push(index);
    events.push(id);
    events.push(changes.ops[row]);
    events.push(changes.ticks[row]);
    events.push(this.candidates.length);
    events.push(Number(accompanied));
    if (this.candidates.length >= BATCH_ROWS) this.settle();
  }

  private settle(): void {
    const { results } = this;
    const events = this.events.drain();
    const candidates = this.candidates.drain();
    const matches = candidates.length > 0 ? this.testCandidates(events, candidates) : undefined;
    const single = this.plan.type === 'single';
    // A match that has expired still counts, so under a TTL only a second stored row is sure to be one too many.
    const forgets = this.surroundings.clock.ttl > 0;
    for (let at = 0, candidate = 0; at < events.length; at += EVENT_WORDS) {
      const side = events[at];
      const id = events[at + 1];
      const op = events[at + 2];
      const tick = events[at + 3];
      const checks = single && !isRetraction(op) && (side === 0 || !forgets || events[at + 5] === 1);
      let pairs = 0;
      for (; candidate < events[at + 4]; candidate++) {
        if (matches && !matches[candidate]) continue;
        pairs++;
        results.pair(side, id, candidates[candidate], op, tick);
        if (checks && side === 1) results.checkSingle(candidates[candidate]);
      }
      results.row(side, id, pairs, op, tick);
      if (checks && side === 0) results.checkSingle(id);
    }
    const bytes = results.length * (this.plan.schema.length + 1) * BYTES_PER_RESULT_CELL;
    const { memoryLimit } = this.surroundings;
    if (bytes > memoryLimit) throw memoryLimitError("A join's changes for one step of its input", memoryLimit);
  }

  private testCandidates(events: Int32Array, candidates: Int32Array): Uint8Array | undefined {
    if (!this.test) return undefined;
    const halves = [candidates.slice(), candidates.slice()];
    for (let at = 0, start = 0; at < events.length; start = events[at + 4], at += EVENT_WORDS) {
      const own = halves[events[at]];
      for (let candidate = start; candidate < events[at + 4]; candidate++) own[candidate] = events[at + 1];
    }
    return this.test(halves[0], halves[1]);
  }
}
