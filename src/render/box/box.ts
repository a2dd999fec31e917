import Table from 'cli-table3';
import type { TextRow } from '../cells.js';
import type { Palette } from '../palette.js';
import { isPlain, type Measure, measureFor, plainWidth } from '../plain-width.js';
import type { BoxStyle } from './style.js';

const CORNERS = 'top-left top-mid top-right left-mid mid-mid right-mid bottom-left bottom-mid bottom-right'.split(' ');
const ASCII_LINES = {
  ...Object.fromEntries(CORNERS.map((corner) => [corner, '+'])),
  ...{ top: '-', mid: '-', bottom: '-', left: '|', middle: '|', right: '|' },
};

// cli-table3 takes time quadratic in the rows of a table and in the length of a cell.
const MOST_TABLE_CELLS = 600;
const LONGEST_TABLE_CELL = 200;

const suitsTable = (cell: string | null): boolean =>
  cell === null || (cell.length <= LONGEST_TABLE_CELL && isPlain(cell));

/**
 * A box whose columns grow to hold the rows that it is shown. cli-table3 draws it; only the rows of a box that is
 * too long for that library, or that holds text which it measures wrongly, are padded into its frame here.
 */
export class Box {
  readonly widths: number[];
  private measure: Measure = plainWidth;

  private constructor(
    private readonly names: readonly string[],
    private readonly style: BoxStyle,
    private readonly palette: Palette,
  ) {
    this.widths = names.map(() => style.leastWidth);
  }

  static async headed(names: readonly string[], style: BoxStyle, palette: Palette): Promise<Box> {
    const box = new Box(names, style, palette);
    await box.makeRoomFor([names]);
    return box;
  }

  /** Every row must pass through here before it is drawn. */
  async makeRoomFor(rows: readonly TextRow[]): Promise<void> {
    if (this.measure === plainWidth) this.measure = await measureFor(rows);
    const { widths, measure, style } = this;
    for (const row of rows) {
      for (let i = 0; i < row.length; i++) widths[i] = Math.max(widths[i], measure(row[i] ?? style.nullText));
    }
  }

  /** The width of a line, were the columns as wide as these. */
  lineWidth(widths: readonly number[] = this.widths): number {
    return widths.reduce((sum, width) => sum + width + 2 * this.style.padding + 1, 1);
  }

  isSmall(rowCount: number): boolean {
    return (rowCount + 1) * this.names.length <= MOST_TABLE_CELLS;
  }

  /** The whole box. */
  *draw(rows: readonly TextRow[]): Generator<string> {
    if (rows.length > 0 && this.isSmall(rows.length) && [this.names, ...rows].every((row) => row.every(suitsTable))) {
      const cells = rows.map((row) => row.map((cell) => cell ?? this.palette.faint(this.style.nullText)));
      yield* this.table(this.names.map(this.palette.strong), cells);
    } else {
      yield* this.head();
      yield* this.body(rows);
      yield this.rule();
    }
  }

  head(): string[] {
    const rule = this.rule();
    return [rule, this.line(this.names, this.palette.strong), rule];
  }

  *body(rows: readonly TextRow[]): Generator<string> {
    for (const row of rows) yield this.line(row);
  }

  rule(): string {
    const blanks = this.names.map(() => '');
    return this.table(blanks, [])[0];
  }

  private table(head: string[], rows: string[][]): string[] {
    const { padding } = this.style;
    const table = new Table({
      head,
      chars: ASCII_LINES,
      colWidths: this.widths.map((width) => width + 2 * padding),
      colAligns: this.widths.map(() => 'right'),
      style: { head: [], border: [], compact: true, 'padding-left': padding, 'padding-right': padding },
    });
    table.push(...rows);
    return table.toString().split('\n');
  }

  private line(row: TextRow, paint = (text: string) => text): string {
    const { padding, nullText } = this.style;
    const edge = `${' '.repeat(padding)}|`;
    let line = '|';
    for (let i = 0; i < row.length; i++) {
      const cell = row[i];
      line += ' '.repeat(padding + this.widths[i] - this.measure(cell ?? nullText));
      line += (cell === null ? this.palette.faint(nullText) : paint(cell)) + edge;
    }
    return line;
  }
}
