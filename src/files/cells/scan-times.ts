import { type FixedLayout, type FixedVector, fixedVector, layoutOf, longsOf } from '../../columns/vector.js';
import { NANOS_PER_DAY } from '../../types/calendar.js';
import type { SqlType } from '../../types/sql-type.js';
import { type Cells, dropSpaces, skipSpaces } from './cells.js';
import { compileDatePattern, type DateStep, ISO_DATE } from './date-pattern.js';
import { BAD, BLANK, type Extent, PARSED, type Packed, packed, type Scan, ScanSpace, Seen } from './scan.js';
import { TimeParser } from './time-parser.js';

/** The notation of a time of day with no date. */
export const TIME_OF_DAY = 'HH:mm:ss';

const WORD = 2 ** 32;
const compiled = new Map<string, readonly DateStep[]>([[TIME_OF_DAY, []]]);

/** A trial gives up at the first cell that does not match, or that would print as another time. */
export function scanTimes(cells: Cells, pattern: string, isTrial: boolean): Scan | undefined {
  const steps = compiled.get(pattern) ?? compileDatePattern(pattern);
  compiled.set(pattern, steps);
  const space = ScanSpace.for(pattern, cells.rows);
  const extent = parseAll(cells, space, pattern, steps, isTrial);
  return extent && { ...extent, pack: (type) => packTimes(cells.rows, space, type) };
}

function parseAll(
  cells: Cells,
  space: ScanSpace,
  pattern: string,
  steps: readonly DateStep[],
  isTrial: boolean,
): Extent | undefined {
  const { rows, bytes, bounds, first, stride } = cells;
  const { states, amounts, units } = space;
  const parser = new TimeParser(bytes);
  const isIso = pattern === ISO_DATE;
  const isTime = pattern === TIME_OF_DAY;
  const mayShift = steps.some(({ kind }) => kind === 'zone');
  let scale = 0;
  let seen = 0;
  for (let row = 0, cell = first; row < rows; row++, cell += stride) {
    const start = skipSpaces(bytes, bounds[cell], bounds[cell + 1]);
    const end = dropSpaces(bytes, start, bounds[cell + 1]);
    if (end <= start) {
      states[row] = BLANK;
      continue;
    }
    const matches = isTime ? parser.parseTime(start, end) : parser.parseDate(start, end, steps, isIso);
    // `12:30` may be minutes and seconds, or a score.
    if (isTrial && (!matches || (isTime ? !parser.hasSeconds : parser.offsetSeconds !== 0 && !mayShift)))
      return undefined;
    states[row] = matches ? PARSED : BAD;
    units[row] = parser.days;
    amounts[row] = (parser.seconds - parser.offsetSeconds) * 1e9 + parser.nanos;
    seen |= clockSeen(parser);
    if (parser.fractionDigits > scale) scale = parser.fractionDigits;
  }
  return { whole: 0, scale, seen };
}

const clockSeen = ({ hasClock, hasZone }: TimeParser): number =>
  (hasClock ? Seen.clock : 0) | (hasZone ? Seen.zone : Seen.noZone);

function packTimes(rows: number, space: ScanSpace, type: SqlType): Packed {
  const vector = fixedVector(layoutOf(type) as FixedLayout, rows);
  if ('precision' in type) {
    packClocks(vector, space, type.kind === 'time', 10 ** (9 - type.precision));
  } else {
    const { states, amounts, units } = space;
    vector.words.set(units.subarray(0, rows));
    for (let row = 0; row < rows; row++) if (amounts[row] !== 0 && states[row] === PARSED) states[row] = BAD;
  }
  return packed(space.states, rows, (nulls) => fixedVector(vector.layout, rows, nulls, vector.words));
}

/** Digits past the type's precision are dropped, as in a cast. */
function packClocks(vector: FixedVector, { states, amounts, units }: ScanSpace, isTime: boolean, step: number): void {
  const { words } = vector;
  const halves = longsOf(vector);
  for (let row = 0; row < vector.length; row++) {
    if (states[row] !== PARSED) continue;
    const nanos = Math.floor(amounts[row] / step) * step;
    if (vector.layout === 'int128') {
      const value = BigInt(units[row]) * NANOS_PER_DAY + BigInt(nanos);
      halves[2 * row] = value;
      halves[2 * row + 1] = value >> 64n;
      continue;
    }
    // A day has 20 × 2³² + 500,654,080 microseconds. Taking the parts apart keeps each product below 2⁵³.
    const days = isTime ? 0 : units[row];
    const low = days * 500_654_080 + (isTime ? nanos : nanos / 1000);
    words[2 * row] = low;
    words[2 * row + 1] = days * 20 + Math.floor(low / WORD);
  }
}
