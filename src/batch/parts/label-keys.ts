import { KeyTable } from '../../columns/key-table.js';
import { KEY_SIZE } from '../../columns/keys.js';
import { Scratch } from '../../columns/memory.js';
import type { Task } from '../../runtime/worker-pool.js';
import type { KeyRun } from './key-run.js';
import { entriesIn, partsOf, type Segment, type Share } from './share.js';

/** Up to this size, one table stays in the cache, and rows can stream past it instead of waiting in parts. */
export const SINGLE_TABLE_BYTES = 4 * 1024 * 1024;

/** Labels each entry of a run with its key's number in one table. `find` gives −1 to a key that is not there. */
export function labelRun({ entries, words }: KeyRun, keys: KeyTable, action: 'add' | 'find'): Int32Array {
  const labels = new Int32Array(entries);
  const adds = action === 'add';
  for (let entry = 0, at = 0; entry < entries; entry++, at += words[at + KEY_SIZE]) {
    labels[entry] = adds ? keys.add(words, at) : keys.find(words, at);
  }
  return labels;
}

/** Labels each entry with the position of the first entry of input 0 that has its key, or with −1. */
export const LABEL_KEYS: Task<Share<Int32Array, null>, void> = {
  name: 'labelKeys',
  run(share) {
    for (const { words, segments } of partsOf(share)) {
      const entries = entriesIn(segments.filter(({ run }) => run.input === 0));
      const labels = labelScratch.take(entries);
      table.resetOver(words, entries);
      for (const segment of segments) {
        if (segment.run.input === 0) addSegment(words, segment, labels);
        else findSegment(words, segment, labels);
      }
    }
  },
};

const table = new KeyTable();
const labelScratch = new Scratch();

function addSegment(words: Int32Array, segment: Segment<Int32Array>, labels: Int32Array): void {
  const { answers, firstEntry } = segment.run;
  for (let entry = segment.from, at = segment.at; entry < segment.to; entry++, at += words[at + KEY_SIZE]) {
    const known = table.size;
    const id = table.add(words, at);
    if (id === known) labels[id] = firstEntry + entry;
    answers[entry] = labels[id];
  }
}

function findSegment(words: Int32Array, segment: Segment<Int32Array>, labels: Int32Array): void {
  const { answers } = segment.run;
  for (let entry = segment.from, at = segment.at; entry < segment.to; entry++, at += words[at + KEY_SIZE]) {
    const id = table.find(words, at);
    answers[entry] = id < 0 ? -1 : labels[id];
  }
}
