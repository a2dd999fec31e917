import { type BigIntStats, closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { attempt, refusal } from './errors.js';

/** Bytes on disk that can be read any number of times. */
export interface StoredFile {
  /** As the user knows it. */
  readonly name: string;
  readonly path: string;
  readonly size: number;
  /** Changes whenever the content does. */
  readonly version: string;
  /** When it was last written, moved or touched. */
  readonly changedAt: number;
  /** Set on a copy of a pipe, which has no name on disk. */
  readonly descriptor?: number;
}

export interface ByteReader {
  /** Fills the start of `into` and gives the count, which is 0 only at the end. */
  read(into: Uint8Array): number | Promise<number>;
  /** How many of the stored bytes have been taken. */
  readonly position: number;
  close(): void | Promise<void>;
}

const versionOf = ({ dev, ino, size, mtimeNs }: BigIntStats): string => `${dev}:${ino}:${size}:${mtimeNs}`;

export function storedFile(path: string, stats: BigIntStats): StoredFile {
  return { name: path, path, size: Number(stats.size), version: versionOf(stats), changedAt: Number(stats.ctimeMs) };
}

/** Reads are synchronous: a chunk from the page cache comes sooner than a turn of the event loop. */
export class FileReader implements ByteReader {
  private readonly descriptor: number;

  constructor(
    private readonly file: StoredFile,
    public position = 0,
  ) {
    this.descriptor = file.descriptor ?? attempt('read', file.name, () => openSync(file.path, 'r'));
  }

  read(into: Uint8Array): number {
    const { file, descriptor } = this;
    const count = attempt('read', file.name, () => readSync(descriptor, into, 0, into.length, this.position));
    this.position += count;
    if (versionOf(fstatSync(descriptor, { bigint: true })) !== file.version) {
      throw refusal(
        file.name,
        'it changed while it was being read',
        'Run the statement again once the file is complete.',
      );
    }
    return count;
  }

  close(): void {
    if (this.file.descriptor === undefined) closeSync(this.descriptor);
  }
}

/** Reads until `into` is full or the bytes end, and gives the count. */
export async function fill(reader: ByteReader, into: Uint8Array): Promise<number> {
  let filled = 0;
  for (let count = -1; count !== 0 && filled < into.length; filled += count)
    count = await reader.read(into.subarray(filled));
  return filled;
}
