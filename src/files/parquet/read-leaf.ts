import { concatVectors, gatherVector } from '../../columns/gather.js';
import { allocateBytes, allocateInts, copyBytes, Scratch } from '../../columns/memory.js';
import { isVariable, type VariableVector, type Vector, variableVector } from '../../columns/vector.js';
import { checkLimit } from '../../errors/limits.js';
import { decodeValues } from './encodings.js';
import { expectThat } from './faults.js';
import { decodeHybrid } from './hybrid.js';
import type { LeafType } from './leaf-types.js';
import type { Page } from './pages.js';
import type { ColumnNode } from './schema.js';

const indexScratch = new Scratch();

/** A vector with one row for each slot of the pages. */
export function readLeaf(pages: readonly Page[], node: ColumnNode, { convert }: LeafType): Vector {
  const vectors: Vector[] = [];
  let dictionary: Vector | undefined;
  for (const { isDictionary, encoding, slots, definitions, values } of pages) {
    const present = definitions ? countOf(definitions, node.definitionLevel) : slots;
    const spread = (indexes?: Int32Array): Int32Array | undefined =>
      definitions ? spreadOverSlots(definitions, node.definitionLevel, indexes) : indexes;
    if (present > 0 && encoding?.endsWith('_DICTIONARY')) {
      expectThat(dictionary, 'a dictionary is missing');
      vectors.push(gatherVector(dictionary, spread(readIndexes(values, present, dictionary.length)) as Int32Array));
      continue;
    }
    const vector = convert(decodeValues(values, encoding, present, node.element));
    const rows = spread();
    if (isDictionary) dictionary = vector;
    else vectors.push(rows ? gatherVector(vector, rows) : vector);
  }
  if (vectors.length === 1) return vectors[0];
  return isVariable(vectors[0]) ? joinRanges(vectors as VariableVector[]) : concatVectors(vectors);
}

function countOf(levels: Int32Array, level: number): number {
  let count = 0;
  for (let i = 0; i < levels.length; i++) if (levels[i] === level) count++;
  return count;
}

function readIndexes(bytes: Uint8Array, count: number, size: number): Int32Array {
  expectThat(bytes.length > 0, 'a page has too few values');
  const indexes = decodeHybrid(bytes.subarray(1), bytes[0], indexScratch.take(count).subarray(0, count));
  for (let i = 0; i < count; i++) expectThat(indexes[i] >>> 0 < size, 'a value is not in its dictionary');
  return indexes;
}

/** For each slot, the row of its value (through `indexes`, if there are any), or −1 for NULL. */
function spreadOverSlots(definitions: Int32Array, level: number, indexes: Int32Array | undefined): Int32Array {
  const rows = new Int32Array(definitions.length);
  for (let slot = 0, next = 0; slot < rows.length; slot++) {
    rows[slot] = definitions[slot] !== level ? -1 : indexes ? indexes[next++] : next++;
  }
  return rows;
}

/** Copies whole pages, each once: no value is copied alone, and a dictionary is not expanded. */
function joinRanges(vectors: readonly VariableVector[]): VariableVector {
  const places = new Map<Uint8Array, number>();
  let size = 0;
  let length = 0;
  for (const vector of vectors) {
    length += vector.length;
    if (places.has(vector.bytes)) continue;
    places.set(vector.bytes, size);
    size += vector.bytes.length;
  }
  checkLimit('rowGroupColumnBytes', size);
  const bytes = allocateBytes(size);
  for (const [page, place] of places) copyBytes(page, 0, page.length, bytes, place);
  const nulls = vectors.some((vector) => vector.nulls) ? allocateBytes(length) : null;
  const starts = allocateInts(length);
  const ends = allocateInts(length);
  let row = 0;
  for (const vector of vectors) {
    const place = places.get(vector.bytes) as number;
    if (vector.nulls) nulls?.set(vector.nulls, row);
    for (let i = 0; i < vector.length; i++, row++) {
      starts[row] = place + vector.starts[i];
      ends[row] = place + vector.ends[i];
    }
  }
  return variableVector(vectors[0].layout, nulls, starts, ends, bytes);
}
