import { type Batch, CHANGE_LABELS, type ChangeBatch, INSERT, sliceBatch } from '../columns/batch.js';
import { vectorOf } from '../columns/build.js';
import { gatherVector } from '../columns/gather.js';
import { readerOf } from '../columns/vector.js';
import { checkpoint, type RunContext } from '../runtime/context.js';
import type { ResultColumn, RowsOutcome } from '../session/outcome.js';
import { formatValue } from '../types/format.js';
import { STRING } from '../types/sql-type.js';
import { escapeControls } from './escape.js';

export type TextRow = readonly (string | null)[];
export type ResultShape = Pick<RowsOutcome, 'columns' | 'style'>;

/** Few enough cells to turn into strings between two looks at the abort signal. */
const SLICE_CELLS = 16_384;

/** Cells as the dialect prints them, each passed through `adapt`. */
export function textRows(batch: Batch, { columns, style }: ResultShape, adapt = (text: string) => text): TextRow[] {
  const readers = batch.columns.map(readerOf);
  return Array.from({ length: batch.length }, (_, row) =>
    readers.map((read, i) => {
      const value = read(row);
      return value === null ? null : adapt(formatValue(value, columns[i].type, style));
    }),
  );
}

/** Cells for a person to read. */
export const displayRows = (batch: Batch, shape: ResultShape): TextRow[] => textRows(batch, shape, escapeControls);

export const displayNames = ({ columns }: ResultShape): string[] => columns.map(({ name }) => escapeControls(name));

/** The same rows in small batches, none empty. */
export async function* slicesOf(
  batches: AsyncIterable<ChangeBatch> | Iterable<ChangeBatch>,
  context: Pick<RunContext, 'signal'>,
): AsyncGenerator<ChangeBatch> {
  for await (const batch of batches) {
    const step = Math.ceil(SLICE_CELLS / (batch.columns.length + 1));
    for (let start = 0; start < batch.length; start += step) {
      const end = Math.min(start + step, batch.length);
      yield batch.length <= step ? batch : { ...sliceBatch(batch, start, end), ops: batch.ops?.subarray(start, end) };
      await checkpoint(context);
    }
  }
}

const OP_COLUMN: ResultColumn = { name: 'op', type: STRING, typeName: 'STRING' };

/** Gives a changelog its first column, `op`. */
export function withOpColumn(result: RowsOutcome): RowsOutcome {
  if (!result.changelog) return result;
  const labels = vectorOf('text', CHANGE_LABELS);
  async function* batches(): AsyncGenerator<Batch> {
    for await (const { length, columns, ops } of result.batches) {
      const kinds = ops ? new Int32Array(ops) : new Int32Array(length).fill(INSERT);
      yield { length, columns: [gatherVector(labels, kinds), ...columns] };
    }
  }
  return { ...result, columns: [OP_COLUMN, ...result.columns], batches: batches() };
}
