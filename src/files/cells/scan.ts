import { allocateBytes, allocateInts } from '../../columns/memory.js';
import { type FixedLayout, fixedVector, type Vector, WORDS } from '../../columns/vector.js';
import type { SqlType } from '../../types/sql-type.js';
import type { Cells } from './cells.js';

/** What scanning met, as bits. The kernels set them too. */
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
  nulls: 2048,
} as const;

/** How much room some cells need. */
export interface Extent {
  /** The most digits before the point. */
  readonly whole: number;
  /** The most digits after the point, of a number or of seconds. */
  readonly scale: number;
  readonly seen: number;
}

/** Cells that were parsed in one notation. They can be packed once, while their workspace holds them. */
export interface Scan extends Extent {
  pack(type: SqlType): Packed;
}

export interface Packed {
  readonly vector: Vector;
  /** The rows that do not fit the type. They are NULL in the vector. */
  readonly badRows: readonly number[];
}

const [WHOLE, SCALE, SEEN] = [6, 7, 8];

/** `CellScan` of `columns/wasm/cells.ts`. A kernel parses the usual cells, and the others are filled in from here. */
export class CellScan {
  readonly address: number;
  readonly nulls: Uint8Array;
  /** The nanoseconds of a day. Kernels also keep a number's digits here. */
  readonly nanos: Float64Array;
  /** A number's scale, a date's days, or a truth value. */
  readonly units: Int32Array;
  private readonly fields: Int32Array;
  private readonly badRows: number[] = [];

  constructor(readonly cells: Cells) {
    const { space, text, bounds, rows } = cells;
    const [nulls, amounts, units] = [1, 8, 4].map((size) => space.reserve(size * rows));
    this.address = space.put(Int32Array.of(text, bounds.byteOffset, rows, nulls, amounts, units, 0, 0, 0));
    this.fields = space.intsAt(this.address, SEEN + 1);
    this.nulls = space.bytesAt(nulls, rows);
    this.nanos = new Float64Array(this.nulls.buffer, amounts, rows);
    this.units = space.intsAt(units, rows);
  }

  get extent(): Extent {
    return { whole: this.fields[WHOLE], scale: this.fields[SCALE], seen: this.fields[SEEN] };
  }

  accept(row: number, whole: number, scale: number, seen: number): void {
    const { fields } = this;
    this.nulls[row] = 0;
    fields[WHOLE] = Math.max(fields[WHOLE], whole);
    fields[SCALE] = Math.max(fields[SCALE], scale);
    fields[SEEN] |= seen;
  }

  setNull(row: number): void {
    this.nulls[row] = 1;
    this.fields[SEEN] |= Seen.nulls;
  }

  reject(row: number): void {
    this.setNull(row);
    this.badRows.push(row);
  }

  /** Copies out the values at `address`. */
  packed(layout: FixedLayout, address: number): Packed {
    const { space, rows } = this.cells;
    const nulls = this.fields[SEEN] & Seen.nulls ? space.copyTo(allocateBytes(rows), this.nulls.byteOffset) : null;
    const words = space.copyTo(allocateInts(rows * WORDS[layout]), address);
    return { vector: fixedVector(layout, rows, nulls, words), badRows: this.badRows.sort((a, b) => a - b) };
  }
}
