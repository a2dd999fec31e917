// Where the readers of CSV and JSON part ways. From cells on, they share everything.
import { csvCutter } from '../csv/cut.js';
import { type CsvSyntax, splitCsv } from '../csv/split.js';
import { jsonCutter } from '../json/layout.js';
import { type JsonSyntax, splitJson } from '../json/split.js';
import type { Chunk } from './chunk.js';
import type { Cutter } from './read-chunks.js';
import type { Split } from './split.js';

export type Syntax = CsvSyntax | JsonSyntax;

export interface ChunkInput<Job> {
  readonly chunk: Chunk;
  readonly syntax: Syntax;
  readonly job: Job;
  /** The whole input is too small to pay for a worker. */
  readonly isSmall: boolean;
}

export const splitChunk = (chunk: Chunk, syntax: Syntax): Split =>
  syntax.kind === 'csv' ? splitCsv(chunk, syntax) : splitJson(chunk, syntax);

export const cutterOf = (syntax: Syntax): Cutter => (syntax.kind === 'csv' ? csvCutter(syntax) : jsonCutter(syntax));
