import type { PackedKeys } from '../../columns/keys.js';
import { Entries, type StateSize } from './entries.js';
import { NONE, type StateClock } from './expiry.js';
import { IntList } from './int-list.js';
import { RowIndex } from './row-index.js';

/** One entry for each copy of a row, so that each copy has its own cells and its own time to live. */
export class RowBag extends Entries {
  /** Leads to a row's newest copy. Absent if rows are never looked up. */
  private readonly index: RowIndex | undefined;
  /** The cells that link the copies of a row. */
  private readonly older: number;
  private readonly newer: number;
  private readonly leaving = new IntList();

  constructor(width: number, clock: StateClock | undefined, searchable: boolean) {
    super(searchable ? width + 2 : width, clock);
    this.index = searchable ? new RowIndex(this) : undefined;
    this.older = width;
    this.newer = width + 1;
  }

  override get measure(): StateSize {
    const size = super.measure;
    return { ...size, bytes: size.bytes + (this.index?.bytes ?? 0) };
  }

  /** The newest copy of a row, or `NONE`. */
  find(words: Int32Array, at: number): number {
    return this.index ? this.index.find(words, at) : NONE;
  }

  /** See `RowIndex.prefetch`. */
  expect(rows: PackedKeys): void {
    this.index?.prefetch(rows);
  }

  override add(words: Int32Array, at: number, initial: number): number {
    const id = super.add(words, at, initial);
    if (!this.index) return id;
    const twin = this.index.find(words, at);
    this.set(id, this.older, twin);
    this.set(id, this.newer, NONE);
    if (twin === NONE) {
      this.index.add(id);
    } else {
      this.set(twin, this.newer, id);
      this.index.replace(twin, id);
    }
    return id;
  }

  /** Takes a copy out of the bag, but keeps it readable until `sweep`: the step's output may still name it. */
  retire(id: number): void {
    this.unlink(id);
    this.leaving.push(id);
  }

  sweep(): void {
    for (const id of this.leaving.drain()) super.remove(id);
  }

  override remove(id: number): void {
    this.unlink(id);
    super.remove(id);
  }

  private unlink(id: number): void {
    if (!this.index) return;
    const older = this.get(id, this.older);
    const newer = this.get(id, this.newer);
    if (older !== NONE) this.set(older, this.newer, newer);
    if (newer !== NONE) this.set(newer, this.older, older);
    else if (older !== NONE) this.index.replace(id, older);
    else this.index.remove(id);
  }
}
