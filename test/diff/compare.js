import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { textRows } from '../../src/render/cells.js';
import { sampleLines } from '../../src/render/diff-sample.js';
import { summaryLines } from '../../src/render/diff-summary.js';
import { diffTable } from '../../src/render/diff-table.js';
import { NO_COLOURS } from '../../src/render/palette.js';
import { diffFiles } from '../../src/session/diff/diff-files.js';
import { filesDiffer } from '../../src/session/diff/difference.js';
import { Engine } from '../../src/session/engine.js';
import { parseExact } from '../../src/types/decimal.js';
import { duck } from '../storage/duckdb.js';
import { scratchFolder } from '../storage/helpers.js';

/** A side is the text of a CSV file, or `{ jsonl }`, or `{ parquet }` with a query for DuckDB. */
async function fileFor(side, path) {
  const [format, content] = typeof side === 'string' ? ['csv', side] : Object.entries(side)[0];
  if (format === 'parquet') await duck(`COPY (${content}) TO '${path}.parquet'`);
  else writeFileSync(`${path}.${format}`, content);
  return `${path}.${format}`;
}

async function run(left, right, { key = [], ignore = [], tolerance, memoryLimit }, read) {
  const folder = scratchFolder();
  const paths = [await fileFor(left, join(folder, 'left')), await fileFor(right, join(folder, 'right'))];
  const notices = [];
  const shorten = (text) => text.replaceAll(join(folder, '/'), '');
  const engine = await Engine.open({ threads: 1, memoryLimit, onNotice: (message) => notices.push(shorten(message)) });
  try {
    const request = { paths, options: [new Map(), new Map()], key, ignore, tolerance: parseExact(tolerance ?? '') };
    const difference = await diffFiles(request, engine, engine.context({}));
    const output = await read(difference);
    return { ...output, differs: filesDiffer(difference), summary: summaryLines(difference).map(shorten), notices };
  } finally {
    await engine.close();
  }
}

/** Every difference, as lines of cells. */
export const compare = (left, right, options = {}) =>
  run(left, right, options, async (difference) => {
    const table = diffTable(difference);
    const rows = [];
    for await (const batch of table.batches) rows.push(textRows(batch, table).map((row) => row.join('|')));
    return { names: table.columns.map(({ name }) => name), rows: rows.flat() };
  });

export const sample = (left, right, options = {}) =>
  run(left, right, options, async (difference) => ({ lines: await sampleLines(difference, NO_COLOURS) }));
