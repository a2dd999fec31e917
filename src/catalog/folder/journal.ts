import { closeSync, fsyncSync, ftruncateSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Batch } from '../../columns/batch.js';
import type { NewTable } from '../objects.js';
import { appendDurably, syncFolder } from './durable.js';
import { encodeRows } from './encode.js';
import { sha256 } from './layout.js';

// Replacing the catalog takes four syncs and a rename. Adding a line takes one sync, which is ten times as fast.

/** These bound the work of replaying a journal. */
const MOST_LINES = 500;
const MOST_BYTES = 4 * 1024 * 1024;

export interface Append {
  readonly table: NewTable;
  readonly batch: Batch;
  readonly sequence: number;
}

export const journalLine = (json: string): string => `${sha256(json)} ${json}\n`;

export async function encodeAppends(appends: readonly Append[]): Promise<object[]> {
  const encoded: object[] = [];
  for (const { table, batch, sequence } of appends) {
    const parquet = Buffer.concat(await encodeRows(table.fields, [batch])).toString('base64');
    encoded.push({ table: table.name, arrival: sequence, parquet });
  }
  return encoded;
}

/** The statements since the catalog was last written, a line each. */
export class Journal {
  private descriptor: number | undefined;
  private lines = 0;
  private bytes = 0;
  private isClosed: boolean;

  /** One that `exists` already may end in half a line, so nothing is added to it. */
  constructor(
    readonly path: string,
    public exists: boolean,
  ) {
    this.isClosed = exists;
  }

  get hasRoom(): boolean {
    return !this.isClosed && this.lines < MOST_LINES && this.bytes < MOST_BYTES;
  }

  add(appends: readonly object[]): void {
    const line = journalLine(JSON.stringify({ line: this.lines + 1, appends }));
    if (this.descriptor === undefined) {
      this.descriptor = openSync(this.path, 'w');
      this.exists = true;
      syncFolder(dirname(this.path));
    }
    appendDurably(this.descriptor, line);
    this.lines++;
    this.bytes += Buffer.byteLength(line);
  }

  /** Cuts off whatever an `add` that failed has written. */
  takeBack(): void {
    this.isClosed = true;
    if (this.descriptor === undefined) return;
    ftruncateSync(this.descriptor, this.bytes);
    fsyncSync(this.descriptor);
  }

  close(): void {
    this.isClosed = true;
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}
