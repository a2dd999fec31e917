import type { ColumnChunk, FileMetaData, ParquetType, RowGroup, SchemaElement } from 'hyparquet';
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import type { Batch } from '../../columns/batch.js';
import { type FixedVector, layoutOf } from '../../columns/vector.js';
import { WorkerPool } from '../../runtime/worker-pool.js';
import type { Field } from '../../types/sql-type.js';
import { elementOf } from './elements.js';
import { MAGIC, TYPES_KEY, WRITER_NAME } from './footer.js';
import { fitsWords } from './plain.js';
import { type Group, groupRows } from './row-groups.js';
import { spellStoredType } from './stored-type.js';
import { type GroupToWrite, WRITE_GROUP, type WrittenGroup } from './write-group.js';

interface ParquetOptions {
  /** Encodes the row groups of a large file in parallel. */
  readonly workers?: WorkerPool;
  /** Goes into the footer. */
  readonly notes?: ReadonlyMap<string, string>;
}

/** How much is read before the storage of nanosecond timestamps is settled. */
const LOOKAHEAD_BYTES = 128 * 1024 * 1024;

const hasNanoseconds = ({ type }: Field): boolean => type.kind === 'timestamp' && layoutOf(type) === 'int128';

export async function* encodeParquet(
  fields: readonly Field[],
  batches: AsyncIterable<Batch>,
  { workers = new WorkerPool(1), notes }: ParquetOptions = {},
): AsyncGenerator<Uint8Array> {
  const groups = groupRows(batches);
  try {
    const ahead = await readAhead(groups, fields.some(hasNanoseconds) ? LOOKAHEAD_BYTES : 0);
    const elements = fields.map((field, i) => elementOf(field, hasNanoseconds(field) && needsInt96(ahead, i)));
    async function* inputs(): AsyncGenerator<GroupToWrite> {
      for (let group = ahead.shift(); group; group = ahead.shift()) yield { elements, batches: group.pages };
      for await (const group of groups) yield { elements, batches: group.pages };
    }

    yield Buffer.from(MAGIC);
    const described: RowGroup[] = [];
    let position = MAGIC.length;
    for await (const group of workers.map(WRITE_GROUP, inputs())) {
      described.push(describeGroup(group, elements, position));
      position += group.bytes.length;
      yield group.bytes;
    }
    const types = fields.map((field) => spellStoredType(field.type)).join(';');
    yield encodeFooter(elements, described, new Map([[TYPES_KEY, types], ...(notes ?? [])]));
  } finally {
    await groups.return();
  }
}

async function readAhead(groups: AsyncIterator<Group>, bytes: number): Promise<Group[]> {
  const ahead: Group[] = [];
  for (let held = 0; held < bytes; ) {
    const next = await groups.next();
    if (next.done) break;
    ahead.push(next.value);
    held += next.value.bytes;
  }
  return ahead;
}

/** 64 bits of nanoseconds reach from 1677 to 2262. INT96 holds any date, but other tools drop its nanoseconds. */
function needsInt96(groups: readonly Group[], column: number): boolean {
  return groups.some(({ pages }) => pages.some((page) => !fitsWords(page.columns[column] as FixedVector, 2)));
}

function describeGroup({ rows, chunks }: WrittenGroup, elements: readonly SchemaElement[], start: number): RowGroup {
  let position = start;
  const columns = chunks.map(({ compressed, uncompressed }, i): ColumnChunk => {
    const offset = BigInt(position);
    position += compressed;
    return {
      file_offset: offset,
      meta_data: {
        type: elements[i].type as ParquetType,
        encodings: ['PLAIN', 'RLE'],
        path_in_schema: [elements[i].name],
        codec: 'SNAPPY',
        num_values: BigInt(rows),
        total_uncompressed_size: BigInt(uncompressed),
        total_compressed_size: BigInt(compressed),
        data_page_offset: offset,
      },
    };
  });
  const size = chunks.reduce((sum, chunk) => sum + chunk.uncompressed, 0);
  return { columns, num_rows: BigInt(rows), total_byte_size: BigInt(size) };
}

function encodeFooter(elements: readonly SchemaElement[], groups: RowGroup[], notes: Map<string, string>): Uint8Array {
  const writer = new ByteWriter();
  const metadata: FileMetaData = {
    version: 1,
    created_by: WRITER_NAME,
    schema: [{ name: 'schema', num_children: elements.length }, ...elements],
    num_rows: groups.reduce((sum, group) => sum + group.num_rows, 0n),
    row_groups: groups,
    key_value_metadata: Array.from(notes, ([key, value]) => ({ key, value })),
    metadata_length: 0,
  };
  // The writer declares its types against its own, older copy of hyparquet.
  writeMetadata(writer, metadata as Parameters<typeof writeMetadata>[1]);
  writer.appendBytes(Buffer.from(MAGIC));
  return writer.getBytes();
}
