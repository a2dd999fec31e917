import { BATCH_ROWS, type Batch, batchOf, type ChangeBatch, INSERT, isRetraction, rowsOf } from '../columns/batch.js';
import type { RowsOutcome } from '../session/outcome.js';
import type { SqlType } from '../types/sql-type.js';
import { type Value, valueKey } from '../types/value.js';
import { readInSlices } from './cells.js';
import type { RenderContext } from './renderer.js';

const keyOf = (row: readonly Value[]): string =>
  JSON.stringify(row.map((value) => (value === null ? null : String(valueKey(value)))));

/** The rows that a changelog has added and not taken back, in the order they came. The earliest copies stay. */
export class FoldedTable {
  /** Grows with each change. */
  version = 0;
  private readonly rows = new Set<readonly Value[]>();
  private readonly copies = new Map<string, (readonly Value[])[]>();
  private readonly types: readonly SqlType[];

  constructor(readonly changelog: RowsOutcome) {
    this.types = changelog.columns.map(({ type }) => type);
  }

  get size(): number {
    return this.rows.size;
  }

  /** Reads the changelog to its end, and gives the table that is left. */
  async fold(context: RenderContext): Promise<RowsOutcome> {
    for await (const slice of readInSlices(this.changelog.batches, context)) this.apply(slice);
    return { ...this.changelog, changelog: false, batches: readInSlices(this.batches(), context) };
  }

  private apply(changes: ChangeBatch): void {
    this.version++;
    for (const [i, row] of rowsOf(changes).entries()) {
      const key = keyOf(row);
      const copies = this.copies.get(key) ?? [];
      if (isRetraction(changes.ops?.[i] ?? INSERT)) {
        this.rows.delete(copies.pop() ?? row);
      } else {
        this.rows.add(row);
        copies.push(row);
      }
      if (copies.length > 0) this.copies.set(key, copies);
      else this.copies.delete(key);
    }
  }

  /** The rows from `start` up to `end`, which count as in `Array.slice`. */
  *batches(start?: number, end?: number): Generator<Batch> {
    const rows = [...this.rows].slice(start, end);
    for (let at = 0; at < rows.length; at += BATCH_ROWS) yield batchOf(this.types, rows.slice(at, at + BATCH_ROWS));
  }
}
