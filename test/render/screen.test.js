import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { TABLEAU } from '../../src/render/box/style.js';
import { glimpse } from '../../src/render/screen/glimpse.js';
import { KeptResult } from '../../src/render/screen/kept-result.js';
import { progressLine } from '../../src/render/screen/progress-line.js';
import { numbers } from '../shell/run.js';
import { resultOf } from './render.js';

async function onScreen(sql, width, height = 24) {
  const [result, context] = await resultOf(sql);
  const kept = await KeptResult.read(result, context);
  return glimpse(result, kept.ends(height), TABLEAU, { ...context, width, height });
}

const widest = ({ lines }) => Math.max(...lines.map((line) => stringWidth(line)));
const columns = (count, value) => Array.from({ length: count }, (_, i) => `${value} AS column_${i}`).join(', ');

test('a long result shows its ends and its count', async () => {
  const { lines, isCut } = await onScreen(`${numbers(5)} ORDER BY n`, 80, 13);
  const cells = lines.slice(3).map((line) => line.replace(/[|+-]/g, '').trim());
  expect([cells, isCut]).toEqual([['0', '1', '…', '99998', '99999', '', '100000 rows in set'], true]);
});

test('text is clipped to fit, and numbers are not', async () => {
  const sql = `SELECT n + 1234567890123456789, '${'語'.repeat(60)}', 'short' FROM (${numbers(1)}) AS t`;
  const narrow = await onScreen(sql, 80);
  expect(narrow.lines[3]).toMatch(/^\| 1234567890123456789 \| +語+… \| +short \|$/);
  expect([widest(narrow) <= 80, narrow.isCut]).toEqual([true, true]);
  expect((await onScreen(sql, 200)).isCut).toBe(false);
});

test('what cannot fit turns vertical', async () => {
  const shown = await onScreen(`SELECT ${columns(12, 'n')} FROM (${numbers(1)}) AS t`, 80);
  expect(shown.lines.filter((line) => /row|…/.test(line)).map((line) => line.replace(/-+$/, ''))).toEqual([
    '-[ row 1 ]',
    '…',
    '-[ row 10 ]',
    '10 rows in set',
  ]);
});

test('a lone wide row is shown whole', async () => {
  const { lines, isCut } = await onScreen(`SELECT '${'x'.repeat(200)}' AS s`, 80);
  expect([lines[1], isCut]).toEqual([`s | ${'x'.repeat(200)}`, false]);
});

test('progress has rows, rate and time left, and never wraps', () => {
  const work = { rows: 3_000_000, bytes: 25, expectedBytes: 100, seconds: 30 };
  expect(progressLine(work, 60)).toBe('██░░░░░░ 25%  3.0M rows  100k rows/s  1 min 30 s left');
  expect(progressLine({ ...work, expectedBytes: 0 }, 80)).toBe('Working  3.0M rows  100k rows/s  30 s');
  expect(progressLine(work, 20)).toHaveLength(19);
});
