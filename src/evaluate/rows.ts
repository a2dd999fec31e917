import type { Batch } from '../columns/batch.js';
import { gatherVector } from '../columns/gather.js';
import { allRows } from '../columns/rows.js';
import type { Vector } from '../columns/vector.js';

/** The rows of a batch that reach an expression. A column is gathered only once something reads it. */
export class Rows {
  readonly length: number;
  private readonly gathered: (Vector | undefined)[] = [];

  constructor(
    private readonly batch: Batch,
    private readonly selection?: Int32Array,
  ) {
    this.length = selection ? selection.length : batch.length;
  }

  column(position: number): Vector {
    if (!this.selection) return this.batch.columns[position];
    this.gathered[position] ??= gatherVector(this.batch.columns[position], this.selection);
    return this.gathered[position];
  }

  /** Narrows to some of these rows, given in ascending order. */
  keep(rows: Int32Array): Rows {
    if (rows.length === this.length) return this;
    const { selection } = this;
    if (!selection) return new Rows(this.batch, rows);
    return new Rows(this.batch, pick(selection, rows));
  }

  /** Where these rows are in the batch. */
  positions(): Int32Array {
    return this.selection ?? allRows(this.length);
  }
}

export function pick(values: Int32Array, rows: Int32Array): Int32Array {
  const picked = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked;
}

/** The rows whose mark is `wanted`, or with `matching` false, the others. */
export function rowsMarked(marks: Uint8Array, wanted: number, matching = true): Int32Array {
  const flip = matching ? 0 : 1;
  let count = 0;
  for (let row = 0; row < marks.length; row++) count += +(marks[row] === wanted) ^ flip;
  const rows = new Int32Array(count);
  // Writing every row and advancing by the test leaves the processor no branch to mispredict.
  for (let row = 0, at = 0; at < count; row++) {
    rows[at] = row;
    at += +(marks[row] === wanted) ^ flip;
  }
  return rows;
}
