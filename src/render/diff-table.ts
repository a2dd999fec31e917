import { type Batch, gatherBatch } from '../columns/batch.js';
import { vectorOf } from '../columns/build.js';
import { gatherVector } from '../columns/gather.js';
import { readerOf } from '../columns/vector.js';
import { distinctNames } from '../files/cells/names.js';
import type { Difference, Piece } from '../session/diff/difference.js';
import type { ResultColumn, RowsOutcome } from '../session/outcome.js';
import { formatValue } from '../types/format.js';
import { STRING } from '../types/sql-type.js';
import { CHANGED_MARK, MARKS } from './diff-sample.js';

const textColumn = (name: string): ResultColumn => ({ name, type: STRING, typeName: 'STRING' });

/** All of the differences as a result, which any format can print. */
export function diffTable(difference: Difference): RowsOutcome {
  const { key, columns, style } = difference;
  const [op, ...added] = (key.length === 0 ? ['op'] : ['op', 'column', 'left', 'right']).map(textColumn);
  const own = key.length === 0 ? columns : key.map((column) => columns[column]);
  // Programs look for the added columns by name, so it is a file's column that gives way.
  const names = distinctNames(
    [op, ...added, ...own].map(({ name }) => name),
    (name) => name,
  ).slice(-own.length);
  async function* batches(): AsyncGenerator<Batch> {
    for await (const piece of difference.pieces)
      yield key.length === 0 ? markedRows(piece) : fieldRows(piece, difference);
  }
  return {
    kind: 'rows',
    columns: [op, ...own.map((column, i) => ({ ...column, name: names[i] })), ...added],
    style,
    batches: batches(),
    changelog: false,
  };
}

function markedRows({ batch, entries }: Piece): Batch {
  const sides = Int32Array.from(entries, (entry) => (entry.kind === 'only' ? entry.side : -1));
  return { length: batch.length, columns: [gatherVector(vectorOf('text', MARKS), sides), ...batch.columns] };
}

/** A line for each changed field. A row of one side gets one line, with its other fields as a JSON object. */
function fieldRows({ batch, entries }: Piece, { key, columns, style }: Difference): Batch {
  const readers = batch.columns.map(readerOf);
  const textAt = (column: number, row: number): string | null => {
    const value = readers[column](row);
    return value === null ? null : formatValue(value, columns[column].type, style);
  };
  const others = [...columns.keys()].filter((column) => !key.includes(column));
  const lines = entries.flatMap((entry) => {
    const { row } = entry;
    if (entry.kind === 'changed') {
      return entry.columns.map((column) => ({
        row,
        cells: [CHANGED_MARK, columns[column].name, textAt(column, row), textAt(column, row + 1)],
      }));
    }
    const members = others.map(
      (column) => `${JSON.stringify(columns[column].name)}:${JSON.stringify(textAt(column, row))}`,
    );
    const json = `{${members.join(',')}}`;
    return { row, cells: [MARKS[entry.side], null, entry.side === 0 ? json : null, entry.side === 1 ? json : null] };
  });
  const keys = gatherBatch(
    { length: batch.length, columns: key.map((column) => batch.columns[column]) },
    Int32Array.from(lines, ({ row }) => row),
  );
  const [op, ...added] = [0, 1, 2, 3].map((i) =>
    vectorOf(
      'text',
      lines.map(({ cells }) => cells[i]),
    ),
  );
  return { length: lines.length, columns: [op, ...keys.columns, ...added] };
}
