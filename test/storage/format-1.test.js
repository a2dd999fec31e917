import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sealed } from '../../src/catalog/folder/manifest.js';
import { SqlError } from '../../src/errors/sql-error.js';
import { Session } from '../../src/index.js';
import { randomFrom } from '../support/random.js';
import { EVERY_FIELD, EVERY_ROW } from './every-type.js';
import {
  append,
  create,
  drop,
  FIELDS,
  FUZZ_TIMEOUT,
  filesUnder,
  fuzzSeeds,
  mutated,
  numbered,
  openForTest,
  scratchFolder,
  tableIn,
  tablesIn,
  withCatalog,
} from './helpers.js';

// Every version must open this folder, which has a journal as a crash would leave it.
// It is never to be written again: a later format gets a fixture of its own.
const FIXTURE = join(import.meta.dirname, 'fixtures/format-1');

const TABLES = new Map([
  ['every type', EVERY_ROW],
  ['../Notes', numbered(0, 4)],
  ['../notes', numbered(9, 4)],
  ['empty', []],
]);

function copyOfFixture() {
  const folder = scratchFolder();
  cpSync(FIXTURE, folder, { recursive: true });
  return folder;
}

test('the format 1 folder opens with every type, value and kind of object', async () => {
  const catalog = await openForTest({ folder: FIXTURE, readOnly: true });
  expect(await tablesIn(catalog)).toEqual(TABLES);
  expect(tableIn(catalog, 'every type').fields).toEqual(EVERY_FIELD);
  expect(await tableIn(catalog, '../Notes').arrivals()).toEqual([
    { sequence: 2, rows: 2 },
    { sequence: 4, rows: 1 },
    { sequence: 6, rows: 1 },
  ]);
  expect(tableIn(catalog, 'late')).toMatchObject({ kind: 'view', dialect: 'spark', queryNames: ['id', 'note'] });
  expect(tableIn(catalog, 'export')).toEqual({
    kind: 'connector',
    name: 'export',
    temporary: false,
    fields: [],
    provider: 'csv',
    options: new Map([
      ['path', 'export.csv'],
      ['__proto__', 'x'],
    ]),
  });
  expect(tableIn(catalog, 'sink')).toMatchObject({
    fields: FIELDS,
    provider: undefined,
    options: new Map([['connector', 'blackhole']]),
  });
});

test('its view runs in the dialect that it was made in', async () => {
  const session = new Session({ db: FIXTURE, readOnly: true, dialect: 'flink' });
  const { rows } = await session.execute('SELECT * FROM late');
  await session.close();
  expect(rows.map(String)).toEqual(['2,row 2']);
});

test('it takes more rows', async () => {
  const folder = copyOfFixture();
  await withCatalog({ folder }, (catalog) => catalog.commit([append('every type', EVERY_ROW, EVERY_FIELD)]));
  expect(await withCatalog({ folder }, tablesIn)).toEqual(
    new Map([...TABLES, ['every type', [...EVERY_ROW, ...EVERY_ROW]]]),
  );
});

const ODD_VALUES = [
  null,
  true,
  -1,
  0,
  1,
  2.5,
  1e30,
  999_999_999_999,
  '',
  '../x',
  'view',
  'table',
  'connector',
  'DECIMAL(99, 0)',
  'INT',
  'VARCHAR',
  [],
  [[]],
  {},
];

/** A catalog with one member changed, removed or taken from elsewhere in it, and a checksum to match. */
function forged(text, random) {
  const { sha256: _, ...root } = JSON.parse(text);
  const placesIn = (node) =>
    Object.entries(node).flatMap(([key, value]) => [[node, key], ...(value instanceof Object ? placesIn(value) : [])]);
  const places = placesIn(root);
  const [node, key] = random.pick(places);
  const [donor] = random.pick(places.filter((place) => place[1] === key));
  node[key] = random.pick([undefined, structuredClone(donor[key]), random.pick(ODD_VALUES), random.pick(ODD_VALUES)]);
  return sealed(`${JSON.stringify(root).slice(0, -1)},\n`);
}

async function useFully(catalog) {
  const tables = await tablesIn(catalog);
  for (const table of catalog.list()) await table.arrivals?.();
  return tables;
}

async function writeToCopy(original, folder) {
  rmSync(folder, { recursive: true });
  cpSync(original, folder, { recursive: true });
  await withCatalog({ folder }, (catalog) =>
    catalog.commit([drop('../Notes'), create('new'), append('new', numbered(0, 1))]),
  );
  await withCatalog({ folder }, useFully);
}

test('a damaged folder gives its true rows or a clean error', { timeout: FUZZ_TIMEOUT }, async () => {
  const folder = copyOfFixture();
  const originals = [...filesUnder(folder)].map(([name, text]) => [join(folder, name), Buffer.from(text, 'latin1')]);
  const catalogPath = join(folder, 'catalog.json');
  const catalogText = readFileSync(catalogPath, 'utf8');
  const spare = scratchFolder();
  const outcomes = { read: 0, refused: 0 };
  const openFiles = () => readdirSync('/dev/fd').length;
  const openBefore = openFiles();
  for (const seed of fuzzSeeds(300)) {
    const random = randomFrom(seed);
    const [path, bytes] = seed % 3 === 0 ? random.pick(originals) : [catalogPath, Buffer.from(catalogText)];
    const isForged = seed % 3 === 2;
    writeFileSync(path, isForged ? forged(catalogText, random) : mutated(bytes, random));
    const outcome = await withCatalog({ folder, readOnly: true }, useFully).catch((error) => error);
    if (outcome instanceof Error) expect(outcome, `seed ${seed}`).toBeInstanceOf(SqlError);
    // Damage to the end of a journal can look like the half line that a crash leaves.
    else if (!isForged && !path.endsWith('.log')) expect(outcome, `seed ${seed}`).toEqual(TABLES);
    if (isForged && seed % 10 === 0)
      await writeToCopy(folder, spare).catch((error) => expect(error, `seed ${seed}`).toBeInstanceOf(SqlError));
    outcomes[outcome instanceof Error ? 'refused' : 'read']++;
    writeFileSync(path, bytes);
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(10);
  expect(openFiles(), 'a refused folder is closed again').toBeLessThanOrEqual(openBefore);
});
