import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { isLockFile } from '../../src/catalog/folder/layout.js';
import { openCatalog } from '../../src/catalog/open.js';
import { SqlError } from '../../src/errors/sql-error.js';
import {
  append,
  create,
  drop,
  numbered,
  replace,
  scratchFolder,
  stopTimers,
  strayFiles,
  tablesIn,
  withCatalog,
} from './helpers.js';
import { disk, failingDisk, PowerCutModel, watchDisk } from './watched-disk.js';

beforeEach(watchDisk);
beforeEach(stopTimers);

const STATEMENTS = [
  [create('a'), append('a', numbered(0, 1))],
  [append('a', numbered(1, 1))],
  [create('b'), append('b', numbered(10, 3)), append('a', numbered(2, 1))],
  [replace('a', numbered(20, 2))],
  // From here on appends are a burst, and go to the journal.
  [append('a', numbered(30, 1))],
  [append('b', numbered(31, 1)), append('a', numbered(32, 2))],
  [drop('b')],
  [append('a', numbered(34, 1))],
];

/** The tables after 0, 1, 2… statements. */
const STATES = await withCatalog({}, async (catalog) => {
  const states = [await tablesIn(catalog)];
  for (const changes of STATEMENTS) states.push(await catalog.commit(changes).then(() => tablesIn(catalog)));
  return states;
});

async function reopened(folder) {
  disk.watcher = undefined;
  const tables = await withCatalog({ folder }, tablesIn);
  expect(strayFiles(folder)).toEqual([]);
  return tables;
}

/** Runs the statements up to the first that fails, on a disk that fails at each call in turn. */
async function atEveryCall(failingCalls, check) {
  const root = scratchFolder();
  for (let first = 1; ; first++) {
    const run = { folder: join(root, String(first)), done: 0 };
    const watcher = failingDisk(first, first + failingCalls - 1);
    disk.watcher = watcher;
    try {
      run.catalog = await openCatalog({ folder: run.folder });
      for (const changes of STATEMENTS) await run.catalog.commit(changes).then(() => run.done++);
    } catch (error) {
      expect(error).toBeInstanceOf(SqlError);
      expect(error.message).toContain('the disk is full');
      run.error = error;
    }
    if (!run.error) await run.catalog.close();
    if (watcher.calls < first) return expect(first).toBeGreaterThan(90);
    await check(run);
  }
}

test('a statement that meets one fault changes nothing, and the session goes on', async () => {
  await atEveryCall(1, async ({ folder, catalog, done }) => {
    if (!catalog) return expect(await reopened(folder)).toEqual(STATES[0]);
    disk.watcher = undefined;
    if (done < STATEMENTS.length) expect(await tablesIn(catalog)).toEqual(STATES[done]);
    expect(await withCatalog({ folder, readOnly: true }, tablesIn)).toEqual(STATES[done]);
    for (const changes of STATEMENTS.slice(done)) await catalog.commit(changes);
    await catalog.close();
    expect(await reopened(folder)).toEqual(STATES.at(-1));
  });
});

test('a disk that keeps failing loses no statement, and says when one may have been kept', async () => {
  await atEveryCall(Number.POSITIVE_INFINITY, async ({ folder, catalog, done, error }) => {
    disk.watcher = undefined;
    const isInDoubt = error?.hint?.includes('whole or not at all');
    if (isInDoubt) await expect(catalog.commit([create('c')])).rejects.toThrow('takes no more changes');
    await catalog?.close();
    // A lock that could not be removed holds until its process ends, which this one cannot wait for.
    if (existsSync(folder)) for (const name of readdirSync(folder).filter(isLockFile)) rmSync(join(folder, name));
    expect(STATES.slice(done, done + (isInDoubt ? 2 : 1))).toContainEqual(await reopened(folder));
  });
});

test('a power cut at any moment leaves every finished statement, and no part of another', async () => {
  const root = scratchFolder();
  const cuts = new Map();
  let done = 0;
  const noteCuts = () => {
    for (const image of model.images(root)) cuts.set(JSON.stringify([done, image]), { done, image });
  };
  const model = new PowerCutModel(noteCuts);
  disk.watcher = model;
  await withCatalog({ folder: join(root, 'db') }, async (catalog) => {
    for (const changes of STATEMENTS) await catalog.commit(changes).then(() => noteCuts(done++));
  });
  disk.watcher = undefined;

  expect([...cuts.keys()].filter((key) => key.includes('journal-')).length).toBeGreaterThan(10);
  for (const cut of cuts.values()) {
    const copy = scratchFolder();
    for (const [path, contents] of cut.image) {
      if (contents === null) mkdirSync(join(copy, path));
      else writeFileSync(join(copy, path), contents, 'latin1');
    }
    expect(STATES.slice(cut.done, cut.done + 2)).toContainEqual(await reopened(join(copy, 'db')));
  }
});
