import { cpSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openCatalog } from '../../src/catalog/open.js';
import { append, create, numbered, openForTest, scratchFolder, strayFiles, tablesIn, withCatalog } from './helpers.js';

const lockIn = (folder) =>
  join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.lock')),
  );

/** A closed database with the lock file that this process would write, but for `changes`. */
async function folderClaimedWith(changes) {
  const folder = scratchFolder();
  const [path, text] = await withCatalog({ folder }, () => [lockIn(folder), readFileSync(lockIn(folder), 'utf8')]);
  writeFileSync(path, changes ? JSON.stringify({ ...JSON.parse(text), ...changes }) : '');
  return folder;
}

async function expectFree(folder) {
  await withCatalog({ folder }, (catalog) => catalog.commit([create('t')]));
  expect(strayFiles(folder)).toEqual([]);
}

test('of several writers one gets the folder, and the others are told who has it', async () => {
  const folder = scratchFolder();
  const attempts = await Promise.allSettled([1, 2, 3].map(() => openCatalog({ folder })));
  const refusals = attempts.flatMap(({ reason }) => reason?.message ?? []);
  expect(refusals).toEqual(Array(2).fill(`The database ${folder} is locked by process ${process.pid}`));
  await attempts.find(({ value }) => value).value.close();
  await expectFree(folder);
});

test('a half-written lock holds nothing', async () => {
  await expectFree(await folderClaimedWith(undefined));
});

test.skipIf(!existsSync('/proc/self/stat'))("nor does a dead writer's whose id another process now has", async () => {
  await expectFree(await folderClaimedWith({ started: '1' }));
});

test('a copy of a locked folder is free', async () => {
  const [folder, copy] = [scratchFolder(), scratchFolder()];
  await openForTest({ folder });
  cpSync(folder, copy, { recursive: true });
  await expectFree(copy);
});

test('a writer on another system holds the folder while it renews its lock', async () => {
  const folder = await folderClaimedWith({ system: 'another', host: 'build-7', pid: 1 });
  await expect(openCatalog({ folder })).rejects.toThrow('locked by process 1 on build-7');
  const minuteAgo = new Date(Date.now() - 60_000);
  utimesSync(lockIn(folder), minuteAgo, minuteAgo);
  await expectFree(folder);
});

test('a writer that has lost its lock leaves the next one unharmed', async () => {
  const folder = scratchFolder();
  const first = await openForTest({ folder });
  await first.commit([create('t')]);
  rmSync(lockIn(folder));
  const second = await openForTest({ folder });
  await second.commit([append('t', numbered(2, 1))]);
  await expect(first.commit([append('t', numbered(1, 1))])).rejects.toThrow('no longer holds the database');
  expect(await withCatalog({ folder, readOnly: true }, tablesIn)).toEqual(new Map([['t', numbered(2, 1)]]));
});
