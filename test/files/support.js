import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { rowsOf } from '../../src/columns/batch.js';
import { typeWord } from '../../src/files/cells/reading.js';
import { locate } from '../../src/files/io/locate.js';
import { inspectFiles } from '../../src/files/open.js';
import { readingOptions } from '../../src/files/options/reading.js';
import { inferText } from '../../src/files/text/open-text.js';
import { Session } from '../../src/index.js';
import { WorkerPool } from '../../src/runtime/worker-pool.js';
import { formatValue } from '../../src/types/format.js';
import { randomFrom } from '../support/random.js';

export const STYLE = { booleans: 'lower', fractions: 'padded', binary: 'literal' };

export const folder = mkdtempSync(join(tmpdir(), 'setsql-files-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a file in the tests' folder, and gives its path. */
export function file(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export function contextWith(overrides = {}) {
  const notices = [];
  return {
    notices,
    signal: new AbortController().signal,
    workers: new WorkerPool(1),
    memoryLimit: 2 ** 30,
    progress: { expect() {}, advance() {} },
    notify: (notice) => notices.push(notice.replaceAll(`${folder}/`, '')),
    ...overrides,
  };
}

/** A source's columns, and its rows as text. */
export async function tableOf(source, context) {
  const { fields } = source;
  const rows = [];
  for await (const batch of source.scan([...fields.keys()], context)) {
    for (const row of rowsOf(batch))
      rows.push(row.map((value, i) => (value === null ? null : formatValue(value, fields[i].type, STYLE))));
  }
  return { columns: fields.map(({ name, type }) => `${name} ${typeWord(type)}`), rows, notices: context.notices };
}

/** Reads below the SQL, where the size of a chunk can be chosen. */
export async function readInChunks(path, options, chunkBytes, memoryLimit = 2 ** 30) {
  const context = contextWith({ memoryLimit });
  const text = { ...readingOptions(new Map(Object.entries(options)), undefined), chunkBytes };
  const inputs = await inspectFiles((await locate(path, context)).files, undefined, text.encoding);
  return tableOf(await inferText(path, inputs, text, context), context);
}

/** Runs statements in a new session, where `@/` stands for the tests' folder. Gives the last result. */
export async function run(statements, options = {}) {
  const notices = [];
  const withoutFolder = (text) => text.replaceAll(`${folder}/`, '');
  const session = new Session({ ...options, onNotice: (notice) => notices.push(withoutFolder(notice)) });
  try {
    let result;
    for (const sql of [statements].flat()) result = await session.execute(sql.replaceAll('@/', `${folder}/`));
    return { columns: result.columns?.map(({ name, type }) => `${name} ${type}`), rows: result.rows, notices };
  } catch (error) {
    if (error.code === 'internal') throw error.cause ?? error;
    return { error: withoutFolder(error.message), hint: error.hint, code: error.code };
  } finally {
    await session.close();
  }
}

let files = 0;

/** `SELECT *` from a new file with this content. */
export function read(content, { extension = 'csv', options = '' } = {}) {
  const name = `${++files}/t.${extension}`;
  file(name, content);
  const reader = extension.startsWith('json') ? 'read_json' : 'read_csv';
  const result = run(`SELECT * FROM ${options ? `${reader}('@/${name}', ${options})` : `'@/${name}'`}`);
  return result.then((outcome) => JSON.parse(JSON.stringify(outcome).replaceAll(name, `t.${extension}`)));
}

/** Tries seeds from FUZZ_SEED on: `rounds` of them, or as many as fit in FUZZ_SECONDS. */
export async function fuzz(rounds, attempt) {
  const first = Number(process.env.FUZZ_SEED ?? 0);
  const deadline = Date.now() + 1000 * Number(process.env.FUZZ_SECONDS ?? 0);
  for (let seed = first; seed < first + rounds || Date.now() < deadline; seed++) {
    try {
      await attempt(randomFrom(seed));
    } catch (error) {
      error.message = `FUZZ_SEED=${seed}: ${error.message}`;
      throw error;
    }
  }
}

/** The table, or the message of a clean error. */
export const outcomeOf = (reading) =>
  reading.catch((error) => {
    if (error.name !== 'SqlError' || error.code === 'internal') throw error;
    return { error: error.message };
  });

/** Damages text in a few places: drops a piece, repeats one, puts in one of `marks`, or cuts off the rest. */
export function mutate(text, marks, { below, pick }) {
  const characters = [...text];
  for (let edits = below(4); edits > 0; edits--) {
    const at = below(characters.length + 1);
    pick([
      () => characters.splice(at, 1 + below(3)),
      () => characters.splice(at, 0, ...characters.slice(at, at + below(12))),
      () => characters.splice(at, 0, pick(marks)),
      () => characters.splice(at, 1, pick(marks)),
      () => characters.splice(Math.max(at, characters.length - 8)),
    ])();
  }
  return characters.join('');
}
