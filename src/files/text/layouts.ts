import { LIMITS } from '../../errors/limits.js';
import { bufferOf } from '../cells/ascii.js';
import { type CsvLayout, sniffCsv } from '../csv/sniff.js';
import type { Content } from '../io/decode.js';
import type { Format } from '../io/formats.js';
import { jsonCutter, sniffJson } from '../json/layout.js';
import type { Chunk } from './chunk.js';
import type { TextOptions } from './options.js';
import type { TextFile } from './parse-files.js';
import { afterLastLine, type Cutter, faultError, readChunks } from './read-chunks.js';
import { limitFault } from './split.js';

export interface Input {
  readonly content: Content;
  readonly format: Format;
}

/** JSON has no names before its rows are read, and nothing to say about its layout. */
export type LaidOutFile = TextFile & Pick<CsvLayout, 'names' | 'unnamed' | 'notices'>;

const HEAD_BYTES = 64 * 1024;

export async function layOut({ content, format }: Input, options: TextOptions): Promise<LaidOutFile> {
  const { chunkBytes } = options;
  if (format === 'json' || format === 'jsonl') {
    const head = await readHead(content, jsonCutter(sniffJson('', options.json)), HEAD_BYTES);
    const syntax = sniffJson(bufferOf(head.bytes).toString('utf8', 0, Math.min(head.length, HEAD_BYTES)), options.json);
    return { content, chunkBytes, syntax, start: 0, names: [], unnamed: 0, notices: [] };
  }
  for (let size = HEAD_BYTES; size <= LIMITS.rowBytes.value; size *= 8) {
    const layout = sniffCsv(
      content.file.name,
      await readHead(content, afterLastLine, size),
      options.csv,
      format === 'tsv' ? '\t' : ',',
    );
    if (layout) return { content, chunkBytes, ...layout };
  }
  throw await faultError(content, 0, limitFault('rowBytes', 0, 'A quote in the first row may never close.'));
}

async function readHead(content: Content, cut: Cutter, size: number): Promise<Chunk> {
  const chunks = readChunks(content, cut, size);
  const { value } = await chunks.next();
  await chunks.return(undefined);
  return value;
}
