// Type inference, first half: which notations fit every cell of a column. Shapes of chunks and files merge.
import { type Cells, cellText, firstFilledRow } from './cells.js';
import { ISO_DATE } from './date-pattern.js';
import { type Extent, type Scan, Seen } from './scan.js';
import { scanNumbers } from './scan-numbers.js';
import { scanBooleans } from './scan-others.js';
import { matchesAt, scanTimes, TIME_OF_DAY } from './scan-times.js';
import type { DecimalMark } from './unusual-numbers.js';

/** Bits for what a column may be besides text. A JSON string, for one, is never a number. */
export const Family = { none: 0, number: 1, boolean: 2, temporal: 4, any: 7 } as const;

export const BOOLEAN_WORDS = 'true/false';

export const USUAL_DATE_PATTERNS = [
  'dd.MM.yyyy',
  'dd/MM/yyyy',
  'MM/dd/yyyy',
  'dd-MM-yyyy',
  'MM-dd-yyyy',
  'yyyy/MM/dd',
  'dd MMM yyyy',
  'dd-MMM-yyyy',
  'MMM dd, yyyy',
];

export interface InferenceRules {
  /** The families that are tried at all. */
  readonly families: number;
  /** Tried beside ISO dates. */
  readonly datePatterns: readonly string[];
  /** Set when the user named it. */
  readonly decimalMark?: DecimalMark;
  /** The delimiter is a semicolon, which is what comes with decimal commas. */
  readonly expectsCommas: boolean;
  /** Spark's types: DOUBLE for fractions, and 7 for `007`. */
  readonly isSpark: boolean;
  /** INT where it fits, and not always BIGINT. */
  readonly narrowsIntegers?: boolean;
}

/** The notations that fit, by name. Absent while no cell has had a value; empty for text. */
export type Shape = ReadonlyMap<string, Extent> | undefined;

/** What one cell allows at a glance, which spares most columns most scans. */
function familiesOf(cells: Cells, row: number): number {
  const text = cellText(cells, row);
  const number = /^[-+−.,]*(?:\d|nan$|inf)/i.test(text) ? Family.number : 0;
  return number | (/^(?:true|false)$/i.test(text) ? Family.boolean : 0) | (/\d/.test(text) ? Family.temporal : 0);
}

/** Scans the cells in each notation. A wrong one mostly costs a look at one cell. */
export function scanCells(cells: Cells, families: number, rules: InferenceRules): Map<string, Scan> | undefined {
  if (families === Family.none) return new Map();
  const first = firstFilledRow(cells);
  if (first < 0) return undefined;
  const scans = new Map<string, Scan>();
  const fits = (notation: string, scan: Scan | undefined): boolean => Boolean(scan && scans.set(notation, scan));
  const tried = families & rules.families & familiesOf(cells, first);
  if (tried & Family.number) {
    const scanWith = (mark: DecimalMark): Scan | undefined =>
      scanNumbers(cells, { mark, allowsGroups: !rules.isSpark, isStrict: !rules.isSpark, isTrial: true });
    const scan = scanWith(rules.decimalMark ?? '.');
    fits(rules.decimalMark ?? '.', scan);
    // Whole numbers read the same with either mark, so they are not scanned twice.
    const isWhole = scan?.scale === 0 && !(scan.seen & (Seen.groups | Seen.exponent));
    if (!rules.decimalMark) fits(',', isWhole ? scan : scanWith(','));
  }
  if (tried & Family.boolean) fits(BOOLEAN_WORDS, scanBooleans(cells, true));
  if (tried & Family.temporal) {
    for (const pattern of new Set([...rules.datePatterns, ISO_DATE, TIME_OF_DAY]))
      if (matchesAt(cells, first, pattern)) fits(pattern, scanTimes(cells, pattern, true));
  }
  return scans;
}

/** With `trustsExponents`, `1E3` is a number beyond doubt, as it is in JSON. */
export function shapeOf(scans: ReadonlyMap<string, Scan> | undefined, trustsExponents: boolean): Shape {
  const extentOf = ({ whole, scale, seen }: Scan): Extent => ({
    whole,
    scale,
    seen: trustsExponents && seen & Seen.bareExponent ? seen | Seen.exponent : seen,
  });
  return scans && new Map([...scans].map(([notation, scan]) => [notation, extentOf(scan)]));
}

export function mergeShapes(a: Shape, b: Shape): Shape {
  if (!a || !b) return a ?? b;
  const merged = new Map<string, Extent>();
  for (const [notation, { whole, scale, seen }] of a) {
    const other = b.get(notation);
    if (!other) continue;
    merged.set(notation, {
      whole: Math.max(whole, other.whole),
      scale: Math.max(scale, other.scale),
      seen: seen | other.seen,
    });
  }
  return merged;
}
