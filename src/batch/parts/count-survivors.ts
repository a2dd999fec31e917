import { KeyTable } from '../../columns/key-table.js';
import { KEY_SIZE } from '../../columns/keys.js';
import { Scratch } from '../../columns/memory.js';
import type { SetOperator } from '../../plan/nodes.js';
import { combineCopies } from '../../plan/set-counting.js';
import type { Task } from '../../runtime/worker-pool.js';
import { entriesIn, type Part, partsOf, type Segment, type Share } from './share.js';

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
    for (const part of partsOf(share)) countPart(part, share.rule);
  },
};

// Each distinct key has three counters side by side, so that one cache line holds them.
/** Its copies in the result so far. */
const RESULT = 0;
/** Its copies in the input that is being read. */
const CURRENT = 1;
/** How many of the other inputs had it. */
const INPUTS = 2;
const COUNTERS = 3;

const table = new KeyTable();
const counterScratch = new Scratch();
const idScratch = new Scratch();
const touchedScratch = new Scratch();

function countPart({ words, segments }: Part<Uint16Array>, rule: SetRule): void {
  const own = segments.filter(({ run }) => run.input === 0);
  const entries = entriesIn(own);
  const ids = idScratch.take(entries);
  const counters = counterScratch.take(COUNTERS * entries).fill(0, 0, COUNTERS * entries);
  table.resetOver(words, entries);
  let done = 0;
  for (const segment of own) done = addOwn(words, segment, counters, ids, done);

  // Only the keys that an input has are folded after it, so that thousands of small inputs stay cheap.
  const touched = touchedScratch.take(table.size);
  let count = 0;
  for (let i = own.length; i < segments.length; i++) {
    count = countOther(words, segments[i], counters, touched, count);
    if (i + 1 < segments.length && segments[i + 1].run.input === segments[i].run.input) continue;
    foldInput(counters, touched, count, rule);
    count = 0;
  }
  foldAbsences(counters, table.size, rule);

  done = 0;
  for (const segment of own) done = keepEarliest(segment, counters, ids, done);
}

function addOwn(
  words: Int32Array,
  segment: Segment<Uint16Array>,
  counters: Int32Array,
  ids: Int32Array,
  done: number,
): number {
  const { answers } = segment.run;
  for (let entry = segment.from, at = segment.at; entry < segment.to; entry++, at += words[at + KEY_SIZE]) {
    const id = table.add(words, at);
    counters[COUNTERS * id + RESULT] += answers[entry];
    ids[done++] = id;
  }
  return done;
}

function countOther(
  words: Int32Array,
  segment: Segment<Uint16Array>,
  counters: Int32Array,
  touched: Int32Array,
  count: number,
): number {
  const { answers } = segment.run;
  for (let entry = segment.from, at = segment.at; entry < segment.to; entry++, at += words[at + KEY_SIZE]) {
    const id = table.find(words, at);
    if (id < 0) continue;
    if (counters[COUNTERS * id + CURRENT] === 0) touched[count++] = id;
    counters[COUNTERS * id + CURRENT] += answers[entry];
  }
  return count;
}

function foldInput(counters: Int32Array, touched: Int32Array, count: number, { operator, all }: SetRule): void {
  for (let i = 0; i < count; i++) {
    const at = COUNTERS * touched[i];
    counters[at + RESULT] = combineCopies(operator, all, counters[at + RESULT], counters[at + CURRENT]);
    counters[at + CURRENT] = 0;
    counters[at + INPUTS]++;
  }
}

/** Folding in no copies once does as much as doing so for every input that lacks the key. */
function foldAbsences(counters: Int32Array, keys: number, { operator, all, others }: SetRule): void {
  for (let at = 0; at < COUNTERS * keys; at += COUNTERS) {
    if (others > 0 && counters[at + INPUTS] === others) continue;
    counters[at + RESULT] = combineCopies(operator, all, counters[at + RESULT], 0);
  }
}

function keepEarliest(
  { run, from, to }: Segment<Uint16Array>,
  counters: Int32Array,
  ids: Int32Array,
  done: number,
): number {
  const { answers } = run;
  for (let entry = from; entry < to; entry++) {
    const at = COUNTERS * ids[done++] + RESULT;
    const kept = Math.min(answers[entry], counters[at]);
    answers[entry] = kept;
    counters[at] -= kept;
  }
  return done;
}
