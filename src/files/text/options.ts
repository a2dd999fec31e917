import type { SqlType } from '../../types/sql-type.js';
import type { Notations } from '../cells/infer.js';
import { Family, type InferenceRules } from '../cells/shape.js';
import type { CsvOptions } from '../csv/sniff.js';
import type { JsonRules } from '../json/split.js';
import type { DecodeJob } from './decode-chunk.js';
import { CHUNK_BYTES } from './read-chunks.js';

/** How to read CSV and JSON. The options of the table functions, of Flink and of Spark all come down to this. */
export interface TextOptions {
  readonly encoding?: string;
  readonly csv: CsvOptions;
  readonly json: JsonRules;
  readonly inference: Omit<InferenceRules, 'expectsCommas'>;
  /** Columns whose type is given and not inferred. */
  readonly types: readonly (readonly [name: string, type: SqlType])[];
  readonly notations: Notations;
  readonly badValues: DecodeJob['badValues'];
  /** Tests make this small, to put a chunk's end at every place in a row. */
  readonly chunkBytes: number;
}

export const TEXT_DEFAULTS: TextOptions = {
  csv: {
    quote: '"',
    escape: '',
    escapesUnquoted: false,
    comment: '',
    trimsStart: false,
    trimsEnd: false,
    emptyNulls: 'unquoted',
    quotedNullText: false,
    skippedRows: 'empty',
    padsShortRows: true,
    cutsLongRows: false,
    badRows: 'fail',
  },
  json: { badRows: 'fail' },
  inference: { families: Family.any, datePatterns: [], isSpark: false },
  types: [],
  notations: { binary: 'escaped' },
  badValues: 'fail',
  chunkBytes: CHUNK_BYTES,
};
