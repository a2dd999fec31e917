import type { Batch } from '../../columns/batch.js';
import { concatVectors } from '../../columns/gather.js';
import { allocateBytes, allocateInts } from '../../columns/memory.js';
import { fixedVector, isVariable, type Vector, variableVector } from '../../columns/vector.js';
import { readSpilled, type SpillFile } from './spill-file.js';

/** Writes a batch to disk, and gives the function that reads it back. That function holds none of its memory. */
export function spillBatch({ length, columns }: Batch, file: SpillFile): () => Batch {
  return batchReader(
    length,
    columns.map((column) => spillVector(column, file)),
  );
}

function batchReader(length: number, readers: readonly (() => Vector)[]): () => Batch {
  return () => ({ length, columns: readers.map((read) => read()) });
}

function spillVector(vector: Vector, file: SpillFile): () => Vector {
  const nulls = vector.nulls && spillArray(vector.nulls, allocateBytes, file);
  if (!isVariable(vector)) {
    const { layout, length } = vector;
    const words = spillArray(vector.words, allocateInts, file);
    return () => fixedVector(layout, length, nulls?.() ?? null, words());
  }
  const { layout } = vector;
  const compact = concatVectors([vector]) as typeof vector;
  const starts = spillArray(compact.starts, allocateInts, file);
  const ends = spillArray(compact.ends, allocateInts, file);
  const bytes = spillArray(compact.bytes, allocateBytes, file);
  return () => variableVector(layout, nulls?.() ?? null, starts(), ends(), bytes());
}

function spillArray<Data extends Uint8Array | Int32Array>(
  data: Data,
  allocate: (length: number) => Data,
  file: SpillFile,
): () => Data {
  const { length } = data;
  const position = file.append(data);
  return () => readSpilled(file.descriptor, position, allocate(length));
}
