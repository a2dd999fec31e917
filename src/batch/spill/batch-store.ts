import type { Batch } from '../../columns/batch.js';
import { isVariable } from '../../columns/vector.js';
import type { MemoryAccount } from './memory-account.js';
import { spillBatch } from './spilled-batch.js';

/** Batches kept for later: in memory while the budget allows, and on disk after that. */
export class BatchStore {
  rows = 0;
  spilled = false;
  private readonly items: (Batch | (() => Batch) | undefined)[] = [];
  /** Batches may be views of one buffer, which then counts once. */
  private readonly counted = new WeakSet<ArrayBufferLike>();

  constructor(private readonly memory: MemoryAccount) {}

  get count(): number {
    return this.items.length;
  }

  add(batch: Batch): void {
    const buffers = [...buffersOf(batch)].filter((buffer) => !this.counted.has(buffer));
    this.rows += batch.length;
    if (this.memory.tryHold(buffers.reduce((sum, buffer) => sum + buffer.byteLength, 0))) {
      for (const buffer of buffers) this.counted.add(buffer);
      this.items.push(batch);
    } else {
      this.spilled = true;
      this.items.push(spillBatch(batch, this.memory.file));
    }
  }

  read(index: number): Batch {
    const item = this.items[index];
    return typeof item === 'function' ? item() : (item as Batch);
  }

  /** Reads a batch for the last time, and lets go of it. */
  take(index: number): Batch {
    const batch = this.read(index);
    this.items[index] = undefined;
    return batch;
  }
}

function buffersOf({ columns }: Batch): Set<ArrayBufferLike> {
  const buffers = new Set<ArrayBufferLike>();
  for (const column of columns) {
    if (column.nulls) buffers.add(column.nulls.buffer);
    if (isVariable(column)) buffers.add(column.starts.buffer).add(column.ends.buffer).add(column.bytes.buffer);
    else buffers.add(column.words.buffer);
  }
  return buffers;
}
