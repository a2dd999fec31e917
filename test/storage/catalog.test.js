import { describe, expect, test } from 'vitest';
import { openCatalog } from '../../src/catalog/open.js';
import { sliceBatch } from '../../src/columns/batch.js';
import {
  append,
  batchesOf,
  batchFor,
  context,
  create,
  drop,
  FIELDS,
  named,
  numbered,
  openForTest,
  readAll,
  replace,
  scratchFolder,
  tableIn,
} from './helpers.js';

describe.each([
  ['in memory', () => openCatalog({})],
  ['in a folder', () => openForTest({ folder: scratchFolder() })],
])('a catalog %s', (_, open) => {
  test('finds names in any case, temporary ones first', async () => {
    const catalog = await open();
    await catalog.commit([create('T'), create('t', FIELDS, true), create('t'), create('__proto__')]);
    expect(catalog.find('T').map(({ name, temporary }) => [name, temporary])).toEqual([
      ['t', true],
      ['T', false],
      ['t', false],
    ]);
    expect(catalog.list()).toHaveLength(4);
  });

  test('applies none of a commit that fails', async () => {
    const catalog = await open();
    await catalog.commit([create('t'), append('t', numbered(0, 2))]);
    async function* failing() {
      yield batchFor(FIELDS, numbered(2, 1));
      throw new Error('the query failed');
    }
    const changes = [create('u'), replace('t', []), { kind: 'append', target: named('t'), rows: failing() }];
    await expect(catalog.commit(changes)).rejects.toThrow('the query failed');
    await expect(catalog.commit([drop('t'), drop('t')])).rejects.toThrow("no table or view named 't'");
    await expect(catalog.commit([create('t')])).rejects.toThrow('already exists');
    expect(catalog.list().map(({ name }) => name)).toEqual(['t']);
    expect(await readAll(tableIn(catalog, 't'))).toEqual(numbered(0, 2));
  });

  test('keeps a snapshot readable through later commits', async () => {
    const catalog = await open();
    await catalog.commit([create('t'), append('t', numbered(0, 3))]);
    const before = tableIn(catalog, 't');
    await catalog.commit([{ kind: 'append', target: before, rows: before.scan([0, 1], context) }]);
    const doubled = tableIn(catalog, 't');
    await catalog.commit([drop('t')]);
    expect(await readAll(before)).toEqual(numbered(0, 3));
    expect(await readAll(doubled, [0])).toEqual([[0], [1], [2], [0], [1], [2]]);
  });

  test('merges small appends and remembers the order of arrival', async () => {
    const catalog = await open();
    await catalog.commit([create('a'), create('b')]);
    const rows = numbered(0, 90);
    await Promise.all(rows.map((row, i) => catalog.commit([append(i % 3 === 2 ? 'b' : 'a', [row])])));
    const a = tableIn(catalog, 'a');
    expect(await readAll(a)).toEqual(rows.filter((_, i) => i % 3 !== 2));
    expect((await batchesOf(a)).length).toBeLessThan(7);
    expect(await a.arrivals()).toEqual(Array.from({ length: 30 }, (_, i) => ({ sequence: 2 * i + 1, rows: 2 })));
  });
});

test('a few rows do not keep a large buffer alive', async () => {
  const catalog = await openCatalog({});
  const few = sliceBatch(batchFor(FIELDS, numbered(0, 5000)), 10, 12);
  await catalog.commit([create('t'), { kind: 'append', target: named('t'), rows: [few] }]);
  const [stored] = await batchesOf(tableIn(catalog, 't'));
  expect(stored.columns[1].bytes.buffer.byteLength).toBe('row 10row 11'.length);
});
