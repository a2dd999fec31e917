import type { CompressionCodec, Encoding, PageHeader } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { allocateBytes, copyBytes } from '../../columns/memory.js';
import { decompress, pageChecksum } from './codecs.js';
import { expectThat, unsupported } from './faults.js';
import { decodeHybrid, isOneRun } from './hybrid.js';
import type { ColumnNode } from './schema.js';
import { viewOf } from './views.js';

/** One leaf column's pages within a row group. */
export interface Chunk {
  readonly bytes: Uint8Array;
  readonly codec: CompressionCodec;
  /** One for each value, NULL or empty list. */
  readonly slots: number;
}

export interface Page {
  readonly isDictionary: boolean;
  readonly encoding: Encoding;
  readonly slots: number;
  /** The levels are absent where they are all the highest possible. */
  readonly repetitions: Int32Array | null;
  readonly definitions: Int32Array | null;
  /** A buffer of its own, which vectors can point into. */
  readonly values: Uint8Array;
}

export function readPages({ bytes, codec, slots }: Chunk, leaf: ColumnNode): Page[] {
  const reader = { view: viewOf(bytes), offset: 0 };
  const pages: Page[] = [];
  for (let slotsLeft = slots; slotsLeft > 0; ) {
    const header = parquetHeader(reader);
    const body = bytes.subarray(reader.offset, reader.offset + header.compressed_page_size);
    expectThat(body.length === header.compressed_page_size, 'a page is cut off');
    expectThat(
      header.crc === undefined || header.crc === (pageChecksum(body) ?? header.crc),
      'a page fails its checksum',
    );
    reader.offset += body.length;
    if (header.type === 'INDEX_PAGE') continue;
    const pageSlots = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;
    expectThat(pageSlots >= 0 && pageSlots <= slotsLeft, 'a page has more values than its column');
    slotsLeft -= pageSlots;
    const page = splitPage(header, body, codec, leaf);
    const values = allocateBytes(page.values.length);
    copyBytes(page.values, 0, values.length, values, 0);
    pages.push({ ...page, values });
  }
  return pages;
}

function splitPage(header: PageHeader, body: Uint8Array, codec: CompressionCodec, leaf: ColumnNode): Page {
  const { dictionary_page_header: dictionary, data_page_header: v1, data_page_header_v2: v2 } = header;
  const size = header.uncompressed_page_size;
  if (v2) {
    const { encoding, num_values: slots, repetition_levels_byte_length: definitionsAt } = v2;
    const valuesAt = definitionsAt + v2.definition_levels_byte_length;
    return {
      isDictionary: false,
      encoding,
      slots,
      repetitions: readLevels(body.subarray(0, definitionsAt), leaf.repetitionLevel, slots),
      definitions: readLevels(body.subarray(definitionsAt, valuesAt), leaf.definitionLevel, slots),
      values: decompress(body.subarray(valuesAt), size - valuesAt, v2.is_compressed ? codec : 'UNCOMPRESSED'),
    };
  }
  let values = decompress(body, size, codec);
  if (!v1) {
    expectThat(dictionary, 'a page is of no known kind');
    return {
      isDictionary: true,
      encoding: 'PLAIN',
      slots: dictionary.num_values,
      repetitions: null,
      definitions: null,
      values,
    };
  }
  const takeLevels = (highest: number, encoding: Encoding): Int32Array | null => {
    if (highest === 0) return null;
    if (encoding !== 'RLE') throw unsupported(`The level encoding ${encoding}`);
    const end = 4 + viewOf(values).getUint32(0, true);
    const levels = readLevels(values.subarray(4, end), highest, v1.num_values);
    values = values.subarray(end);
    return levels;
  };
  const repetitions = takeLevels(leaf.repetitionLevel, v1.repetition_level_encoding);
  const definitions = takeLevels(leaf.definitionLevel, v1.definition_level_encoding);
  return { isDictionary: false, encoding: v1.encoding, slots: v1.num_values, repetitions, definitions, values };
}

function readLevels(bytes: Uint8Array, highest: number, slots: number): Int32Array | null {
  if (highest === 0 || isOneRun(bytes, highest, slots)) return null;
  const levels = decodeHybrid(bytes, 32 - Math.clz32(highest), new Int32Array(slots));
  return levels.every((level) => level === highest) ? null : levels;
}
