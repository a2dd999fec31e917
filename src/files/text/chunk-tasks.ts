// The two things that a thread does with a chunk: find out its types, or read it with known ones.
import { type Batch, gatherBatch } from '../../columns/batch.js';
import { constantVector } from '../../columns/build.js';
import { layoutOf, type Vector } from '../../columns/vector.js';
import type { Task } from '../../runtime/worker-pool.js';
import { excerpt } from '../../types/text.js';
import { cellText, textVector, withScratch } from '../cells/cells.js';
import { inferReading } from '../cells/infer.js';
import { type Reading, readCells, typeWord } from '../cells/reading.js';
import { type InferenceRules, type Shape, scanCells, shapeOf } from '../cells/shape.js';
import { type CsvSyntax, splitCsv } from '../csv/split.js';
import { type JsonSyntax, splitJson } from '../json/split.js';
import type { Chunk } from './chunk.js';
import { type ColumnKey, type Fault, record, type Split, type SplitColumn, type SplitSummary } from './split.js';

export type Syntax = CsvSyntax | JsonSyntax;

export interface ChunkInput<Job> {
  readonly chunk: Chunk;
  readonly syntax: Syntax;
  readonly job: Job;
  /** The whole input is too small to pay for a worker. */
  readonly isSmall: boolean;
}

const split = (chunk: Chunk, syntax: Syntax): Split =>
  syntax.kind === 'csv' ? splitCsv(chunk, syntax) : splitJson(chunk, syntax);
const summaryOf = ({ rows, consumed, isFull, tally, fault }: Split): SplitSummary => ({
  rows,
  consumed,
  isFull,
  tally,
  fault,
});

export interface SurveyJob {
  readonly rules: InferenceRules;
  /** Also build each column in the type that this chunk alone suggests, which is nearly always the final one. */
  readonly builds: boolean;
}

export interface SurveyedColumn {
  readonly shape: Shape;
  readonly guess?: { readonly reading: Reading; readonly vector: Vector };
}

export interface SurveyResult extends SplitSummary {
  readonly columns: ReadonlyMap<ColumnKey, SurveyedColumn>;
}

export const SURVEY_CHUNK: Task<ChunkInput<SurveyJob>, SurveyResult> = {
  name: 'surveyChunk',
  isSmall: ({ isSmall }) => isSmall,
  run({ chunk, syntax, job }) {
    const parts = split(chunk, syntax);
    const columns = new Map<ColumnKey, SurveyedColumn>();
    for (const [key, column] of parts.fault ? [] : parts.columns) {
      columns.set(
        key,
        withScratch(column.cells, () => surveyColumn(column, job, syntax)),
      );
    }
    return { ...summaryOf(parts), columns };
  },
};

function surveyColumn({ cells, families }: SplitColumn, { rules, builds }: SurveyJob, syntax: Syntax): SurveyedColumn {
  const scans = scanCells(cells, families, rules);
  const shape = shapeOf(scans, syntax.kind === 'json');
  if (!builds) return { shape };
  const reading = inferReading(shape, rules);
  const vector = scans?.get(reading.notation)?.pack(reading.type).vector ?? textVector(cells);
  return { shape, guess: { reading, vector } };
}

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

export interface DecodeResult extends SplitSummary {
  readonly batch: Batch;
}

export const DECODE_CHUNK: Task<ChunkInput<DecodeJob>, DecodeResult> = {
  name: 'decodeChunk',
  isSmall: ({ isSmall }) => isSmall,
  run({ chunk, syntax, job }) {
    const parts = split(chunk, syntax);
    const { rows, rowStarts, tally } = parts;
    const faults = parts.fault ? [parts.fault] : [];
    const dropped = new Set<number>();
    const columns = job.columns.map((wanted) => {
      const cells = wanted.key === undefined ? undefined : parts.columns.get(wanted.key)?.cells;
      if (!cells) return constantVector(layoutOf(wanted.reading.type), null, rows);
      const { vector, badRows } = readCells(cells, wanted.reading);
      if (badRows.length === 0) return vector;
      if (job.badValues === 'fail') faults.push(badValue(wanted, cellText(cells, badRows[0]), rowStarts[badRows[0]]));
      else if (job.badValues === 'null') record(tally, 'badValue', rowStarts[badRows[0]], badRows.length);
      else for (const row of badRows) dropped.add(row);
      return vector;
    });
    faults.push(
      ...job.columns.flatMap((wanted, i) =>
        wanted.nullable ? [] : nullFaults(wanted, columns[i], rowStarts, dropped),
      ),
    );
    const fault = faults.sort((a, b) => a.offset - b.offset).at(0);
    const batch = { length: rows, columns };
    if (dropped.size === 0) return { ...summaryOf(parts), fault, batch };
    const allRows = Int32Array.from({ length: rows }, (_, row) => row);
    record(tally, 'droppedRow', rowStarts[allRows.findIndex((row) => dropped.has(row))], dropped.size);
    return {
      ...summaryOf(parts),
      fault,
      batch: gatherBatch(
        batch,
        allRows.filter((row) => !dropped.has(row)),
      ),
    };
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

function nullFaults(
  { name }: WantedColumn,
  { nulls }: Vector,
  rowStarts: Int32Array,
  dropped: ReadonlySet<number>,
): Fault[] {
  const row = nulls?.findIndex((isNull, i) => isNull === 1 && !dropped.has(i)) ?? -1;
  return row < 0
    ? []
    : [{ offset: rowStarts[row], cause: `column '${name}' is NOT NULL, but has no value`, code: 'data' }];
}
