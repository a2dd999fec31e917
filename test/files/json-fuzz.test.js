import { expect, test } from 'vitest';
import { file, fuzz, mutate, outcomeOf, readInChunks } from './support.js';

const MARKS = [...'{}[]",:\\ \n-.e0u', 'é', '😀', '\t', '\r\n', 'null', '},{"a"'];
const KEYS = ['a', 'b', 'A', '__proto__', 'k"y', 'é', ''];

function randomValue(random, depth) {
  const { below, pick } = random;
  const list = (item) => Array.from({ length: below(3) }, item);
  return pick([
    () => null,
    () => below(2) === 0,
    () => below(2000) - 1000,
    () => (below(2000) - 1000) / 8,
    () => below(1000) * 10 ** (below(60) - 30),
    () => list(() => pick(MARKS)).join(''),
    () => `2025-0${1 + below(9)}-1${below(10)}`,
    () => (depth > 2 ? 0 : list(() => randomValue(random, depth + 1))),
    () => (depth > 2 ? 0 : randomObject(random, depth + 1)),
  ])();
}

function randomObject(random, depth) {
  return Object.fromEntries(KEYS.filter(() => random.chance(0.35)).map((key) => [key, randomValue(random, depth)]));
}

/** The objects that `JSON.parse` finds, or nothing if it refuses. */
function parsed(text, isArray) {
  try {
    const objects = isArray
      ? JSON.parse(text)
      : text
          .split('\n')
          .filter((line) => line.trim() !== '')
          .map((line) => JSON.parse(line));
    return objects.every((object) => object?.constructor === Object) ? objects : undefined;
  } catch {
    return undefined;
  }
}

function expectSameValue(text, value) {
  if (value === null || value === undefined) expect(text).toBe(null);
  else if (typeof value === 'string')
    expect(text).toBe(
      /^\d{4}-\d+-\d+$/.test(value) && text.length === 10 ? value.replace(/-(\d)\b/g, '-0$1') : value.toWellFormed(),
    );
  else if (typeof value === 'number') expect(Number(text) + 0).toBe(value + 0);
  else expect(JSON.parse(text)).toEqual(value);
}

test('any text gives the objects that JSON.parse finds or a clean error, wherever the chunks end', { timeout: 0 }, () =>
  fuzz(200, async (random) => {
    const objects = Array.from({ length: random.below(12) }, () => randomObject(random, 0));
    const isArray = random.chance(0.3);
    const clean = isArray
      ? JSON.stringify(objects, null, random.pick([0, 1]))
      : objects.map((object) => JSON.stringify(object)).join('\n');
    const text = random.chance(0.6) ? mutate(clean, MARKS, random) : clean;
    const path = file('fuzz.jsonl', text);
    const table = await outcomeOf(readInChunks(path, {}, 2 ** 20));
    expect(await outcomeOf(readInChunks(path, {}, 1 + random.below(80), random.pick([0, 2 ** 30])))).toEqual(table);

    const expected = parsed(text, isArray);
    if (!expected) {
      // Beyond JSON Lines, the reader takes objects that share a line or span several.
      const asArray = `[${text.replace(/\}\s*\{/g, '},{').replace(/^\s*\[(.*)\]\s*$/s, '$1')}]`;
      if (!parsed(asArray, true) && !/\]\s*\[/.test(text)) expect(table.error ?? text).toMatch(/line \d+: |no columns/);
    } else if (expected.length === 0) {
      expect(table.rows).toEqual([]);
    } else if (expected.every((object) => Object.keys(object).length === 0)) {
      expect(table.error).toMatch(/no columns/);
    } else {
      const names = table.columns.map((column) => column.replace(/ [A-Z]+(\(.*\))?$/, ''));
      expect(new Set(names)).toEqual(new Set(expected.flatMap(Object.keys).map((key) => key.toWellFormed())));
      expect(table.rows.length).toBe(expected.length);
      for (const [i, row] of table.rows.entries()) {
        const values = new Map(Object.entries(expected[i]).map(([key, value]) => [key.toWellFormed(), value]));
        for (const [j, cell] of row.entries()) expectSameValue(cell, values.get(names[j]));
      }
    }
  }),
);
