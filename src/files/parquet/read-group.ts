import type { Batch } from '../../columns/batch.js';
import type { Vector } from '../../columns/vector.js';
import type { Task } from '../../runtime/worker-pool.js';
import type { SqlType } from '../../types/sql-type.js';
import { decoding } from './faults.js';
import { leafTypeOf } from './leaf-types.js';
import { type Chunk, readPages } from './pages.js';
import { readLeaf } from './read-leaf.js';
import { readNested } from './read-nested.js';
import { type ColumnNode, isNested } from './schema.js';

interface EncodedColumn {
  readonly node: ColumnNode;
  readonly declared: SqlType | undefined;
  /** One for each leaf. */
  readonly chunks: readonly Chunk[];
}

export interface EncodedGroup {
  readonly fileName: string;
  readonly rows: number;
  readonly columns: readonly EncodedColumn[];
}

const FEW_CELLS = 20_000;

export const READ_GROUP: Task<EncodedGroup, Batch> = {
  name: 'readParquetGroup',
  isSmall: ({ rows, columns }) => rows * columns.length < FEW_CELLS,
  run: ({ fileName, rows, columns }) => ({
    length: rows,
    columns: columns.map((column) =>
      decoding(`column '${column.node.element.name}' of ${fileName}`, () => readColumn(column, rows)),
    ),
  }),
};

function readColumn({ node, declared, chunks }: EncodedColumn, rows: number): Vector {
  if (isNested(node)) return readNested(node, chunks, rows);
  return readLeaf(readPages(chunks[0], node), node, leafTypeOf(node.element, declared));
}
