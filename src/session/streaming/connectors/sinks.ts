import type { ConnectorTable } from '../../../catalog/objects.js';
import type { ChangeBatch } from '../../../columns/batch.js';
import { compactBytes } from '../../../columns/rebatch.js';
import { SqlError } from '../../../errors/sql-error.js';
import type { RunContext } from '../../../runtime/context.js';
import type { Engine } from '../../engine.js';
import { rowsOutcome } from '../../statements/run.js';

/** Where a job's changes go, if not to an ordinary table. A slow promise slows the job. */
export interface Sink {
  readonly appendOnly: boolean;
  write(changes: ChangeBatch): Promise<void>;
  /** Makes what was written visible to others. */
  flush(): Promise<void>;
}

export const BLACKHOLE: Sink = { appendOnly: false, async write() {}, async flush() {} };

export function printSink(table: ConnectorTable, { options: { onPrint }, dialect }: Engine): Sink {
  if (!onPrint) {
    throw new SqlError('unsupported', `The table '${table.name}' prints its rows, which only the shell can do`, {
      hint: 'Insert into a table with no connector, or read the query itself.',
    });
  }
  const shape = rowsOutcome(dialect, table.fields, []);
  const prefix = table.options.get('print-identifier') ?? '';
  return { ...BLACKHOLE, write: (changes) => onPrint(shape, changes, prefix) };
}

const MOST_WAITING_BYTES = 32 * 1024 * 1024;
/** What a batch takes besides its cells. */
const BYTES_PER_BATCH = 1024;

/** Each flush adds one whole file, so that a reader never sees part of one. */
export function fileSink(
  appendOnly: boolean,
  addFile: (changelog: readonly ChangeBatch[], context: RunContext) => Promise<unknown>,
  engine: Engine,
): Sink {
  const waiting: ChangeBatch[] = [];
  let bytes = 0;
  let hasFile = false;
  const flush = async (): Promise<void> => {
    // The first file is written even if empty: it makes the folder, or shows at once that it cannot be made.
    if (waiting.length === 0 && hasFile) return;
    [bytes, hasFile] = [0, true];
    await addFile(waiting.splice(0), engine.context({}));
  };
  return {
    appendOnly,
    flush,
    async write(changes) {
      waiting.push(changes);
      bytes += compactBytes(changes) + BYTES_PER_BATCH;
      if (bytes >= MOST_WAITING_BYTES) await flush();
    },
  };
}
