import type { Encoding, SchemaElement } from 'hyparquet';
import { alpDecode } from 'hyparquet/src/alp.js';
import { deltaBinaryUnpack, deltaByteArray, deltaLengthByteArray } from 'hyparquet/src/delta.js';
import { vectorOf } from '../../columns/build.js';
import { allocateInts } from '../../columns/memory.js';
import { fixedVector, type Vector, variableVector } from '../../columns/vector.js';
import { checkLimit } from '../../errors/limits.js';
import { expectThat, unsupported } from './faults.js';
import { decodeHybrid, unpackBits } from './hybrid.js';
import { bytesOf, viewOf } from './views.js';

const VALUE_BYTES: Readonly<Record<string, number>> = { INT32: 4, FLOAT: 4, INT64: 8, DOUBLE: 8, INT96: 12 };

const widthOf = ({ type, type_length }: SchemaElement): number => VALUE_BYTES[type as string] ?? type_length;

/**
 * A page's values with no meaning given to them yet: booleans, 32-bit words (INT32 and FLOAT),
 * 64-bit words (INT64 and DOUBLE) or ranges of bytes (the rest).
 */
export function decodeValues(bytes: Uint8Array, encoding: Encoding, count: number, element: SchemaElement): Vector {
  if (count === 0 || encoding === 'PLAIN') return decodePlain(bytes, count, element);
  const reader = { view: viewOf(bytes), offset: 0 };
  const { type } = element;
  if (encoding === 'RLE' && type === 'BOOLEAN') {
    return fixedVector('boolean', count, null, decodeHybrid(bytes.subarray(4), 1, allocateInts(count)));
  }
  if (encoding === 'BYTE_STREAM_SPLIT') return decodePlain(interleave(bytes, count, widthOf(element)), count, element);
  if (encoding === 'ALP' && (type === 'FLOAT' || type === 'DOUBLE')) {
    return decodePlain(bytesOf(alpDecode(reader, count, type) as ArrayBufferView), count, element);
  }
  if (encoding === 'DELTA_BINARY_PACKED' && (type === 'INT32' || type === 'INT64')) {
    const numbers = type === 'INT32' ? new Int32Array(count) : new BigInt64Array(count);
    deltaBinaryUnpack(reader, count, numbers);
    return decodePlain(bytesOf(numbers), count, element);
  }
  if (encoding?.startsWith('DELTA_') && type?.endsWith('BYTE_ARRAY')) {
    const cells: Uint8Array[] = [];
    (encoding === 'DELTA_BYTE_ARRAY' ? deltaByteArray : deltaLengthByteArray)(reader, count, cells);
    expectThat(reader.offset <= bytes.length, 'a value runs past its page');
    return vectorOf('bytes', cells);
  }
  throw unsupported(`The encoding ${encoding ?? 'of this page'} for ${type}`);
}

function decodePlain(bytes: Uint8Array, count: number, element: SchemaElement): Vector {
  const { type } = element;
  const leastWidth = type === 'BOOLEAN' ? 1 / 8 : type === 'BYTE_ARRAY' ? 4 : widthOf(element);
  expectThat(leastWidth > 0 && count >= 0 && count * leastWidth <= bytes.length, 'a page has too few values');
  if (type === 'BYTE_ARRAY') return lengthPrefixedRanges(bytes, count);
  if (type === 'FIXED_LEN_BYTE_ARRAY' || type === 'INT96') return evenRanges(bytes, count, leastWidth);
  if (type !== 'BOOLEAN') {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset, (count * leastWidth) / 4);
    return fixedVector(leastWidth === 4 ? 'int32' : 'int64', count, null, words);
  }
  const vector = fixedVector('boolean', count);
  unpackBits(viewOf(bytes), 0, 1, vector.words, 0, count);
  return vector;
}

/** The ranges point into the page, so no text is copied. */
function lengthPrefixedRanges(bytes: Uint8Array, count: number): Vector {
  const view = viewOf(bytes);
  const starts = allocateInts(count);
  const ends = allocateInts(count);
  let at = 0;
  let longest = 0;
  for (let i = 0; i < count; i++) {
    const length = view.getUint32(at, true);
    if (length > longest) longest = length;
    starts[i] = at + 4;
    at += 4 + length;
    ends[i] = at;
  }
  expectThat(at <= bytes.length, 'a value runs past its page');
  checkLimit('cellBytes', longest);
  return variableVector('bytes', null, starts, ends, bytes);
}

function evenRanges(bytes: Uint8Array, count: number, width: number): Vector {
  const offsets = allocateInts(count + 1);
  for (let i = 1; i <= count; i++) offsets[i] = i * width;
  return variableVector('bytes', null, offsets.subarray(0, count), offsets.subarray(1), bytes);
}

/** Undoes BYTE_STREAM_SPLIT, which stores every value's first byte, then every second byte, and so on. */
function interleave(streams: Uint8Array, count: number, width: number): Uint8Array {
  expectThat(count * width <= streams.length, 'a page has too few values');
  const plain = new Uint8Array(count * width);
  for (let byte = 0; byte < width; byte++) {
    for (let i = 0; i < count; i++) plain[i * width + byte] = streams[byte * count + i];
  }
  return plain;
}
