import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { openCatalog } from '../../src/catalog/open.js';
import {
  append,
  create,
  numbered,
  openForTest,
  readAll,
  replace,
  scratchFolder,
  stopTimers,
  strayFiles,
  tableIn,
  withCatalog,
} from './helpers.js';

beforeEach(stopTimers);

const journalsIn = (folder) => readdirSync(folder).filter((name) => name.startsWith('journal-'));
const rowsIn = (folder, readOnly) => withCatalog({ folder, readOnly }, (catalog) => readAll(tableIn(catalog, 't')));

/** A writer whose table has three rows in files, and the rest in the journal. */
async function inBurst(count) {
  const folder = scratchFolder();
  const writer = await openForTest({ folder });
  await writer.commit([create('t')]);
  for (const row of numbered(0, count)) await writer.commit([append('t', [row])]);
  return { folder, writer };
}

/** The folder as a crash would leave it, with its journal of three lines changed. */
async function crashed(change) {
  const folder = scratchFolder();
  cpSync((await inBurst(6)).folder, folder, { recursive: true });
  const path = join(folder, journalsIn(folder)[0]);
  writeFileSync(path, change(readFileSync(path, 'utf8')));
  return { folder, path };
}

test('a burst of inserts goes to the journal, and into files at the first pause', async () => {
  const { folder, writer } = await inBurst(6);
  const reader = await openForTest({ folder, readOnly: true });
  await writer.commit([append('t', numbered(6, 1))]);
  await reader.refresh();
  expect(await readAll(tableIn(reader, 't'))).toEqual(numbered(0, 7));
  expect(journalsIn(folder)).toHaveLength(1);
  vi.runOnlyPendingTimers();
  await writer.commit([]);
  expect(journalsIn(folder)).toEqual([]);
  expect(await rowsIn(folder, true)).toEqual(numbered(0, 7));
});

test('a long burst does not make a long journal', async () => {
  const { folder } = await inBurst(510);
  expect(readFileSync(join(folder, journalsIn(folder)[0]), 'utf8').split('\n').length).toBeLessThan(10);
  expect(await rowsIn(folder, true)).toEqual(numbered(0, 510));
});

test('a journal does not outlive a statement that leaves the same tables as before it', async () => {
  const { folder, writer } = await inBurst(3);
  await writer.commit([replace('t', [])]);
  await writer.commit([append('t', numbered(0, 1))]);
  const [name] = journalsIn(folder);
  const journal = readFileSync(join(folder, name));
  await writer.commit([replace('t', [])]);
  writeFileSync(join(folder, name), journal);
  expect(await rowsIn(folder, true)).toEqual([]);
});

test.each([
  ['whole', (text) => text, 6],
  ['cut short', (text) => text.slice(0, -20), 5],
  ['with a block of zeros', (text) => `${text.slice(0, -20)}${'\0'.repeat(19)}\n`, 5],
])('a crash leaves the last line %s', async (_, change, rows) => {
  const { folder } = await crashed(change);
  expect(await rowsIn(folder, true)).toEqual(numbered(0, rows));
  expect(await rowsIn(folder, false)).toEqual(numbered(0, rows));
  expect(strayFiles(folder)).toEqual([]);
});

test.each([
  [(text) => text.replace('"line":3', '"line":4'), 'line 3 fails its checksum'],
  [(text) => text.replace('"line":1', '\0'), 'line 1 fails its checksum'],
  [(text) => text.slice(text.indexOf('\n') + 1), 'line 1 is missing'],
])('other damage is refused: %#', async (change, cause) => {
  const { folder, path } = await crashed(change);
  for (const readOnly of [true, false])
    await expect(openCatalog({ folder, readOnly })).rejects.toThrow(`${path} is damaged: ${cause}`);
});
