import type { ColumnChunk, CompressionCodec, FileMetaData } from 'hyparquet';
import { parquetMetadata } from 'hyparquet/src/metadata.js';
import { SqlError } from '../../errors/sql-error.js';
import { type Field, type SqlType, STRING } from '../../types/sql-type.js';
import { decoding, expectThat, unsupported } from './faults.js';
import { leafTypeOf } from './leaf-types.js';
import { type ColumnNode, columnsOf, isNested, leavesOf } from './schema.js';
import { parseStoredType } from './stored-type.js';

export const MAGIC = 'PAR1';
export const WRITER_NAME = 'setsql';
/** The footer's note of the columns' exact types, such as CHAR(3), for which Parquet has no annotation. */
export const TYPES_KEY = 'setsql.types';

export interface RandomAccess {
  readonly name: string;
  readonly size: number;
  /** Exactly `length` bytes. */
  read(position: number, length: number): Uint8Array;
}

interface ChunkPlace {
  readonly position: number;
  readonly length: number;
  readonly codec: CompressionCodec;
  readonly slots: number;
}

export interface RowGroup {
  readonly rows: number;
  /** By column, then by leaf. */
  readonly chunks: readonly (readonly ChunkPlace[])[];
}

export interface Footer {
  readonly fields: readonly Field[];
  readonly columns: readonly { readonly node: ColumnNode; readonly declared: SqlType | undefined }[];
  readonly groups: readonly RowGroup[];
  readonly notes: ReadonlyMap<string, string | undefined>;
}

/** Early versions of parquet-mr left the dictionary page's header out of a chunk's length. */
const UNCOUNTED_HEADER_BYTES = 100;

export function readFooter(file: RandomAccess): Footer {
  const bytes = readFooterBytes(file);
  return decoding(file.name, () => {
    const metadata = parquetMetadata(new Uint8Array(bytes).buffer, { geoparquet: false });
    const nodes = columnsOf(metadata.schema);
    const notes = new Map(metadata.key_value_metadata?.map(({ key, value }) => [key, value]));
    // Other tools carry notes over into files whose columns they have changed.
    const spellings = metadata.created_by === WRITER_NAME ? notes.get(TYPES_KEY)?.split(';') : undefined;
    const columns = nodes.map((node, i) => ({ node, declared: parseStoredType(spellings?.[i] ?? '') }));
    const fields = columns.map(({ node, declared }) => ({
      name: node.element.name,
      type: isNested(node) ? STRING : leafTypeOf(node.element, declared).type,
      nullable: true,
    }));
    return { fields, columns, groups: groupsOf(metadata, nodes, file.size), notes };
  });
}

function readFooterBytes(file: RandomAccess): Uint8Array {
  const magicAt = (position: number): string => (file.size < 8 ? '' : Buffer.from(file.read(position, 4)).toString());
  const refusal = (cause: string): SqlError => new SqlError('file', `Cannot read ${file.name}: ${cause}`);
  const magic = magicAt(file.size - 4);
  if (magic === 'PARE') throw refusal('encrypted Parquet is not supported');
  if (magic !== MAGIC) throw refusal(magicAt(0) === MAGIC ? 'the Parquet file is cut off' : 'it is not a Parquet file');
  const length = Buffer.from(file.read(file.size - 8, 4)).readUInt32LE() + 8;
  if (length > file.size) throw refusal('the Parquet footer is longer than the file');
  return file.read(file.size - length, length);
}

function groupsOf({ row_groups }: FileMetaData, nodes: readonly ColumnNode[], fileSize: number): RowGroup[] {
  const leaves = nodes.map(leavesOf);
  return row_groups
    .filter((group) => group.num_rows !== 0n)
    .map((group) => {
      const rows = Number(group.num_rows);
      expectThat(rows > 0 && rows < 2 ** 31, 'a row group has an impossible size');
      let next = 0;
      const chunks = leaves.map((nodes) => nodes.map((leaf) => placeOf(group.columns[next++], leaf, fileSize)));
      expectThat(next === group.columns.length, 'a row group does not match the schema');
      // COUNT(*) reads no page, so this is the only check that it gets.
      const isLongEnough = ([{ slots }]: ChunkPlace[], i: number): boolean =>
        isNested(nodes[i]) ? slots >= rows : slots === rows;
      expectThat(chunks.every(isLongEnough), 'a column is not as long as its row group');
      return { rows, chunks };
    });
}

function placeOf(chunk: ColumnChunk | undefined, leaf: ColumnNode, fileSize: number): ChunkPlace {
  if (chunk?.crypto_metadata) throw unsupported('Encrypted Parquet');
  if (chunk?.file_path) throw unsupported('A column that is kept in another file');
  const metadata = chunk?.meta_data;
  expectThat(metadata && metadata.type === leaf.element.type, 'a row group does not match the schema');
  // Writers put zero, or nothing, where a chunk has no page of the kind.
  const offsets = [metadata.dictionary_page_offset, metadata.data_page_offset].filter(Boolean);
  const position = Math.min(...offsets.map(Number));
  const length = Number(metadata.total_compressed_size);
  expectThat(position > 0 && length > 0 && position + length <= fileSize, 'a column lies outside the file');
  return {
    position,
    length: Math.min(length + UNCOUNTED_HEADER_BYTES, fileSize - position),
    codec: metadata.codec,
    slots: Number(metadata.num_values),
  };
}
