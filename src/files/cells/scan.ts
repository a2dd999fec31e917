import { allocateBytes } from '../../columns/memory.js';
import type { Vector } from '../../columns/vector.js';
import type { SqlType } from '../../types/sql-type.js';

/** What scanning met, as bits. */
export const Seen = {
  digits: 1,
  /** As in `1.5e3` or `1e+3`. */
  exponent: 2,
  /** As in `1E3`, which may as well be a code. */
  bareExponent: 4,
  nonFinite: 8,
  /** Thousands separators. */
  groups: 16,
  pastInt: 32,
  pastBigint: 64,
  /** More digits than a DOUBLE gives back. */
  pastDouble: 128,
  clock: 256,
  zone: 512,
  noZone: 1024,
} as const;

/** How much room some cells need. */
export interface Extent {
  /** The most digits before the point. */
  readonly whole: number;
  /** The most digits after the point, of a number or of seconds. */
  readonly scale: number;
  readonly seen: number;
}

/** A row's state after a scan. */
export const PARSED = 0;
export const BLANK = 1;
export const BAD = 2;
/** Valid, but it has to be read again from its text. */
export const UNUSUAL = 3;

/** Cells that were parsed in one notation. The parsed values last until the next scan in that notation. */
export interface Scan extends Extent {
  pack(type: SqlType): Packed;
}

export interface Packed {
  readonly vector: Vector;
  /** The rows that do not fit the type. They are NULL in the vector. */
  readonly badRows: readonly number[];
}

/** Completes a vector from its rows' states. */
export function packed(states: Uint8Array, rows: number, vectorWith: (nulls: Uint8Array | null) => Vector): Packed {
  const badRows: number[] = [];
  let nulls: Uint8Array | null = null;
  for (let row = 0; row < rows; row++) {
    const state = states[row];
    if (state !== BLANK && state !== BAD) continue;
    nulls ??= allocateBytes(rows);
    nulls[row] = 1;
    if (state === BAD) badRows.push(row);
  }
  return { vector: vectorWith(nulls), badRows };
}

/** What a scan holds for each row. It is reused, since fresh memory costs as much as the parsing. */
export class ScanSpace {
  states = new Uint8Array(0);
  /** A number's digits, or the nanoseconds of a day. */
  amounts = new Float64Array(0);
  /** A number's scale, or a date's days. */
  units = new Int32Array(0);

  static readonly #byNotation = new Map<string, ScanSpace>();

  static for(notation: string, rows: number): ScanSpace {
    const space = ScanSpace.#byNotation.get(notation) ?? new ScanSpace();
    ScanSpace.#byNotation.set(notation, space);
    if (space.states.length < rows) {
      space.states = new Uint8Array(2 * rows);
      space.amounts = new Float64Array(2 * rows);
      space.units = new Int32Array(2 * rows);
    }
    return space;
  }
}
