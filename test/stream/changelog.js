import { expect } from 'vitest';
import { CHANGE_LABELS, rowsOf } from '../../src/columns/batch.js';

/** A text for a row that tells NULL, −0 and the types of numbers apart. */
export const rowText = (row) =>
  JSON.stringify(row, (_, value) =>
    typeof value === 'bigint'
      ? `${value}n`
      : typeof value === 'number'
        ? Object.is(value, -0)
          ? '-0'
          : String(value)
        : value,
  );

export const changesIn = (batch) =>
  rowsOf(batch).map((row, i) => ({
    op: CHANGE_LABELS[batch.ops?.[i] ?? 0],
    row: rowText(row),
    tick: batch.ticks?.[i],
  }));

/** The table that a changelog has built so far. It checks each input change's output for good form. */
export class Folded {
  rows = [];

  apply(changes) {
    const retracted = new Set(changes.filter(({ op }) => op[0] === '-').map(({ row }) => row));
    for (const [i, { op, row }] of changes.entries()) {
      if (op === '-U') expect(changes[i + 1]?.op, 'what follows -U').toBe('+U');
      if (op === '+U') expect(changes[i - 1]?.op, 'what precedes +U').toBe('-U');
      if (op[0] === '+') {
        expect(retracted.has(row), `${row} is both retracted and added`).toBe(false);
        this.rows.push(row);
      } else {
        expect(this.rows, 'a retracted row was added before').toContain(row);
        this.rows.splice(this.rows.indexOf(row), 1);
      }
    }
  }
}
