import { CHANGE_LABELS, type ChangeBatch, INSERT } from '../columns/batch.js';
import { displayRows, type ResultShape } from './cells.js';
import { escapeControls } from './escape.js';

/** Changes as Flink's print connector writes them: `+I[1, a]`, after the table's `print-identifier` if it has one. */
export function printedLines({ columns, style }: ResultShape, changes: ChangeBatch, identifier: string): string[] {
  const prefix = identifier && `${escapeControls(identifier)}> `;
  return displayRows(changes, { columns, style: { ...style, booleans: 'lower' } }).map((row, i) => {
    const cells = row.map((cell) => cell ?? 'null');
    return `${prefix}${CHANGE_LABELS[changes.ops?.[i] ?? INSERT]}[${cells.join(', ')}]`;
  });
}
