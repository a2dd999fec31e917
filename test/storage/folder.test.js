import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openCatalog } from '../../src/catalog/open.js';
import { duckRead } from './duckdb.js';
import {
  append,
  create,
  drop,
  FIELDS,
  filesUnder,
  numbered,
  openForTest,
  readAll,
  replace,
  scratchFolder,
  strayFiles,
  tableIn,
  tablesIn,
  withCatalog,
} from './helpers.js';

async function folderAfter(...statements) {
  const folder = join(scratchFolder(), 'new', 'db');
  await withCatalog({ folder }, async (catalog) => {
    for (const changes of statements) await catalog.commit(changes);
  });
  return folder;
}

const twoTables = () =>
  folderAfter([create('a'), append('a', numbered(0, 3)), create('b'), append('b', numbered(5, 1))]);
const dataFiles = (folder) => readdirSync(join(folder, 'data')).map((name) => join(folder, 'data', name));
const edit = (path, change) => writeFileSync(path, change(readFileSync(path, 'latin1')), 'latin1');

test('keeps any name inside the folder, and no temporary object', async () => {
  const names = [
    '../x',
    '/etc/x',
    'T',
    't',
    '',
    '.',
    'CON',
    '__proto__',
    'a\0\n"b',
    '中文',
    '\ud800',
    '\ud801',
    'x'.repeat(999),
  ];
  const changes = names.flatMap((name, i) => [create(name), append(name, numbered(i, 1))]);
  const folder = await folderAfter([...changes, create('scratch', FIELDS, true)]);
  expect(await withCatalog({ folder }, tablesIn)).toEqual(new Map(names.map((name, i) => [name, numbered(i, 1)])));
  expect(filesUnder(join(folder, '../..')).size).toBe(dataFiles(folder).length + 1);
});

test('refuses to store a type that it could not read back', async () => {
  const fields = [{ name: 'n', type: { kind: 'decimal', precision: 2, scale: 3 }, nullable: true }];
  await expect(folderAfter([create('t', fields)])).rejects.toThrow('DECIMAL(2, 3) cannot be stored');
});

test('small inserts leave few files, which DuckDB reads as the table', async () => {
  const rows = numbered(0, 63);
  const folder = await folderAfter([create('t')], ...rows.map((row) => [append('t', [row])]));
  expect(dataFiles(folder).length).toBeLessThanOrEqual(6);
  expect(await duckRead(join(folder, 'data/t-*.parquet'), FIELDS)).toEqual(rows);
  await withCatalog({ folder }, (catalog) => catalog.commit([drop('t')]));
  expect(dataFiles(folder)).toEqual([]);
});

test('an insert does not touch the large files of its table', async () => {
  const folder = await folderAfter([create('t'), append('t', numbered(0, 1000))]);
  const [large] = dataFiles(folder);
  writeFileSync(large, 'unreadable');
  await withCatalog({ folder }, (catalog) => catalog.commit([append('t', numbered(0, 1))]));
  expect(dataFiles(folder)).toEqual([large, expect.anything()]);
});

describe('damage', () => {
  test.each([
    ['cut', (path) => edit(path, (text) => text.slice(0, -1)), 'fails its checksum'],
    ['altered', (path) => edit(path, (text) => text.replace('row', 'cow')), 'fails its checksum'],
    ['missing', rmSync, 'no such file'],
  ])('a %s file is named, and the other tables still work', async (_, damage, cause) => {
    const folder = await twoTables();
    const [path] = dataFiles(folder);
    damage(path);
    for (const readOnly of [true, false]) {
      const catalog = await openForTest({ folder, readOnly });
      const { message } = await readAll(tableIn(catalog, 'a'), []).catch((error) => error);
      expect(message).toContain(path);
      expect(message).toContain(cause);
      expect(await readAll(tableIn(catalog, 'b'))).toEqual(numbered(5, 1));
      if (readOnly) continue;
      await catalog.commit([append('a', numbered(0, 3))]);
      await expect(readAll(tableIn(catalog, 'a'))).rejects.toThrow(cause);
      await catalog.commit([drop('a')]);
    }
  });

  test('is found in a file that was sound earlier in the session', async () => {
    const folder = await twoTables();
    const catalog = await openForTest({ folder });
    await tablesIn(catalog);
    edit(dataFiles(folder)[0], (text) => text.replace('row', 'cow'));
    await expect(tablesIn(catalog)).rejects.toThrow('fails its checksum');
  });

  test('an outdated catalog does not cost the newer files', async () => {
    const folder = await twoTables();
    const outdated = readFileSync(join(folder, 'catalog.json'));
    await withCatalog({ folder }, (catalog) => catalog.commit([replace('a', numbered(7, 1))]));
    const newer = dataFiles(folder);
    writeFileSync(join(folder, 'catalog.json'), outdated);
    await withCatalog({ folder }, (catalog) => catalog.commit([create('c'), append('c', numbered(0, 1))]));
    expect(dataFiles(folder)).toEqual([...newer, expect.stringContaining('000000000004')]);
  });
});

