import { Family } from '../cells/shape.js';
import type { Chunk } from '../text/chunk.js';
import { MAX_CELLS } from '../text/split.js';
import type { FieldScanner } from './fields.js';

const [ROWS, REWRITTEN] = [8, 9];
const NO_QUOTE = 256;
const SKEW = 8;

/** `RowTable` of `columns/wasm/split-rows.ts`: the rows found so far, by the kernel or from here. */
export class RowTable {
  /** Column after column, so that parsing one reads memory in order. */
  private readonly bounds: Int32Array;
  readonly rowStarts: Int32Array;
  /** For each column, the `Family` bits that its quoting leaves open. */
  readonly families: Uint8Array;
  readonly capacity: number;
  rows = 0;
  private readonly shared: Int32Array;

  constructor(
    { length }: Chunk,
    private readonly fields: FieldScanner,
    readonly width: number,
    keepsBlanks: boolean,
  ) {
    const { space } = fields.loaded;
    // A size that is no round number keeps the columns from competing for the same lines of the cache.
    this.capacity = Math.min(Math.ceil(MAX_CELLS / width), length + 1) | SKEW;
    // Only the pages that rows reach are ever touched.
    this.bounds = space.intsAt(space.reserve(8 * width * this.capacity), 2 * width * this.capacity);
    this.rowStarts = space.intsAt(space.reserve(4 * this.capacity), this.capacity);
    this.families = space.bytesAt(space.reserve(width), width).fill(Family.any);
    const quote = fields.quote < 0 ? NO_QUOTE : fields.quote;
    const layout = [fields.bytes.byteOffset, length, fields.delimiter[0], quote, width];
    const table = Int32Array.of(
      ...layout,
      this.bounds.byteOffset,
      this.rowStarts.byteOffset,
      this.capacity,
      0,
      0,
      keepsBlanks ? this.families.byteOffset : 0,
    );
    this.shared = space.intsAt(space.put(table), table.length);
  }

  /** Sets a cell of the row that is being added. */
  set(column: number, start: number, end: number): void {
    const cell = 2 * (column * this.capacity + this.rows);
    this.bounds[cell] = start;
    this.bounds[cell + 1] = end;
  }

  /** Each row's start and end. */
  boundsOf(column: number): Int32Array {
    return this.bounds.subarray(2 * column * this.capacity, 2 * (column * this.capacity + this.rows));
  }

  /** Takes rows from `from` on while they are ordinary, and gives the start of the first that is not. */
  addPlainRows(from: number): number {
    const { shared } = this;
    const { loaded } = this.fields;
    shared[ROWS] = this.rows;
    shared[REWRITTEN] = loaded.rewritten;
    const next = loaded.space.kernels.splitRows(shared.byteOffset, from);
    this.rows = shared[ROWS];
    loaded.rewritten = shared[REWRITTEN];
    return next;
  }
}
