import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { openCatalog } from '../../src/catalog/open.js';
import { randomFrom } from '../support/random.js';
import {
  append,
  create,
  FUZZ_TIMEOUT,
  fuzzSeeds,
  scratchFolder,
  strayFiles,
  tablesIn,
  withCatalog,
} from './helpers.js';

const SHELL = join(import.meta.dirname, '../../bin/setsql.js');

/** Statement number `n`, and what it does to the rows. */
function statement(n) {
  if (n % 9 === 7) return { sql: `UPDATE t SET note = '${n}'`, apply: (rows) => rows.map(([id]) => [id, `${n}`]) };
  if (n % 9 === 8)
    return { sql: `DELETE FROM t WHERE id < ${n - 6}`, apply: (rows) => rows.filter(([id]) => id >= n - 6) };
  return { sql: `INSERT INTO t VALUES (${n}, 'a'), (${n}, 'b')`, apply: (rows) => [...rows, [n, 'a'], [n, 'b']] };
}

const STATEMENTS = Array.from({ length: 2000 }, (_, n) => statement(n));
const STATES = [[]];
for (const { apply } of STATEMENTS) STATES.push(apply(STATES.at(-1)));
const STATE_TEXTS = STATES.map((rows) => JSON.stringify(rows));

const statementsShownBy = async (catalog) =>
  STATE_TEXTS.lastIndexOf(JSON.stringify((await tablesIn(catalog)).get('t')));

test('a killed writer leaves whole statements, and a reader beside it sees no others', {
  timeout: FUZZ_TIMEOUT,
}, async () => {
  for (const seed of fuzzSeeds(3)) {
    const random = randomFrom(seed);
    const folder = scratchFolder(tmpdir());
    await withCatalog({ folder }, (catalog) => catalog.commit([create('t'), append('t', [])]));
    const writer = spawn(process.execPath, [SHELL, '--db', folder, '--format', 'report'], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const closed = once(writer, 'close');
    let answers = '';
    try {
      writer.stdout.on('data', (chunk) => (answers += chunk));
      writer.stdin.on('error', () => {}).write(STATEMENTS.map(({ sql }) => `${sql};\n`).join(''));
      await Promise.race([once(writer.stdout, 'data'), closed]);
      await expect(openCatalog({ folder })).rejects.toThrow(`locked by process ${writer.pid}`);
      for (let reads = 0; reads < 10; reads++) {
        expect(await withCatalog({ folder, readOnly: true }, statementsShownBy)).toBeGreaterThan(0);
        await sleep(random.below(8));
      }
    } finally {
      writer.kill('SIGKILL');
    }
    await closed;
    const acknowledged = answers.split('{"kind":"ok"}').length - 1;
    expect(await withCatalog({ folder }, statementsShownBy), `seed ${seed}`).toBeGreaterThanOrEqual(acknowledged);
    expect(strayFiles(folder)).toEqual([]);
  }
});
