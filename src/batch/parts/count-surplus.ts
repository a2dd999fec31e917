import { Scratch } from '../../columns/memory.js';
import { combineCopies } from '../../plan/set-counting.js';
import type { Task } from '../../runtime/worker-pool.js';
import { addCopies, keepEarliest } from './copies.js';
import { matchedParts, type Share } from './share.js';

/** Both EXCEPT ALLs of inputs 0 and 1 at once. Answers come in as copies, and go out as copies the other lacks. */
export const COUNT_SURPLUS: Task<Share<Uint16Array, null>, void> = {
  name: 'countSurplus',
  run(share) {
    for (const { ids, keyCount, segments } of matchedParts(share, 2)) {
      const counts = scratches.map((scratch) => scratch.takeZeros(keyCount + 1));
      for (const segment of segments) addCopies(segment, ids, share.answers, counts[segment.input]);
      subtractBothWays(counts[0], counts[1]);
      for (const segment of segments) keepEarliest(segment, ids, share.answers, counts[segment.input]);
    }
  },
};

const scratches = [new Scratch(), new Scratch()];

function subtractBothWays(left: Int32Array, right: Int32Array): void {
  for (let i = 0; i < left.length; i++) {
    const m = left[i];
    left[i] = combineCopies('except', true, m, right[i]);
    right[i] = combineCopies('except', true, right[i], m);
  }
}
