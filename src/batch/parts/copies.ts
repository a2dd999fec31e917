import type { Segment } from './share.js';

// Counts are indexed by a key's number plus one. Keys that were not found land in place 0, which saves a branch.

export function addCopies(
  { firstEntry, from, to }: Segment,
  ids: Int32Array,
  answers: Uint16Array,
  counts: Int32Array,
): void {
  for (let i = from, entry = firstEntry; i < to; i++, entry++) counts[ids[i] + 1] += answers[entry];
}

/** Cuts each entry's copies down to what is left of its key's quota. */
export function keepEarliest(
  { firstEntry, from, to }: Segment,
  ids: Int32Array,
  answers: Uint16Array,
  quotas: Int32Array,
): void {
  for (let i = from, entry = firstEntry; i < to; i++, entry++) {
    const key = ids[i] + 1;
    const quota = quotas[key];
    const rest = (quota - answers[entry]) | 0;
    // The greater of `rest` and 0, with no branch to mispredict.
    const left = rest & ~(rest >> 31);
    answers[entry] = quota - left;
    quotas[key] = left;
  }
}
