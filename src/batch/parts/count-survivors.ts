import { Scratch } from '../../columns/memory.js';
import type { SetOperator } from '../../plan/nodes.js';
import { combineCopies } from '../../plan/set-counting.js';
import type { Task } from '../../runtime/worker-pool.js';
import { addCopies, keepEarliest } from './copies.js';
import { matchedParts, type Part, type Share } from './share.js';

export interface SetRule {
  readonly operator: SetOperator;
  readonly all: boolean;
  /** How many inputs there are after input 0, whose rows are the ones that can survive. */
  readonly others: number;
}

/** Each entry's answer comes in as its number of copies. For input 0, it goes out as the number that survive. */
export const COUNT_SURVIVORS: Task<Share<Uint16Array, SetRule>, void> = {
  name: 'countSurvivors',
  run(share) {
    for (const part of matchedParts(share, 1)) countPart(part, share.answers, share.rule);
  },
};

const resultScratch = new Scratch();
const otherScratch = new Scratch();

function countPart({ ids, keyCount, segments }: Part, answers: Uint16Array, { operator, all, others }: SetRule): void {
  const result = resultScratch.takeZeros(keyCount + 1);
  const other = otherScratch.takeZeros(keyCount + 1);
  const own = segments.filter(({ input }) => input === 0);
  for (const segment of own) addCopies(segment, ids, answers, result);
  // Taking several inputs away is taking their sum away, so EXCEPT folds once however many there are.
  let folded = 0;
  for (let i = own.length; i < segments.length; i++) {
    addCopies(segments[i], ids, answers, other);
    if (operator !== 'intersect' || segments[i + 1]?.input === segments[i].input) continue;
    fold(result, other, operator, all);
    folded++;
  }
  if (operator !== 'intersect' || folded < others) fold(result, other, operator, all);
  for (const segment of own) keepEarliest(segment, ids, answers, result);
}

/** Leaves `other` empty, for the next input. */
function fold(result: Int32Array, other: Int32Array, operator: SetOperator, all: boolean): void {
  for (let i = 0; i < result.length; i++) {
    result[i] = combineCopies(operator, all, result[i], other[i]);
    other[i] = 0;
  }
}
