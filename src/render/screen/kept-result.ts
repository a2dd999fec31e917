import { type Batch, sliceBatch } from '../../columns/batch.js';
import type { RowsOutcome } from '../../session/outcome.js';
import { displayRows, readInSlices, type TextRow } from '../cells.js';
import type { RenderContext } from '../renderer.js';
import { type Ends, rowsAtEachEnd } from './glimpse.js';

const MOST_KEPT_CELLS = 5_000_000;
/** Up to this many rows are shown whole on any screen, since scrolling back a little beats a pager. */
const FEW_ROWS = 40;

/** A result that has been read to its end. It holds its last rows, and from its start as many as are worth paging. */
export class KeptResult {
  count = 0;
  keptCount = 0;
  private readonly kept: Batch[] = [];
  private readonly latest: Batch[] = [];

  private constructor(private readonly result: RowsOutcome) {}

  static async read(result: RowsOutcome, context: RenderContext): Promise<KeptResult> {
    const kept = new KeptResult(result);
    for await (const slice of readInSlices(result.batches, context)) kept.add(slice);
    return kept;
  }

  ends(height: number): Ends {
    const { count } = this;
    const perEnd = rowsAtEachEnd(height);
    if (count <= Math.max(FEW_ROWS, height - 8)) return { first: this.firstRows(count), last: [], count };
    return { first: this.firstRows(perEnd), last: this.lastRows(perEnd), count };
  }

  /** The rows that were kept, to be read again. */
  replay(context: RenderContext): RowsOutcome {
    return { ...this.result, batches: readInSlices(this.kept, context) };
  }

  private add(slice: Batch): void {
    this.count += slice.length;
    if (this.keptCount * slice.columns.length < MOST_KEPT_CELLS) {
      this.kept.push(slice);
      this.keptCount += slice.length;
    }
    // No slice is empty, so this many slices hold enough rows.
    if (this.latest.push(slice) > FEW_ROWS) this.latest.shift();
  }

  private firstRows(count: number): TextRow[] {
    const rows: TextRow[] = [];
    for (const batch of this.kept) {
      if (rows.length === count) break;
      rows.push(...displayRows(sliceBatch(batch, 0, Math.min(batch.length, count - rows.length)), this.result));
    }
    return rows;
  }

  private lastRows(count: number): TextRow[] {
    const rows: TextRow[] = [];
    for (const batch of this.latest.toReversed()) {
      const start = Math.max(batch.length - (count - rows.length), 0);
      rows.unshift(...displayRows(sliceBatch(batch, start, batch.length), this.result));
    }
    return rows;
  }
}
