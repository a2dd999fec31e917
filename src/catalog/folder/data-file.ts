import { createHash } from 'node:crypto';
import type { Batch } from '../../columns/batch.js';
import { SqlError } from '../../errors/sql-error.js';
import type { Footer, RandomAccess } from '../../files/parquet/footer.js';
import { OpenFile } from '../../files/parquet/open-file.js';
import type { RunContext } from '../../runtime/context.js';
import { type Field, sameType } from '../../types/sql-type.js';
import type { Arrival } from '../objects.js';
import type { Segment } from '../segments.js';
import { parseArrivals } from './arrivals-note.js';
import type { DataFolder } from './data-folder.js';
import type { FileEntry } from './manifest.js';

/** Up to this size, a file that is about to go is kept as bytes, since descriptors would run out first. */
const SMALL_BYTES = 256 * 1024;
const HASHED_AT_ONCE = 1024 * 1024;

type ClosableFile = RandomAccess & { close(): void };

export interface FileContents {
  readonly arrivals: readonly Arrival[];
  readonly batches: readonly Batch[];
}

export function inMemoryFile(name: string, bytes: Uint8Array): ClosableFile {
  return { name, size: bytes.length, read: (at, length) => bytes.subarray(at, at + length), close() {} };
}

export function hasTypesOf(footer: Footer, fields: readonly Field[]): boolean {
  return footer.fields.length === fields.length && fields.every(({ type }, i) => sameType(type, footer.fields[i].type));
}

/** One Parquet file of a table. No row of it is read before the whole has passed its checksum. */
export class DataFile implements Segment {
  readonly rows: number;
  readonly bytes: number;
  readonly path: string;
  private held: OpenFile | undefined;
  private copy: ClosableFile | undefined;
  private checkedVersion: string | undefined;

  constructor(
    readonly entry: FileEntry,
    private readonly fields: readonly Field[],
    private readonly folder: DataFolder,
  ) {
    this.rows = entry.rows;
    this.bytes = entry.bytes;
    this.path = folder.pathOf(entry.name);
  }

  async *scan(positions: readonly number[], context: RunContext): AsyncGenerator<Batch> {
    const { scanParquet } = await import('../../files/parquet/scan.js');
    const { file, footer } = await this.openWithFooter();
    try {
      yield* scanParquet(file, footer, positions, context);
    } finally {
      file.close();
    }
  }

  async arrivals(): Promise<readonly Arrival[]> {
    return (await this.read(false)).arrivals;
  }

  async read(withRows: boolean): Promise<FileContents> {
    const { readParquetNow } = await import('../../files/parquet/scan.js');
    const { file, footer } = await this.openWithFooter();
    try {
      const arrivals = parseArrivals(footer.notes, this.rows);
      if (!arrivals) throw this.damaged('its note of arrivals is not valid');
      return { arrivals, batches: withRows ? readParquetNow(file, footer) : [] };
    } finally {
      file.close();
    }
  }

  /** Keeps the file readable through this object, even if it is removed. False if it cannot be opened. */
  hold(): boolean {
    if (this.held || this.copy) return true;
    try {
      this.held = new OpenFile(this.path);
    } catch {
      return false;
    }
    this.folder.hold(this.held, this);
    return true;
  }

  /** Called when the file leaves the catalog, for the sake of older snapshots that are still in use. */
  retire(): void {
    if (!this.hold() || !this.held) return;
    if (this.bytes > SMALL_BYTES) {
      this.folder.noteRetired(this.bytes);
      return;
    }
    try {
      this.check(this.held);
      this.copy = inMemoryFile(this.path, this.held.read(0, this.bytes));
      this.folder.release(this.held);
      this.held = undefined;
    } catch {
      // A damaged file can still be dropped. Whoever reads it will hear of the damage.
    }
  }

  private async openWithFooter(): Promise<{ file: ClosableFile; footer: Footer }> {
    const { readFooter } = await import('../../files/parquet/footer.js');
    const file = this.copy ?? this.held?.share() ?? new OpenFile(this.path);
    try {
      if (file instanceof OpenFile) this.check(file);
      return { file, footer: this.matching(readFooter(file)) };
    } catch (error) {
      file.close();
      throw error;
    }
  }

  private check(file: OpenFile): void {
    const version = file.version();
    if (version === this.checkedVersion) return;
    if (file.size !== this.bytes) throw this.damaged(`it fails its checksum, with ${file.size} of ${this.bytes} bytes`);
    const hash = createHash('sha256');
    const buffer = new Uint8Array(Math.min(HASHED_AT_ONCE, file.size));
    for (let at = 0; at < file.size; at += buffer.length) {
      hash.update(file.read(at, Math.min(buffer.length, file.size - at), buffer));
    }
    if (hash.digest('hex') !== this.entry.sha256) throw this.damaged('it fails its checksum');
    this.checkedVersion = version;
  }

  private matching(footer: Footer): Footer {
    const rows = footer.groups.reduce((sum, group) => sum + group.rows, 0);
    if (rows === this.rows && hasTypesOf(footer, this.fields)) return footer;
    throw this.damaged('it does not hold what the catalog says');
  }

  private damaged(cause: string): SqlError {
    const hint = 'Restore the file from a copy, or drop its table. Other tables are not affected.';
    return new SqlError('storage', `${this.path} is damaged: ${cause}`, { hint });
  }
}
