// From batches to the bytes of a file in any format.
import type { Batch } from '../columns/batch.js';
import type { WorkerPool } from '../runtime/worker-pool.js';
import type { Field } from '../types/sql-type.js';
import type { ValueStyle } from './cells/spelling.js';
import { type CsvOutput, encodeCsv } from './csv/encode.js';
import type { Format } from './io/formats.js';
import { encodeJson } from './json/encode.js';

export interface FileOutput {
  readonly format: Format;
  readonly isGzip: boolean;
  readonly style: ValueStyle;
  readonly csv: Partial<CsvOutput>;
}

export async function* encodeFile(
  fields: readonly Field[],
  batches: AsyncIterable<Batch>,
  output: FileOutput,
  workers: WorkerPool,
): AsyncGenerator<Uint8Array> {
  const { format, style } = output;
  const bytes =
    format === 'parquet'
      ? (await import('./parquet/write.js')).encodeParquet(fields, batches, { workers })
      : format === 'json' || format === 'jsonl'
        ? encodeJson(fields, batches, { style, array: format === 'json' }, workers)
        : encodeCsv(fields, batches, { delimiter: format === 'tsv' ? '\t' : ',', ...output.csv, style }, workers);
  yield* output.isGzip ? gzip(bytes) : bytes;
}

async function* gzip(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const [{ createGzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream/promises')]);
  const packer = createGzip({ chunkSize: 256 * 1024 });
  // A failure reaches the loop below as well.
  const feeding = pipeline(blocks, packer).catch(() => {});
  try {
    yield* packer;
  } finally {
    await feeding;
  }
}

/** Counts the rows that pass through it. */
export class RowCounter {
  rows = 0;
  /** Those that are NULL in every column. */
  nullRows = 0;

  async *count(batches: Iterable<Batch> | AsyncIterable<Batch>): AsyncGenerator<Batch> {
    for await (const batch of batches) {
      this.rows += batch.length;
      const masks = batch.columns.map(({ nulls }) => nulls);
      if (!masks.includes(null)) {
        for (let row = 0; row < batch.length; row++) if (masks.every((nulls) => nulls?.[row] === 1)) this.nullRows++;
      }
      yield batch;
    }
  }
}
