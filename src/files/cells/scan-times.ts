import { layoutOf } from '../../columns/vector.js';
import { NANOS_PER_DAY } from '../../types/calendar.js';
import type { ClockType, SqlType } from '../../types/sql-type.js';
import { type Cells, dropSpaces, skipSpaces } from './cells.js';
import { compileDatePattern, type DateStep, ISO_DATE } from './date-pattern.js';
import { CellScan, type Packed, type Scan, Seen } from './scan.js';
import { TimeParser } from './time-parser.js';

/** The notation of a time of day with no date. */
export const TIME_OF_DAY = 'HH:mm:ss';

const compiled = new Map<string, readonly DateStep[]>([[TIME_OF_DAY, []]]);

function stepsOf(pattern: string): readonly DateStep[] {
  if (!compiled.has(pattern)) compiled.set(pattern, compileDatePattern(pattern));
  return compiled.get(pattern) as readonly DateStep[];
}

export function matchesAt({ bytes, bounds }: Cells, row: number, pattern: string): boolean {
  const start = skipSpaces(bytes, bounds[2 * row], bounds[2 * row + 1]);
  return new TimeParser(bytes).parse(start, dropSpaces(bytes, start, bounds[2 * row + 1]), stepsOf(pattern));
}

/** A trial gives up at the first cell that does not match, or that would print as another time. */
export function scanTimes(cells: Cells, pattern: string, isTrial: boolean): Scan | undefined {
  const steps = stepsOf(pattern);
  const { rows, bytes, bounds, space } = cells;
  const scan = new CellScan(cells);
  const parser = new TimeParser(bytes);
  const isTime = pattern === TIME_OF_DAY;
  const mayShift = steps.some(({ kind }) => kind === 'zone');
  const scanFrom = (row: number): number =>
    pattern === ISO_DATE ? space.kernels.scanIsoDates(scan.address, row) : row;
  for (let row = scanFrom(0); row < rows; row = scanFrom(row + 1)) {
    const start = skipSpaces(bytes, bounds[2 * row], bounds[2 * row + 1]);
    const end = dropSpaces(bytes, start, bounds[2 * row + 1]);
    if (end <= start) {
      scan.setNull(row);
      continue;
    }
    const matches = parser.parse(start, end, steps);
    // `12:30` may be minutes and seconds, or a score.
    const isDoubtful = isTime ? !parser.hasSeconds : parser.offsetSeconds !== 0 && !mayShift;
    if (isTrial && (!matches || isDoubtful)) return undefined;
    if (matches) store(scan, row, parser);
    else scan.reject(row);
  }
  return {
    ...scan.extent,
    pack: (type: SqlType) => (type.kind === 'date' ? packDates(scan) : packClocks(scan, type as ClockType)),
  };
}

function store(scan: CellScan, row: number, parser: TimeParser): void {
  scan.units[row] = parser.days;
  scan.nanos[row] = (parser.seconds - parser.offsetSeconds) * 1e9 + parser.nanos;
  scan.accept(
    row,
    0,
    parser.fractionDigits,
    (parser.hasClock ? Seen.clock : 0) | (parser.hasZone ? Seen.zone : Seen.noZone),
  );
}

/** A time of day other than midnight would be lost, so it does not fit. */
function packDates(scan: CellScan): Packed {
  const { nanos, nulls, units, extent } = scan;
  if (extent.seen & Seen.clock)
    for (let row = 0; row < nanos.length; row++) if (nulls[row] === 0 && nanos[row] !== 0) scan.reject(row);
  return scan.packed('int32', units.byteOffset);
}

/** Digits past the type's precision are dropped, as in a cast. */
function packClocks(scan: CellScan, type: ClockType): Packed {
  const { space, rows } = scan.cells;
  const words = space.intsAt(space.reserve(16 * rows), 4 * rows);
  const step = 10 ** (9 - type.precision);
  const isWide = layoutOf(type) === 'int128';
  if (isWide) storeNanos(scan, new BigInt64Array(words.buffer, words.byteOffset, 2 * rows), step);
  else storeTicks(scan, words, step, type.kind === 'time');
  return scan.packed(isWide ? 'int128' : 'int64', words.byteOffset);
}

function storeNanos({ nulls, nanos, units }: CellScan, halves: BigInt64Array, step: number): void {
  for (let row = 0; row < nulls.length; row++) {
    if (nulls[row] === 1) continue;
    const value = BigInt(units[row]) * NANOS_PER_DAY + BigInt(Math.floor(nanos[row] / step) * step);
    halves[2 * row] = value;
    halves[2 * row + 1] = value >> 64n;
  }
}

function storeTicks({ nanos, units }: CellScan, words: Int32Array, step: number, isTime: boolean): void {
  const ticksPerStep = isTime ? step : step / 1000;
  for (let row = 0; row < nanos.length; row++) {
    // A day has 20 × 2³² + 500,654,080 microseconds. Taking the parts apart keeps each product below 2⁵³.
    const days = isTime ? 0 : units[row];
    const low = days * 500_654_080 + Math.floor(nanos[row] / step) * ticksPerStep;
    words[2 * row] = low;
    words[2 * row + 1] = days * 20 + Math.floor(low / 2 ** 32);
  }
}
