import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseChecked } from './invariants.js';
import { FLINK, SPARK } from './support.js';

const ANSWERS = new URL('../../../shared/answers/', import.meta.url);

test.skipIf(!existsSync(ANSWERS)).each([
  ['flink', FLINK],
  ['spark', SPARK],
])('every query that %s answered has one reading, and survives printing', (dialect, options) => {
  const folder = new URL(`${dialect}/`, ANSWERS);
  const lines = readdirSync(folder).flatMap((file) => readFileSync(new URL(file, folder), 'utf8').trim().split('\n'));
  const answered = lines.map((line) => JSON.parse(line)).filter((record) => record.rows);
  expect(answered.length).toBeGreaterThan(0);
  for (const { sql } of answered) parseChecked(sql, options);
});
