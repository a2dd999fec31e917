// The pass over whole files that finds their columns and types.
import { checkLimit } from '../../errors/limits.js';
import type { RunContext } from '../../runtime/context.js';
import { Family, type InferenceRules, mergeShapes, type Shape } from '../cells/shape.js';
import type { Chunk } from './chunk.js';
import { Incidents } from './incidents.js';
import type { LaidOutFile } from './layouts.js';
import type { TextOptions } from './options.js';
import { parseFiles } from './parse-files.js';
import type { ColumnKey } from './split.js';
import { SURVEY_CHUNK, type SurveyResult } from './survey-chunk.js';

interface SurveyedField {
  readonly name: string;
  /** For each file, where the column is, if it is there. */
  readonly keys: (ColumnKey | undefined)[];
  shape: Shape;
}

/** A chunk with the columns that were built while it was surveyed. */
export interface KeptChunk {
  readonly file: number;
  readonly chunk: Chunk;
  readonly result: SurveyResult;
}

export interface Survey {
  readonly files: readonly LaidOutFile[];
  readonly rules: InferenceRules;
  readonly fields: readonly SurveyedField[];
  readonly rows: number;
  readonly notices: readonly string[];
  /** Absent when the files are too large to hold, or their memory was needed for others. */
  kept: readonly KeptChunk[] | undefined;
  keptBytes: number;
}

/** Cells as vectors take about this much each. */
const BYTES_PER_CELL = 9;

/** Holds on to the parsed chunks as long as they fit in `room` bytes. */
export async function surveyFiles(
  files: readonly LaidOutFile[],
  options: TextOptions,
  room: number,
  context: RunContext,
): Promise<Survey> {
  const expectsCommas = files.some(({ syntax }) => syntax.kind === 'csv' && syntax.delimiter === ';');
  const rules = { ...options.inference, expectsCommas };
  const job = { rules, builds: room > 0 };
  const jobs = files.map(({ syntax }) => (syntax.kind === 'json' ? { ...job, rules: jsonRules(rules) } : job));
  const shapes = files.map(() => new Map<ColumnKey, Shape>());
  const incidents = new Incidents();
  let kept: KeptChunk[] | undefined = job.builds ? [] : undefined;
  let keptBytes = 0;
  let rows = 0;
  for await (const parsed of parseFiles(files, SURVEY_CHUNK, jobs, incidents, context, job.builds)) {
    const { file, chunk, result } = parsed;
    for (const [key, { shape }] of result.columns) shapes[file].set(key, mergeShapes(shapes[file].get(key), shape));
    checkLimit('columns', shapes[file].size);
    rows += result.rows;
    keptBytes += chunk.bytes.buffer.byteLength + result.rows * result.columns.size * BYTES_PER_CELL;
    if (keptBytes > room) kept = undefined;
    if (result.rows > 0) kept?.push(parsed);
  }
  const fields = unify(files, shapes);
  const notices = [
    ...files.flatMap((file) => file.notices).slice(0, MOST_NOTICES),
    ...describeMissingColumn(files, fields),
    ...(await incidents.describe()),
  ];
  return { files, rules, fields, rows, notices, kept, keptBytes: kept ? keptBytes : 0 };
}

const MOST_NOTICES = 5;

/** Headers that differ are often no headers at all: Flink and Spark write none. */
function describeMissingColumn(files: readonly LaidOutFile[], fields: readonly SurveyedField[]): string[] {
  for (const [file, { names, content }] of files.entries()) {
    const missing = names.length > 0 && fields.find(({ keys }) => keys[file] === undefined);
    if (!missing) continue;
    return [
      `'${content.file.name}' has no column '${missing.name}', so that is NULL there; read_csv(…, header => false) reads files with no header.`,
    ];
  }
  return [];
}

/** JSON says what is a number. Spark takes its strings as they are. */
function jsonRules(rules: InferenceRules): InferenceRules {
  return { ...rules, decimalMark: '.', families: rules.isSpark ? rules.families & ~Family.temporal : rules.families };
}

/** Matches the files' columns by name. Letter case counts only where one file has both spellings. */
function unify(files: readonly LaidOutFile[], shapes: readonly ReadonlyMap<ColumnKey, Shape>[]): SurveyedField[] {
  const fields: SurveyedField[] = [];
  const byName = new Map<string, SurveyedField[]>();
  for (const [file, { names, unnamed }] of files.entries()) {
    let width = names.length;
    while (width > names.length - unnamed && shapes[file].get(width - 1) === undefined) width--;
    const columns = [...shapes[file]].filter(([key]) => typeof key === 'string' || key < width);
    const nameOf = (key: ColumnKey): string => (typeof key === 'string' ? key : names[key]);
    const spellings = new Set(columns.map(([key]) => nameOf(key)));
    for (const [key, shape] of columns) {
      const name = nameOf(key);
      const alike = byName.get(name.toLowerCase()) ?? [];
      let field =
        alike.find((other) => other.name === name) ??
        alike.find((other) => other.keys[file] === undefined && !spellings.has(other.name));
      if (!field) {
        field = { name, keys: [], shape: undefined };
        checkLimit('columns', fields.push(field));
        byName.set(name.toLowerCase(), [...alike, field]);
      }
      field.keys[file] = key;
      field.shape = mergeShapes(field.shape, shape);
    }
  }
  return fields;
}
