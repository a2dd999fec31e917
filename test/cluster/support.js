import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Session } from '../../src/index.js';

export const url = process.env.SETSQL_TEST_GATEWAY;
if (!url) throw new Error('Set SETSQL_TEST_GATEWAY to the URL that `node bin/dev/flink.js start` prints');

export function connect({ verify, ...options } = {}) {
  const session = new Session({ ...options, gateway: { url, verify } });
  onTestFinished(() => session.close());
  return session;
}

/** A result's rows as sorted lines, since a cluster keeps no order. */
export async function linesOf(session, sql) {
  return (await session.execute(sql)).rows.map((row) => row.map((cell) => cell ?? 'NULL').join(' | ')).sort();
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'setsql-cluster-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
