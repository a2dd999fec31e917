import { type Batch, CHANGE_LABELS, type ChangeBatch, INSERT, sliceBatch } from '../columns/batch.js';
import { vectorOf } from '../columns/build.js';
import { gatherVector } from '../columns/gather.js';
import { readerOf } from '../columns/vector.js';
import { checkpoint, type RunContext } from '../runtime/context.js';
import type { ResultColumn, RowsOutcome } from '../session/outcome.js';
import { formatValue, type TextStyle } from '../types/format.js';
import { type SqlType, STRING } from '../types/sql-type.js';
import type { PresentValue } from '../types/value.js';
import { escapeControls } from './escape.js';

export type TextRow = readonly (string | null)[];
export type ResultShape = Pick<RowsOutcome, 'columns' | 'style'>;

/** Few enough cells to turn into strings between two looks at the abort signal. */
const SLICE_CELLS = 16_384;

type Spelling = (value: PresentValue, type: SqlType, style: TextStyle) => string;

/** Cells as the dialect prints them. */
export function textRows(batch: Batch, { columns, style }: ResultShape, spell: Spelling = formatValue): TextRow[] {
  const readers = batch.columns.map(readerOf);
  return Array.from({ length: batch.length }, (_, row) =>
    readers.map((read, i) => {
      const value = read(row);
      return value === null ? null : spell(value, columns[i].type, style);
    }),
  );
}

/** Bytes read as text could lose some, so where a dialect has no literal for them they are as Spark shows them. */
function display(value: PresentValue, type: SqlType, style: TextStyle): string {
  if (typeof value === 'string') return escapeControls(value);
  if (typeof value !== 'object' || style.binary !== 'text') return formatValue(value, type, style);
  return `[${Buffer.from(value)
    .toString('hex')
    .toUpperCase()
    .replace(/..(?!$)/g, '$& ')}]`;
}

/** Cells for a person to read. */
export const displayRows = (batch: Batch, shape: ResultShape): TextRow[] => textRows(batch, shape, display);

export const displayNames = ({ columns }: ResultShape): string[] => columns.map(({ name }) => escapeControls(name));

/** The same rows in small batches, none empty. */
export async function* readInSlices(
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
