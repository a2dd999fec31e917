import type { SchemaElement } from 'hyparquet';
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { writeRleBitPackedHybrid } from 'hyparquet-writer/src/encoding.js';
import type { Batch } from '../../columns/batch.js';
import { gatherVector } from '../../columns/gather.js';
import { allocateBytes, copyBytes } from '../../columns/memory.js';
import { rowsWhere } from '../../columns/rows.js';
import type { Vector } from '../../columns/vector.js';
import type { Task } from '../../runtime/worker-pool.js';
import { pageChecksum } from './codecs.js';
import { encodePlain } from './plain.js';
import { packSnappy } from './snappy.js';

export interface GroupToWrite {
  readonly elements: readonly SchemaElement[];
  /** Each becomes one page of every column. */
  readonly batches: readonly Batch[];
}

interface ChunkSizes {
  readonly compressed: number;
  readonly uncompressed: number;
}

export interface WrittenGroup {
  readonly rows: number;
  readonly bytes: Uint8Array;
  readonly chunks: readonly ChunkSizes[];
}

export const WRITE_GROUP: Task<GroupToWrite, WrittenGroup> = { name: 'writeParquetGroup', run: writeGroup };

function writeGroup({ elements, batches }: GroupToWrite): WrittenGroup {
  const pieces: Uint8Array[] = [];
  const chunks = elements.map((element, column) => {
    const sizes = { compressed: 0, uncompressed: 0 };
    for (const { columns, length } of batches) {
      const values = withoutNulls(columns[column]);
      const page = Buffer.concat([definitionLevels(columns[column]), encodePlain(values, element)]);
      const body = packSnappy(page);
      const header = pageHeader(length, page.length, body);
      pieces.push(header, body);
      sizes.compressed += header.length + body.length;
      sizes.uncompressed += header.length + page.length;
    }
    return sizes;
  });
  const bytes = allocateBytes(chunks.reduce((sum, chunk) => sum + chunk.compressed, 0));
  let at = 0;
  for (const piece of pieces) {
    copyBytes(piece, 0, piece.length, bytes, at);
    at += piece.length;
  }
  return { rows: batches.reduce((sum, batch) => sum + batch.length, 0), bytes, chunks };
}

function withoutNulls(vector: Vector): Vector {
  return vector.nulls ? gatherVector(vector, rowsWhere(vector.nulls, 0)) : vector;
}

function definitionLevels({ nulls, length }: Vector): Uint8Array {
  const levels = new Uint8Array(length).fill(1);
  if (nulls) for (let row = 0; row < length; row++) levels[row] ^= nulls[row];
  const writer = new ByteWriter(64);
  writer.appendUint32(0);
  const size = writeRleBitPackedHybrid(writer, levels, 1);
  writer.view.setUint32(0, size, true);
  return writer.getBytes();
}

function pageHeader(rows: number, size: number, body: Uint8Array): Uint8Array {
  const writer = new ByteWriter(64);
  writePageHeader(writer, {
    type: 'DATA_PAGE',
    uncompressed_page_size: size,
    compressed_page_size: body.length,
    crc: pageChecksum(body),
    data_page_header: {
      num_values: rows,
      encoding: 'PLAIN',
      definition_level_encoding: 'RLE',
      repetition_level_encoding: 'RLE',
    },
  });
  return writer.getBytes();
}
