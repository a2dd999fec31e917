import { allocateBytes } from '../../columns/memory.js';
import { LF } from '../cells/ascii.js';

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

/** Lets a scan read a word at a time past the last byte. */
const PADDING = 8;

export const chunkBuffer = (length: number): Uint8Array => allocateBytes(length + PADDING + (length >> 4));

export function chunkOf(bytes: Uint8Array, length: number, offset: number, isLast: boolean): Chunk {
  if (isLast) bytes[length] = LF;
  return { bytes, length, offset, isLast };
}

export function copyToChunk(parts: readonly Uint8Array[], offset: number, isLast: boolean): Chunk {
  const bytes = chunkBuffer(parts.reduce((sum, part) => sum + part.length, 0));
  let length = 0;
  for (const part of parts) {
    bytes.set(part, length);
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
 * Holds the cells whose text differs from the file's, such as those with escapes. They go behind the chunk,
 * so that one buffer serves a whole column and the chunk itself can be parsed again.
 */
export class Rewrites {
  bytes: Uint8Array;
  end: number;

  constructor({ bytes, length }: Chunk) {
    this.bytes = bytes;
    this.end = length + PADDING;
  }

  /** Makes room for `size` more bytes at `end`. */
  reserve(size: number): Uint8Array {
    if (this.end + size > this.bytes.length) {
      const grown = allocateBytes(this.end + Math.max(size, this.end >> 1));
      grown.set(this.bytes.subarray(0, this.end));
      this.bytes = grown;
    }
    return this.bytes;
  }
}
