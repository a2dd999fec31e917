import { allocateBytes, copyBytes } from '../../columns/memory.js';
import { bufferOf, LF } from '../cells/ascii.js';
import { type Cells, clearCellSpace } from '../cells/cells.js';

/** A piece of a file as UTF-8, cut where a row is likely to end. */
export interface Chunk {
  /** The text, then `PADDING`, then room for cells that have to be rewritten. */
  readonly bytes: Uint8Array;
  readonly length: number;
  /** Where it starts in the file's text. */
  readonly offset: number;
  /** The last chunk has a line end past its `length`, so that a scan needs no other stop. */
  readonly isLast: boolean;
}

/** Room for the line end after the last chunk, and for a look ahead. */
const PADDING = 8;

export function chunkBuffer(length: number, spare?: ArrayBufferLike): Uint8Array {
  const size = length + PADDING + (length >> 4);
  return spare && spare.byteLength >= size ? new Uint8Array(spare) : allocateBytes(size);
}

export function chunkOf(bytes: Uint8Array, length: number, offset: number, isLast: boolean): Chunk {
  if (isLast) bytes[length] = LF;
  return { bytes, length, offset, isLast };
}

export function copyToChunk(parts: readonly Uint8Array[], offset: number, isLast: boolean): Chunk {
  const bytes = chunkBuffer(parts.reduce((sum, part) => sum + part.length, 0));
  let length = 0;
  for (const part of parts) {
    copyBytes(part, 0, part.length, bytes, length);
    length += part.length;
  }
  return chunkOf(bytes, length, offset, isLast);
}

export const textOf = ({ bytes, length }: Chunk, from = 0): Uint8Array => bytes.subarray(from, length);

/** The first `length` bytes, with no room behind them: vectors may already point there. */
export function sealed(chunk: Chunk, length: number): Chunk {
  return {
    ...chunk,
    bytes: chunk.bytes.subarray(0, length + PADDING),
    length,
    isLast: chunk.isLast && length === chunk.length,
  };
}

/**
 * A chunk's copy in the workspace, where it is scanned. Cells whose text differs from the file's, such as those
 * with escapes, are written behind it. So one buffer serves a whole column, and the chunk can be parsed again.
 */
export class LoadedChunk {
  readonly space = clearCellSpace();
  readonly bytes: Uint8Array;
  readonly buffer: Buffer;
  /** Where the next rewritten cell goes. None is longer than its source, so there is always room. */
  rewritten: number;

  constructor(private readonly chunk: Chunk) {
    const size = 2 * (chunk.length + PADDING);
    this.bytes = this.space.bytesAt(this.space.reserve(size), size);
    this.buffer = bufferOf(this.bytes);
    this.rewritten = chunk.length + PADDING;
    copyBytes(chunk.bytes, 0, this.rewritten, this.bytes, 0);
  }

  /** Ends the scan. The function that it gives makes a column from bounds that lie in the workspace. */
  finish(rows: number): (bounds: Int32Array) => Cells {
    const { chunk, rewritten, space } = this;
    const fits = rewritten <= chunk.bytes.length;
    const bytes = fits ? chunk.bytes : allocateBytes(rewritten);
    const from = fits ? chunk.length + PADDING : 0;
    copyBytes(this.bytes, from, rewritten, bytes, from);
    const text = this.bytes.byteOffset;
    const buffer = bufferOf(bytes);
    return (bounds) => ({ rows, bytes, buffer, space, text, bounds });
  }
}
