import { expect, test } from 'vitest';
import { batchOf, rowsOf } from '../../src/columns/batch.js';
import { Engine } from '../../src/session/engine.js';
import { numbered } from '../../src/stream/changes.js';
import { Dataflow } from '../../src/stream/dataflow.js';
import { NONE } from '../../src/stream/state/expiry.js';
import { KeyedState } from '../../src/stream/state/keyed-state.js';
import { packRows } from '../../src/stream/state/packing.js';
import { INT, STRING } from '../../src/types/sql-type.js';
import { randomFrom } from '../support/random.js';

test('keyed state agrees with a Map as it grows, expires and shrinks', () => {
  const random = randomFrom(1);
  const clock = { ttl: 50, now: 0 };
  const state = new KeyedState(1, clock);
  const model = new Map();
  for (const keys of [3000, 40, 3000, 3]) {
    for (let round = 0; round < 80; round++) {
      clock.now++;
      state.expire((id) => state.remove(id));
      for (const [text, { written }] of model) if (written + clock.ttl <= clock.now) model.delete(text);
      const texts = Array.from({ length: 60 }, () => `${random.below(keys)}`).map((text) =>
        text.repeat(1 + (text % 30)),
      );
      const { words, starts } = packRows(
        batchOf(
          [STRING],
          texts.map((text) => [text]),
        ),
      );
      for (const [row, text] of texts.entries()) {
        let id = state.find(words, starts[row]);
        expect(id).toBe(model.get(text)?.id ?? NONE);
        if (id !== NONE && random.chance(0.3)) {
          state.remove(id);
          model.delete(text);
          continue;
        }
        if (id === NONE) id = state.add(words, starts[row], 0);
        else state.touch(id);
        model.set(text, { id, written: clock.now });
      }
    }
    const ids = Int32Array.from(model.values(), ({ id }) => id);
    expect(rowsOf({ length: ids.length, columns: state.unpack(['text'], ids) }).flat()).toEqual([...model.keys()]);
    expect(state.size).toBe(model.size);
  }
  expect(state.overflow.words.length).toBeLessThan(1000);
});

/** The most rows that any operator gives for one more row of `r`, once `l` and `r` have 500 each. */
async function widestStep(query, row) {
  const engine = await Engine.open({ threads: 1 });
  for (const sql of ['CREATE TABLE l(x INT)', 'CREATE TABLE r(x INT)', query]) await engine.run(sql);
  const options = { ttl: 0, now: () => 0, memoryLimit: 2 ** 30, tablesChange: true };
  const dataflow = new Dataflow(engine.optimize(engine.lastQuery.plan), options);
  await engine.close();
  const push = (name, values) => {
    const feed = dataflow.feeds.find(({ source }) => source.name === name);
    const batch = batchOf(
      [INT],
      values.map((value) => [value]),
    );
    return feed
      ? [...dataflow.push(feed, numbered({ ...batch, columns: batch.columns.slice(0, feed.positions.length) }))]
      : [];
  };
  const numbers = Array.from({ length: 500 }, (_, i) => i);
  push('r', numbers);
  push(
    'l',
    numbers.map((number) => 2 * number),
  );

  let widest = 0;
  for (const { operator } of dataflow.nodes) {
    // A join's candidates are its work, whether or not they end up in its result.
    const counted = operator.candidates ? [operator.candidates, 'drain'] : [operator, 'step'];
    const original = counted[0][counted[1]].bind(counted[0]);
    if (!operator.state) continue;
    counted[0][counted[1]] = (...args) => {
      const result = original(...args);
      widest = Math.max(widest, result?.length ?? 0);
      return result;
    };
  }
  push('r', [row]);
  return widest;
}

test.each([
  ['SELECT x FROM l WHERE x IN (SELECT x FROM r)', 600],
  ['SELECT x FROM l WHERE x NOT IN (SELECT x FROM r)', 600],
  ['SELECT x FROM l WHERE x > (SELECT AVG(x) FROM r)', 2000],
  ['SELECT x FROM l WHERE x = (SELECT MAX(x) FROM r)', 504],
  ['SELECT x FROM l WHERE x <= (SELECT COUNT(*) FROM r) + 1', 0],
  ['SELECT x FROM l WHERE x > ALL (SELECT x FROM r)', 504],
  ['SELECT x FROM l WHERE EXISTS (SELECT 1 FROM r WHERE r.x > l.x)', 504],
  ['SELECT l.x FROM l JOIN r ON l.x < r.x', 3],
  ['SELECT x FROM r ORDER BY x LIMIT 100 OFFSET 100', -1],
])('a change visits only the rows that it touches: %s', async (query, row) => {
  const widest = await widestStep(query, row);
  expect(widest).toBeGreaterThan(0);
  expect(widest).toBeLessThan(10);
});
