import { type PresentValue, valueKey } from '../../types/value.js';
import { kept } from './arrival-log.js';

export interface Ranked<Payload> {
  readonly value: PresentValue;
  payload: Payload;
  /** Its index in the heap. */
  place: number;
}

/** Distinct values in a binary heap that knows where each one is, so that any is removed in logarithmic time. */
export class Ranking<Payload> {
  private readonly heap: Ranked<Payload>[] = [];
  private readonly entries = new Map<unknown, Ranked<Payload>>();

  constructor(private readonly beats: (a: PresentValue, b: PresentValue) => boolean) {}

  get size(): number {
    return this.heap.length;
  }

  get best(): Ranked<Payload> | undefined {
    return this.heap[0];
  }

  find(value: PresentValue): Ranked<Payload> | undefined {
    return this.entries.get(valueKey(value));
  }

  add(value: PresentValue, payload: Payload): Ranked<Payload> {
    const entry = { value: kept(value) as PresentValue, payload, place: this.heap.length };
    this.entries.set(valueKey(value), entry);
    this.heap.push(entry);
    this.settle(entry);
    return entry;
  }

  remove(entry: Ranked<Payload>): void {
    this.entries.delete(valueKey(entry.value));
    const last = this.heap.pop() as Ranked<Payload>;
    if (last === entry) return;
    last.place = entry.place;
    this.heap[last.place] = last;
    this.settle(last);
  }

  private settle(entry: Ranked<Payload>): void {
    const { heap, beats } = this;
    while (entry.place > 0 && beats(entry.value, heap[(entry.place - 1) >> 1].value)) {
      this.swap(entry, heap[(entry.place - 1) >> 1]);
    }
    for (let child = 2 * entry.place + 1; child < heap.length; child = 2 * entry.place + 1) {
      if (child + 1 < heap.length && beats(heap[child + 1].value, heap[child].value)) child++;
      if (!beats(heap[child].value, entry.value)) break;
      this.swap(entry, heap[child]);
    }
  }

  private swap(a: Ranked<Payload>, b: Ranked<Payload>): void {
    [a.place, b.place] = [b.place, a.place];
    this.heap[a.place] = a;
    this.heap[b.place] = b;
  }
}
