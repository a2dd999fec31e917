import { bufferOf, MINUS, ZERO } from './ascii.js';
import { type Cells, dropSpaces, skipSpaces } from './cells.js';
import { packNumbers } from './pack-numbers.js';
import { BAD, BLANK, type Extent, PARSED, type Scan, ScanSpace, Seen, UNUSUAL } from './scan.js';
import { type DecimalMark, parseUnusual } from './unusual-numbers.js';

/** A double holds any number of this many digits exactly. */
const EXACT_DIGITS = 15;
/** The shortest spelling of a double never needs more. */
const DOUBLE_DIGITS = 17;
const BIGINT_DIGITS = 19;

export interface NumberRules {
  readonly mark: DecimalMark;
  readonly allowsGroups: boolean;
  /** Refuse what a number would not give back, such as `007`. */
  readonly isStrict: boolean;
  /** Give up at the first cell that is no number. */
  readonly isTrial: boolean;
}

export function scanNumbers(cells: Cells, rules: NumberRules): Scan | undefined {
  const space = ScanSpace.for(rules.mark, cells.rows);
  const extent = new NumberScanner(cells, rules, space).run();
  return extent && { ...extent, pack: (type) => packNumbers(cells, space, rules.mark, type) };
}

class NumberScanner {
  private whole = 0;
  private scale = 0;
  private seen = 0;
  private readonly text: Buffer;

  constructor(
    private readonly cells: Cells,
    private readonly rules: NumberRules,
    private readonly space: ScanSpace,
  ) {
    this.text = bufferOf(cells.bytes);
  }

  run(): Extent | undefined {
    const { rows, bytes, bounds, first, stride } = this.cells;
    const { states } = this.space;
    const mark = this.rules.mark.charCodeAt(0);
    for (let row = 0, cell = first; row < rows; row++, cell += stride) {
      const start = bounds[cell];
      const end = bounds[cell + 1];
      const state = end <= start ? BLANK : this.plain(bytes, start, end, mark, row);
      if (state === BAD && this.rules.isTrial) return undefined;
      states[row] = state;
    }
    return { whole: this.whole, scale: this.scale, seen: this.seen };
  }

  /** Digits, with at most a minus sign and a decimal mark. */
  private plain(bytes: Uint8Array, start: number, end: number, mark: number, row: number): number {
    const from = bytes[start] === MINUS ? start + 1 : start;
    let point = end;
    let amount = 0;
    for (let at = from; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 <= 9) amount = amount * 10 + digit;
      else if (digit === mark - ZERO && point === end && at + 1 < end) point = at;
      else return this.other(start, end, mark, row);
    }
    const whole = point - from;
    const scale = point === end ? 0 : end - point - 1;
    if (whole === 0 || (whole > 1 && bytes[from] === ZERO)) return this.other(start, end, mark, row);
    if (whole > this.whole) this.whole = whole;
    if (scale > this.scale) this.scale = scale;
    this.seen |= amount > 0x7fffffff + (from - start) ? Seen.digits | Seen.pastInt : Seen.digits;
    this.space.amounts[row] = from === start ? amount : -amount;
    this.space.units[row] = scale;
    if (whole + scale <= EXACT_DIGITS) return PARSED;
    this.noteLong(whole, amount);
    if (whole === BIGINT_DIGITS && amount > 9.2e18) this.noteBigint(this.text.toString('latin1', start, point));
    return UNUSUAL;
  }

  private other(start: number, end: number, mark: number, row: number): number {
    const { bytes } = this.cells;
    const from = skipSpaces(bytes, start, end);
    const to = dropSpaces(bytes, from, end);
    if (from === to) return BLANK;
    if (to - from < end - start) return this.plain(bytes, from, to, mark, row);
    const number = parseUnusual(this.text.toString('utf8', start, end), this.rules.mark, this.rules.isStrict);
    if (!number || (number.seen & Seen.groups && !this.rules.allowsGroups)) return BAD;
    this.seen |= number.seen;
    this.space.units[row] = -1;
    if (number.seen & (Seen.exponent | Seen.bareExponent | Seen.nonFinite)) return UNUSUAL;
    this.whole = Math.max(this.whole, number.whole.length, 1);
    this.scale = Math.max(this.scale, number.fraction.length);
    if (Number(number.whole) > 0x7fffffff) this.seen |= Seen.pastInt;
    this.noteLong(number.whole.length, Number(number.whole + number.fraction));
    this.noteBigint(`0${number.whole}`);
    return UNUSUAL;
  }

  private noteLong(whole: number, amount: number): void {
    if (whole > EXACT_DIGITS || amount > 10 ** DOUBLE_DIGITS) this.seen |= Seen.pastDouble;
    if (whole > BIGINT_DIGITS) this.seen |= Seen.pastBigint;
  }

  private noteBigint(digits: string): void {
    if (BigInt.asIntN(64, BigInt(digits)) !== BigInt(digits)) this.seen |= Seen.pastBigint;
  }
}
