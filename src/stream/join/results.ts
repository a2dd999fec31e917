import { type Batch, DELETE, INSERT, isRetraction, UPDATE_AFTER, UPDATE_BEFORE } from '../../columns/batch.js';
import { fixedVector } from '../../columns/vector.js';
import type { Join, JoinType } from '../../plan/nodes.js';
import { secondRowError } from '../../plan/second-row.js';
import { ChangeList, type Changes } from '../changes.js';
import { NONE } from '../state/expiry.js';
import { IntList } from '../state/int-list.js';
import { MATCHES, type Side } from './side.js';

/** When a row is in the result by itself, as against being half of a pair. */
interface Showing {
  readonly unmatched: boolean;
  readonly matched: boolean;
}

const NEVER: Showing = { unmatched: false, matched: false };
const UNMATCHED: Showing = { unmatched: true, matched: false };

const SHOWINGS: Readonly<Record<JoinType, readonly [left: Showing, right: Showing]>> = {
  inner: [NEVER, NEVER],
  left: [UNMATCHED, NEVER],
  single: [UNMATCHED, NEVER],
  right: [NEVER, UNMATCHED],
  full: [UNMATCHED, UNMATCHED],
  semi: [{ unmatched: false, matched: true }, NEVER],
  anti: [UNMATCHED, NEVER],
  mark: [{ unmatched: true, matched: true }, NEVER],
};

export const asksOnlyExistence = ({ type }: Join): boolean => type === 'semi' || type === 'anti' || type === 'mark';

/** Keeps each row's count of matches, and works out from those how the result of each type of join changes. */
export class JoinResults {
  private readonly showings: readonly Showing[];
  private readonly givesPairs: boolean;
  /** Its row numbers are left entries. */
  private readonly output = new ChangeList();
  /** Beside each of those, the right entry; or the mark, for a join that gives no pairs. */
  private readonly rights = new IntList();

  constructor(
    private readonly plan: Join,
    private readonly sides: readonly Side[],
  ) {
    this.showings = SHOWINGS[plan.type];
    this.givesPairs = !asksOnlyExistence(plan);
  }

  get length(): number {
    return this.rights.length;
  }

  /** The entry `id` of the input `side` comes or goes, and matches `partner`. */
  pair(side: number, id: number, partner: number, op: number, tick: number): void {
    const { rows } = this.sides[side ^ 1];
    const retracts = isRetraction(op);
    const matches = rows.get(partner, MATCHES) + (retracts ? -1 : 1);
    rows.set(partner, MATCHES, matches);
    if (matches === (retracts ? 0 : 1)) {
      const marks = this.plan.type === 'mark';
      this.alone(side ^ 1, partner, retracts, marks ? UPDATE_BEFORE : DELETE, tick);
      this.alone(side ^ 1, partner, !retracts, marks ? UPDATE_AFTER : INSERT, tick);
    }
    if (this.givesPairs) this.push(side === 0 ? id : partner, side === 0 ? partner : id, op, tick);
  }

  /** Follows the pairs of an entry that comes or goes. */
  row(side: number, id: number, pairs: number, op: number, tick: number): void {
    const { rows } = this.sides[side];
    if (!isRetraction(op)) rows.set(id, MATCHES, pairs);
    this.alone(side, id, rows.get(id, MATCHES) > 0, op, tick);
  }

  checkSingle(left: number): void {
    if (this.sides[0].rows.get(left, MATCHES) > 1) throw secondRowError(this.plan.span);
  }

  drain(): Changes {
    const [left, right] = this.sides;
    const rights = this.rights.drain();
    return this.output.drain((lefts): Batch => {
      const columns = left.rows.unpack(left.layouts, lefts);
      if (this.givesPairs) columns.push(...right.rows.unpack(right.layouts, rights));
      else if (this.plan.type === 'mark') columns.push(fixedVector('boolean', lefts.length, null, rights.slice()));
      return { length: lefts.length, columns };
    });
  }

  private alone(side: number, id: number, matched: boolean, op: number, tick: number): void {
    const showing = this.showings[side];
    if (!(matched ? showing.matched : showing.unmatched)) return;
    if (side === 1) this.push(NONE, id, op, tick);
    else this.push(id, this.givesPairs ? NONE : Number(matched), op, tick);
  }

  private push(left: number, right: number, op: number, tick: number): void {
    this.output.push(left, op, tick);
    this.rights.push(right);
  }
}
