import { type Batch, gatherBatch } from '../../columns/batch.js';
import { constantVector } from '../../columns/build.js';
import { allRows } from '../../columns/rows.js';
import { layoutOf } from '../../columns/vector.js';
import type { Task } from '../../runtime/worker-pool.js';
import { excerpt } from '../../types/text.js';
import { cellText } from '../cells/cells.js';
import { type Reading, readCells, typeWord } from '../cells/reading.js';
import { type ColumnKey, type Fault, record, type SplitSummary } from './split.js';
import { type ChunkInput, splitChunk } from './syntax.js';

export interface WantedColumn {
  readonly name: string;
  /** Absent where this file lacks the column. */
  readonly key: ColumnKey | undefined;
  readonly reading: Reading;
  readonly nullable: boolean;
}

export interface DecodeJob {
  readonly columns: readonly WantedColumn[];
  /** What becomes of a value that does not fit its type, or of its row. */
  readonly badValues: 'fail' | 'null' | 'drop';
}

interface DecodeResult extends SplitSummary {
  readonly batch: Batch;
}

/** Reads some columns of a chunk in types that are known. */
export const DECODE_CHUNK: Task<ChunkInput<DecodeJob>, DecodeResult> = {
  name: 'decodeChunk',
  isSmall: ({ isSmall }) => isSmall,
  run({ chunk, syntax, job }) {
    const { columns: found, rowStarts, ...summary } = splitChunk(chunk, syntax);
    const { rows, tally } = summary;
    const faults = summary.fault ? [summary.fault] : [];
    const dropped = new Set<number>();
    const columns = job.columns.map((wanted) => {
      const cells = wanted.key === undefined ? undefined : found.get(wanted.key)?.cells;
      if (!cells) return constantVector(layoutOf(wanted.reading.type), null, rows);
      const { vector, badRows } = readCells(cells, wanted.reading);
      if (badRows.length === 0) return vector;
      if (job.badValues === 'fail') faults.push(badValue(wanted, cellText(cells, badRows[0]), rowStarts[badRows[0]]));
      else if (job.badValues === 'null') record(tally, 'badValue', rowStarts[badRows[0]], badRows.length);
      else for (const row of badRows) dropped.add(row);
      return vector;
    });
    for (const [i, { name, nullable }] of job.columns.entries()) {
      const row = nullable ? -1 : (columns[i].nulls?.findIndex((isNull, at) => isNull === 1 && !dropped.has(at)) ?? -1);
      if (row >= 0)
        faults.push({ offset: rowStarts[row], cause: `column '${name}' is NOT NULL, but has no value`, code: 'data' });
    }
    const result = {
      ...summary,
      fault: faults.sort((a, b) => a.offset - b.offset).at(0),
      batch: { length: rows, columns },
    };
    if (dropped.size === 0) return result;
    record(tally, 'droppedRow', rowStarts[allRows(rows).findIndex((row) => dropped.has(row))], dropped.size);
    const kept = allRows(rows).filter((row) => !dropped.has(row));
    return { ...result, batch: gatherBatch(result.batch, kept) };
  },
};

function badValue({ name, reading }: WantedColumn, text: string, offset: number): Fault {
  const isHeader = text.toLowerCase() === name.toLowerCase();
  const hint = isHeader
    ? "That line looks like a header, but this table expects none. SELECT * FROM 'file' does."
    : undefined;
  return {
    offset,
    cause: `${excerpt(text)} in column '${name}' is not a valid ${typeWord(reading.type)}`,
    hint,
    code: 'data',
  };
}
