import { SqlError } from '../../errors/sql-error.js';
import type { RowSource } from '../../runtime/row-source.js';
import { readFooter } from './footer.js';
import { OpenFile } from './open-file.js';
import { scanParquet } from './scan.js';

/** Reads the footer now, and at each scan only the columns that it asks for. */
export async function openParquet(path: string): Promise<RowSource> {
  const first = new OpenFile(path);
  try {
    const version = first.version();
    const footer = readFooter(first);
    return {
      fields: footer.fields,
      estimatedRows: footer.groups.reduce((sum, group) => sum + group.rows, 0),
      async *scan(positions, context) {
        const file = new OpenFile(path);
        try {
          if (file.version() !== version) throw new SqlError('file', `${path} changed while it was being read`);
          yield* scanParquet(file, footer, positions, context);
        } finally {
          file.close();
        }
      },
    };
  } finally {
    first.close();
  }
}
