import { KeyTable } from '../../columns/key-table.js';
import { KEY_SIZE } from '../../columns/keys.js';
import { Scratch } from '../../columns/memory.js';
import type { Task } from '../../runtime/worker-pool.js';
import { entriesIn, partsOf, type Segment, type Share } from './share.js';

/** Both EXCEPT ALLs of inputs 0 and 1 at once. Answers come in as copies, and go out as copies the other lacks. */
export const COUNT_SURPLUS: Task<Share<Uint16Array, null>, void> = {
  name: 'countSurplus',
  run(share) {
    for (const { words, segments } of partsOf(share)) {
      const entries = entriesIn(segments);
      const ids = idScratch.take(entries);
      const balances = balanceScratch.take(entries).fill(0, 0, entries);
      table.resetOver(words, entries);
      segments.reduce((done, segment) => addToBalances(words, segment, balances, ids, done), 0);
      segments.reduce((done, segment) => keepSurplus(segment, balances, ids, done), 0);
    }
  },
};

const table = new KeyTable();
const idScratch = new Scratch();
/** For each key, its copies in input 0 less those in input 1. */
const balanceScratch = new Scratch();

const signOf = ({ run }: Segment<Uint16Array>): number => 1 - 2 * run.input;

function addToBalances(
  words: Int32Array,
  segment: Segment<Uint16Array>,
  balances: Int32Array,
  ids: Int32Array,
  done: number,
): number {
  const { answers } = segment.run;
  const sign = signOf(segment);
  for (let entry = segment.from, at = segment.at; entry < segment.to; entry++, at += words[at + KEY_SIZE]) {
    const id = table.add(words, at);
    balances[id] += Math.imul(sign, answers[entry]);
    ids[done++] = id;
  }
  return done;
}

function keepSurplus(segment: Segment<Uint16Array>, balances: Int32Array, ids: Int32Array, done: number): number {
  const { answers } = segment.run;
  const sign = signOf(segment);
  for (let entry = segment.from; entry < segment.to; entry++) {
    const id = ids[done++];
    const kept = Math.min(answers[entry], Math.max(Math.imul(sign, balances[id]), 0));
    answers[entry] = kept;
    balances[id] -= Math.imul(sign, kept);
  }
  return done;
}
