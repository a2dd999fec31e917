import type { PackedKeys } from '../../columns/keys.js';
import { Entries, type StateSize } from './entries.js';
import { RowIndex } from './row-index.js';

/** One entry for each distinct key. */
export class KeyedState extends Entries {
  private readonly index = new RowIndex(this);

  override get measure(): StateSize {
    const size = super.measure;
    return { ...size, bytes: size.bytes + this.index.bytes };
  }

  find(words: Int32Array, at: number): number {
    return this.index.find(words, at);
  }

  /** See `RowIndex.prefetch`. */
  expect(keys: PackedKeys): Int32Array {
    return this.index.prefetch(keys);
  }

  /** The key must be new. */
  override add(words: Int32Array, at: number, initial: number): number {
    const id = super.add(words, at, initial);
    this.index.add(id);
    return id;
  }

  override remove(id: number): void {
    this.index.remove(id);
    super.remove(id);
  }
}
