import { LIMITS } from '../../errors/limits.js';
import { SqlError } from '../../errors/sql-error.js';
import { bufferOf, CR, LF } from '../cells/ascii.js';
import { type Content, openText } from '../io/decode.js';
import { fill } from '../io/stored-file.js';
import { type Chunk, chunkBuffer, chunkOf, textOf } from './chunk.js';
import { FallbackDecoder } from './code-page.js';
import { type Fault, limitFault } from './split.js';

/** With its cell bounds, a chunk of this size stays in a core's cache while its columns are parsed. */
export const CHUNK_BYTES = 1024 * 1024;

/** Where the last whole row seems to end, or 0. A wrong guess costs time and no more. */
export type Cutter = (text: Uint8Array) => number;

export interface ReadChunk extends Chunk {
  /** How many bytes on disk it stands for. */
  readonly storedBytes: number;
  /** It was not UTF-8, and was taken as Windows-1252. */
  readonly isCodePage: boolean;
}

/** A CR at the very end may be half of a CRLF. */
export function afterLastLine(text: Uint8Array): number {
  const bytes = bufferOf(text);
  return bytes.lastIndexOf(LF) + 1 || bytes.subarray(0, -1).lastIndexOf(CR) + 1;
}

/** The file's text from its start. The last chunk may be empty. Buffers put in `spare` are used again. */
export async function* readChunks(
  content: Content,
  cut: Cutter,
  chunkBytes: number,
  spare: ArrayBufferLike[] = [],
): AsyncGenerator<ReadChunk> {
  const decoder = new FallbackDecoder(content.encoding !== undefined);
  for await (const chunk of rawChunks(content, cut, chunkBytes, decoder, spare)) {
    if (decoder.fault) throw await faultError(content, 0, decoder.fault);
    yield chunk;
  }
}

async function* rawChunks(
  content: Content,
  cut: Cutter,
  chunkBytes: number,
  decoder: FallbackDecoder,
  spare: ArrayBufferLike[] = [],
): AsyncGenerator<ReadChunk> {
  const reader = await openText(content);
  const isStoredAsIs = !content.isGzip && (content.encoding ?? 'utf-8') === 'utf-8';
  let carried: Uint8Array = new Uint8Array(0);
  let offset = 0;
  let reported = 0;
  try {
    for (let isLast = false; !isLast; ) {
      // One byte more than is left, so that the end shows in the same chunk.
      const left = isStoredAsIs && content.file.size > 0 ? content.file.size - reader.position + 1 : chunkBytes;
      const size = Math.max(2 * carried.length, Math.min(carried.length + left, chunkBytes));
      const bytes = chunkBuffer(size, spare.pop());
      bytes.set(carried);
      const filled = carried.length + (await fill(reader, bytes.subarray(carried.length, size)));
      isLast = filled < size;
      const length = isLast ? filled : cut(bytes.subarray(0, filled));
      if (filled - length >= LIMITS.rowBytes.value) throw await faultError(content, offset, limitFault('rowBytes', 0));
      carried = bytes.slice(length, filled);
      if (length === 0 && !isLast) continue;
      const raw = chunkOf(bytes, length, offset, isLast);
      const chunk = decoder.decode(raw);
      yield { ...chunk, storedBytes: reader.position - reported, isCodePage: chunk !== raw };
      reported = reader.position;
      offset += chunk.length;
    }
  } finally {
    await reader.close();
  }
}

export async function faultError(content: Content, chunkOffset: number, fault: Fault): Promise<SqlError> {
  return faultAtLine(content.file.name, await lineAt(content, chunkOffset + fault.offset), fault);
}

export function faultAtLine(name: string, line: number, { cause, hint, code = 'file' }: Fault): SqlError {
  return new SqlError(code, `Cannot read '${name}', line ${line}: ${cause}`, { hint });
}

/** Lines are counted only when one has to be named, by reading the file again. */
export async function lineAt(content: Content, offset: number): Promise<number> {
  let line = 1;
  if (offset === 0) return line;
  const decoder = new FallbackDecoder(content.encoding !== undefined);
  for await (const chunk of rawChunks(content, afterLastLine, CHUNK_BYTES, decoder)) {
    line += countLineEnds(textOf(chunk).subarray(0, offset - chunk.offset));
    if (chunk.offset + chunk.length >= offset) break;
  }
  return line;
}

export function countLineEnds(text: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) if (text[i] === LF || (text[i] === CR && text[i + 1] !== LF)) count++;
  return count;
}
