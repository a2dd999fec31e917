import { Scratch } from '../../columns/memory.js';
import type { Task } from '../../runtime/worker-pool.js';
import { matchedParts, type Segment, type Share } from './share.js';

/** Labels each entry with the position of the first entry of input 0 that has its key, or with −1. */
export const LABEL_KEYS: Task<Share<Int32Array, null>, void> = {
  name: 'labelKeys',
  run(share) {
    for (const { ids, keyCount, segments } of matchedParts(share, 1)) {
      // Indexed by a key's number plus one, so that place 0 answers for keys that were not found.
      const labels = labelScratch.take(keyCount + 1);
      labels[0] = -1;
      for (const segment of segments.toReversed()) if (segment.input === 0) offerLabels(segment, ids, labels);
      for (const segment of segments) readLabels(segment, ids, labels, share.answers);
    }
  },
};

const labelScratch = new Scratch();

/** Goes backwards, so that a key's first entry has the last word. */
function offerLabels({ firstEntry, from, to }: Segment, ids: Int32Array, labels: Int32Array): void {
  const shift = firstEntry - from;
  for (let i = to - 1; i >= from; i--) labels[ids[i] + 1] = shift + i;
}

function readLabels({ firstEntry, from, to }: Segment, ids: Int32Array, labels: Int32Array, answers: Int32Array): void {
  for (let i = from, entry = firstEntry; i < to; i++, entry++) answers[entry] = labels[ids[i] + 1];
}