test.each([
  [
    'a newer format',
    (path) => edit(path, (text) => text.replace('"format": 1', '"format": 2')),
    'format 2, which is newer',
  ],
  [
    'an altered catalog',
    (path) => edit(path, (text) => text.replace('"INT"', '"DATE"')),
    'catalog.json is damaged: it fails its checksum',
  ],
  ['a cut catalog', (path) => edit(path, (text) => text.slice(0, 200)), 'catalog.json is damaged'],
  ["another program's catalog", (path) => writeFileSync(path, '{"format": 7}'), 'not the catalog of a setsql database'],
  ['files with no catalog', rmSync, "not a setsql database: it holds 'data'"],
])('refuses %s and leaves the folder untouched', async (_, change, message) => {
  const folder = await twoTables();
  writeFileSync(join(folder, 'data/a-00000000-000000000009.parquet'), 'left by a crash');
  change(join(folder, 'catalog.json'));
  const before = filesUnder(folder);
  for (const readOnly of [true, false]) await expect(openCatalog({ folder, readOnly })).rejects.toThrow(message);
  expect(filesUnder(folder)).toEqual(before);
});

test('refuses a path that cannot be a folder', async () => {
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, '');
  await expect(openCatalog({ folder: file })).rejects.toThrow('a file stands where a folder should be');
  await expect(openCatalog({ folder: join(file, 'a/b') })).rejects.toThrow('a file stands where a folder should be');
  await expect(openCatalog({ folder: '' })).rejects.toThrow('is empty');
  await expect(openCatalog({ folder: `${file}2`, readOnly: true })).rejects.toThrow('no such file or folder');
});

test("leaves the user's own files alone", async () => {
  const folder = await twoTables();
  mkdirSync(join(folder, 'data/old'));
  for (const name of ['notes.txt', 'data/mine.parquet']) writeFileSync(join(folder, name), '');
  await withCatalog({ folder }, (catalog) => catalog.commit([drop('a')]));
  expect(strayFiles(folder)).toEqual([join('data', 'mine.parquet'), 'notes.txt']);
});

describe('read-only', () => {
  test('writes nothing, and takes only temporary objects', async () => {
    const folder = await twoTables();
    const before = filesUnder(folder);
    const reader = await openForTest({ folder, readOnly: true });
    await expect(reader.commit([drop('a')])).rejects.toThrow('is open read-only');
    await reader.commit([create('mine', FIELDS, true)]);
    expect(filesUnder(folder)).toEqual(before);
  });

  test("outlasts the writer's removal of its files, and catches up between statements", async () => {
    const large = numbered(0, 40_000);
    const folder = await folderAfter([
      create('small'),
      append('small', numbered(0, 1)),
      create('large'),
      append('large', large),
    ]);
    const writer = await openForTest({ folder });
    const reader = await openForTest({ folder, readOnly: true });
    await reader.commit([create('mine', FIELDS, true)]);
    const snapshots = [reader, writer].flatMap((catalog) => [tableIn(catalog, 'small'), tableIn(catalog, 'large')]);
    await writer.commit([append('small', numbered(1, 1)), drop('large')]);
    expect(dataFiles(folder)).toHaveLength(1);
    await reader.refresh();
    expect(await tablesIn(reader)).toEqual(
      new Map([
        ['mine', []],
        ['small', numbered(0, 2)],
      ]),
    );
    const lastRows = await Promise.all(snapshots.map(async (table) => (await readAll(table)).at(-1)));
    expect(lastRows).toEqual([large[0], large.at(-1), large[0], large.at(-1)]);
  });
});
