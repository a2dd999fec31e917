import { expect, test } from 'vitest';
import { batchOf, rowsOf } from '../../src/columns/batch.js';
import { pairRows } from '../../src/session/diff/pair-rows.js';
import { INT } from '../../src/types/sql-type.js';

const SIDES_BY_KEY = ['01', '0', '001', '01', '00', '000011', '1', '011', '01'];
const ROWS = SIDES_BY_KEY.flatMap((sides, key) => [...sides].map((side, i) => [key, i, Number(side)]));

test.each([1, 2, 3, 4, 5, 7, 99])('pairs do not depend on where batches of %i rows end', async (size) => {
  async function* batches() {
    for (let at = 0; at < ROWS.length; at += size) yield batchOf([INT, INT, INT], ROWS.slice(at, at + size));
  }
  const found = SIDES_BY_KEY.map(() => '');
  for await (const { batch, entries } of pairRows(batches(), { key: [0], nearness: [] })) {
    for (const { row, side } of entries) found[rowsOf(batch)[row][0]] += side ?? 'pair';
  }
  expect(found).toEqual(SIDES_BY_KEY.map((sides) => (sides === '01' ? 'pair' : sides)));
});
