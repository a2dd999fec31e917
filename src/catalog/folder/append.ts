import type { Batch } from '../../columns/batch.js';
import { compactBytes, evenBatches } from '../../columns/rebatch.js';
import type { Field } from '../../types/sql-type.js';
import type { Arrival, Rows } from '../objects.js';
import { type Chain, extendChain, joinArrivals, type Size, splitForMerge } from '../segments.js';
import type { TableSnapshot } from '../table.js';
import { arrivalsNote } from './arrivals-note.js';
import type { DataFile } from './data-file.js';

const MB = 1024 * 1024;
/** A file of this size is not rewritten to take more rows. */
const FULL: Size = { rows: 250_000, bytes: 4 * MB };
/** A statement's rows are cut into files of about this size before compression, which bounds its memory. */
const FILE_BYTES = 32 * MB;

interface Pile {
  readonly batches: Batch[];
  rows: number;
  bytes: number;
}

/** Adds `rows` as new files, which take in the table's newest ones if those are small. */
export async function appendAsFiles(
  table: TableSnapshot,
  rows: Rows,
  sequence: number,
  saveFile: (pieces: readonly Uint8Array[], rows: number) => DataFile,
): Promise<Chain<DataFile>> {
  let chain = table.chain as Chain<DataFile>;
  for await (const pile of pilesOf(rows)) {
    const { kept, merged } = splitForMerge(chain, pile, FULL);
    const parts = await Promise.all(merged.map((file) => file.read(true)));
    parts.push({ batches: pile.batches, arrivals: [{ sequence, rows: pile.rows }] });
    const arrivals = joinArrivals(parts.map((part) => part.arrivals));
    const pieces = await encode(
      table.fields,
      parts.flatMap((part) => part.batches),
      arrivals,
    );
    chain = extendChain(
      kept,
      saveFile(
        pieces,
        merged.reduce((sum, file) => sum + file.rows, pile.rows),
      ),
    );
  }
  return chain;
}

async function* pilesOf(rows: Rows): AsyncGenerator<Pile> {
  let pile: Pile = { batches: [], rows: 0, bytes: 0 };
  for await (const batch of evenBatches(streamOf(rows))) {
    pile.batches.push(batch);
    pile.rows += batch.length;
    pile.bytes += compactBytes(batch);
    if (pile.bytes < FILE_BYTES) continue;
    yield pile;
    pile = { batches: [], rows: 0, bytes: 0 };
  }
  if (pile.rows > 0) yield pile;
}

async function encode(fields: readonly Field[], batches: Rows, arrivals: readonly Arrival[]): Promise<Uint8Array[]> {
  const { encodeParquet } = await import('../../files/parquet/write.js');
  const pieces: Uint8Array[] = [];
  for await (const piece of encodeParquet(fields, streamOf(batches), { notes: arrivalsNote(arrivals) }))
    pieces.push(piece);
  return pieces;
}

async function* streamOf(rows: Rows): AsyncGenerator<Batch> {
  yield* rows;
}
