import { createRequire } from 'node:module';
import { SqlError } from '../errors/sql-error.js';
import { collectGarbage } from './garbage.js';
import { memoryLimitError, sizeText } from './memory-limit.js';

/** Allowed on top of the limit: the heap's size says too little about anything smaller. */
const GRACE_BYTES = 64 * 1024 * 1024;
/** V8 ends the process when its heap is full, and a growing array needs room for a copy of itself. */
const SAFE_SHARE_OF_HEAP = 0.6;
const ROWS_BETWEEN_LOOKS = 16_384;

/** Accumulators such as LISTAGG's keep their values on the heap and cannot spill. This stops them in time. */
export class HeapGuard {
  private rows = 0;
  private usedAtStart: number | undefined;

  constructor(
    private readonly holder: string,
    private readonly memoryLimit: number,
  ) {}

  afterRows(rows: number): void {
    this.rows += rows;
    if (this.rows < ROWS_BETWEEN_LOOKS) return;
    this.rows = 0;
    if (!this.excess()) return;
    collectGarbage('major');
    const error = this.excess();
    if (error) throw error;
  }

  private excess(): SqlError | undefined {
    const v8: typeof import('node:v8') = createRequire(import.meta.url)('node:v8');
    const { used_heap_size: used, heap_size_limit: most } = v8.getHeapStatistics();
    this.usedAtStart ??= used;
    if (used - this.usedAtStart > this.memoryLimit + GRACE_BYTES)
      return memoryLimitError(this.holder, this.memoryLimit);
    if (used < most * SAFE_SHARE_OF_HEAP) return undefined;
    return new SqlError(
      'limit',
      `${this.holder} cannot spill to disk, and nears Node's heap limit of ${sizeText(most)}`,
      {
        hint: 'Raise it with NODE_OPTIONS=--max-old-space-size=MEGABYTES.',
      },
    );
  }
}
