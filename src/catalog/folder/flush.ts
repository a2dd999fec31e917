import { SqlError } from '../../errors/sql-error.js';
import { type Chain, extendChain, joinArrivals, type Size, segmentsOf, splitForMerge } from '../segments.js';
import { TableSnapshot } from '../table.js';
import { arrivalsNote } from './arrivals-note.js';
import type { DataFile, FileContents } from './data-file.js';
import { encodeRows } from './encode.js';

/** A file of this size is not rewritten to take more rows. */
const FULL: Size = { rows: 250_000, bytes: 4 * 1024 * 1024 };

type SaveFile = (table: TableSnapshot, pieces: readonly Uint8Array[], rows: number) => DataFile;

/** Moves the rows that a table has in memory to a new file, which takes in its newest files if they are small. */
export async function flushTable(table: TableSnapshot, saveFile: SaveFile): Promise<TableSnapshot> {
  if (!table.memory) return table;
  const { kept, parts } = await takeSmallFiles(table.files as Chain<DataFile>, table.memory);
  for (const segment of segmentsOf(table.memory))
    parts.push({ batches: [segment.batch], arrivals: segment.arrivals() });
  const note = arrivalsNote(joinArrivals(parts.map((part) => part.arrivals)));
  const pieces = await encodeRows(
    table.fields,
    parts.flatMap((part) => part.batches),
    note,
  );
  return new TableSnapshot(table, extendChain(kept, saveFile(table, pieces, table.estimatedRows - (kept?.rows ?? 0))));
}

async function takeSmallFiles(
  files: Chain<DataFile>,
  added: Size,
): Promise<{ kept: Chain<DataFile>; parts: FileContents[] }> {
  let kept = files;
  const parts: FileContents[] = [];
  for (const file of splitForMerge(files, added, FULL).merged.reverse()) {
    try {
      parts.unshift(await file.read(true));
    } catch (error) {
      // A damaged file stays as it is, to be reported or restored. It must not hold up other tables' statements.
      if (error instanceof SqlError) break;
      throw error;
    }
    kept = kept?.older ?? null;
  }
  return { kept, parts };
}
