// Decoding for sources that never end, which get their lines a few at a time.
import type { Batch } from '../columns/batch.js';
import { concatBatches } from '../columns/batch.js';
import { SqlError } from '../errors/sql-error.js';
import type { RunContext } from '../runtime/context.js';
import { checkFileTable, type FileTable } from './connector.js';
import { copyToChunk, textOf } from './text/chunk.js';
import { DECODE_CHUNK, type Syntax } from './text/chunk-tasks.js';
import { checkUtf8 } from './text/code-page.js';
import { describeIncident } from './text/incidents.js';
import { declaredColumns } from './text/open-text.js';
import { countLineEnds, faultAtLine } from './text/read-chunks.js';
import type { Incident } from './text/split.js';
import { wantedColumn } from './text/text-source.js';

/**
 * Decodes one piece after another of a table's CSV or JSON. Each must end at a line end,
 * or be the last. A row whose quotes go on in the next piece comes with that one.
 */
export function lineDecoder(
  table: FileTable,
  name: string,
  { notify }: Pick<RunContext, 'notify'>,
): (lines: Uint8Array, isLast?: boolean) => Batch {
  const { format, text } = checkFileTable(table);
  if (format === 'parquet') throw new SqlError('unsupported', `Cannot read '${name}': Parquet does not come in lines`);
  const syntax: Syntax =
    format === 'csv'
      ? { delimiter: ',', ...text.csv, kind: 'csv', width: table.fields.length }
      : { ...text.json, kind: 'json', isArray: false, opening: '{' };
  const columns = declaredColumns(table.fields, [{ syntax }], text).map((column) => wantedColumn(column, 0));
  const job = { columns, badValues: text.badValues };
  const told = new Set<string>();
  let carried: Uint8Array = new Uint8Array(0);
  let line = 1;

  const decode = (lines: Uint8Array, isLast = false): Batch => {
    const chunk = copyToChunk([carried, lines], 0, isLast);
    const lineAt = (offset: number): number => line + countLineEnds(chunk.bytes.subarray(0, offset));
    const { batch, consumed, isFull, tally, ...result } = DECODE_CHUNK.run({ chunk, syntax, job, isSmall: true });
    const fault = checkUtf8(textOf(chunk)) ?? result.fault;
    if (fault) throw faultAtLine(name, lineAt(fault.offset), fault);
    // There is no end at which to give a total, so each kind is told once.
    for (const [incident, { count, offset }] of Object.entries(tally)) {
      if (!told.has(incident))
        notify(describeIncident(incident as Incident, count, `'${name}' (from line ${lineAt(offset)})`));
      told.add(incident);
    }
    line = lineAt(consumed);
    carried = textOf(chunk, consumed);
    return isFull ? concatBatches([batch, decode(new Uint8Array(0), isLast)]) : batch;
  };
  return decode;
}
