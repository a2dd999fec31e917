import type { Batch } from '../../columns/batch.js';
import type { Vector } from '../../columns/vector.js';
import { checkpoint, type RunContext } from '../../runtime/context.js';
import { type Field, STRING } from '../../types/sql-type.js';
import { AS_TEXT, holdsAsIs, type Reading } from '../cells/reading.js';
import type { FileBatch, FileSource } from '../file-source.js';
import { DECODE_CHUNK, type DecodeJob, type WantedColumn } from './decode-chunk.js';
import { Incidents } from './incidents.js';
import { isSmallInput, parseFiles, type TextFile } from './parse-files.js';
import { faultError } from './read-chunks.js';
import type { ColumnKey } from './split.js';
import type { KeptChunk, Survey } from './survey.js';
import type { ChunkInput } from './syntax.js';

export interface TextColumn {
  readonly field: Field;
  readonly reading: Reading;
  /** For each file, where the column is, if it is there. */
  readonly keys: readonly (ColumnKey | undefined)[];
  /** It is text only because it has no value to infer a type from. */
  readonly isBlank?: boolean;
}

interface TextTable {
  readonly files: readonly TextFile[];
  readonly columns: readonly TextColumn[];
  readonly badValues: DecodeJob['badValues'];
  readonly estimatedRows: number;
  /** Present when the types were inferred. */
  readonly survey?: Survey;
}

export function textSource(table: TextTable): FileSource {
  const source: FileSource = {
    fields: table.columns.map(({ field }) => field),
    estimatedRows: table.estimatedRows,
    scan(positions, context) {
      const jobs = table.files.map((_, file) => ({
        columns: positions.map((position) => wantedColumn(table.columns[position], file)),
        badValues: table.badValues,
      }));
      const kept = table.survey?.kept;
      return kept ? scanKept(table, kept, jobs, context) : scanFiles(table, jobs, context);
    },
  };
  if (!table.survey) return source;
  const asText = (column: TextColumn): TextColumn => ({
    ...column,
    field: { ...column.field, type: STRING },
    reading: AS_TEXT,
  });
  return {
    ...source,
    isBlankAt: (position) => table.columns[position].isBlank === true,
    withTextAt: (positions) =>
      textSource({
        ...table,
        columns: table.columns.map((column, i) => (positions.includes(i) ? asText(column) : column)),
      }),
  };
}

export function wantedColumn({ field, reading, keys }: TextColumn, file: number): WantedColumn {
  return { name: field.name, nullable: field.nullable, key: keys[file], reading };
}

async function* scanFiles(
  table: TextTable,
  jobs: readonly DecodeJob[],
  context: RunContext,
): AsyncGenerator<FileBatch> {
  const incidents = new Incidents();
  const hasText = jobs.some(({ columns }) => columns.some(({ reading }) => 'length' in reading.type));
  for await (const { file, result } of parseFiles(table.files, DECODE_CHUNK, jobs, incidents, context, hasText)) {
    if (result.batch.length > 0) yield { ...result.batch, file };
  }
  // A survey has told of these already.
  if (!table.survey) for (const notice of await incidents.describe()) context.notify(notice);
}

/** Serves the vectors that the survey built, and parses a chunk again only for those whose guess was too narrow. */
async function* scanKept(
  table: TextTable,
  kept: readonly KeptChunk[],
  jobs: readonly DecodeJob[],
  context: RunContext,
): AsyncGenerator<FileBatch> {
  const built = kept.map(({ file, result }) =>
    jobs[file].columns.map(({ key, reading }) => {
      const guess = key === undefined ? undefined : result.columns.get(key)?.guess;
      return guess?.reading.notation === reading.notation && holdsAsIs(guess.reading.type, reading.type)
        ? guess.vector
        : undefined;
    }),
  );
  const isSmall = isSmallInput(table.files);
  const repairs = kept.flatMap(({ file, chunk }, i): ChunkInput<DecodeJob>[] => {
    const columns = jobs[file].columns.filter((_, column) => !built[i][column]);
    return columns.length > 0
      ? [{ chunk, syntax: table.files[file].syntax, job: { ...jobs[file], columns }, isSmall }]
      : [];
  });
  const repaired = context.workers.map(DECODE_CHUNK, repairs);
  try {
    for (const [i, { file, chunk, result }] of kept.entries()) {
      let fresh: Batch['columns'] = [];
      if (built[i].includes(undefined)) {
        const { value } = await repaired.next();
        if (value.fault) throw await faultError(table.files[file].content, chunk.offset, value.fault);
        fresh = value.batch.columns;
      }
      let taken = 0;
      yield { length: result.rows, columns: built[i].map((vector): Vector => vector ?? fresh[taken++]), file };
      await checkpoint(context);
    }
  } finally {
    await repaired.return(undefined);
  }
}
