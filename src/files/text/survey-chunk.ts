import type { Vector } from '../../columns/vector.js';
import type { Task } from '../../runtime/worker-pool.js';
import { textVector, withScratch } from '../cells/cells.js';
import { inferReading } from '../cells/infer.js';
import type { Reading } from '../cells/reading.js';
import { type InferenceRules, type Shape, scanCells, shapeOf } from '../cells/shape.js';
import type { ColumnKey, SplitColumn, SplitSummary } from './split.js';
import { type ChunkInput, type Syntax, splitChunk } from './syntax.js';

interface SurveyJob {
  readonly rules: InferenceRules;
  /** Also build each column in the type that this chunk alone suggests, which is nearly always the final one. */
  readonly builds: boolean;
}

interface SurveyedColumn {
  readonly shape: Shape;
  readonly guess?: { readonly reading: Reading; readonly vector: Vector };
}

export interface SurveyResult extends SplitSummary {
  readonly columns: ReadonlyMap<ColumnKey, SurveyedColumn>;
}

/** Finds out what each column of a chunk can be read as. */
export const SURVEY_CHUNK: Task<ChunkInput<SurveyJob>, SurveyResult> = {
  name: 'surveyChunk',
  isSmall: ({ isSmall }) => isSmall,
  run({ chunk, syntax, job }) {
    const { columns: found, rowStarts: _, ...summary } = splitChunk(chunk, syntax);
    const columns = new Map<ColumnKey, SurveyedColumn>();
    for (const [key, column] of summary.fault ? [] : found) {
      const surveyed = withScratch(column.cells, () => surveyColumn(column, job, syntax));
      columns.set(key, surveyed);
    }
    return { ...summary, columns };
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
