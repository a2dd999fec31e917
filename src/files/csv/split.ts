import { LIMITS } from '../../errors/limits.js';
import { counted } from '../../errors/wording.js';
import { bufferOf, hasBytesAt, SPACE, utf8 } from '../cells/ascii.js';
import { NO_VALUE, skipSpaces } from '../cells/cells.js';
import { Family } from '../cells/shape.js';
import { type Chunk, textOf } from '../text/chunk.js';
import {
  type BadRows,
  type Fault,
  limitFault,
  record,
  type Split,
  type SplitColumn,
  type Tally,
} from '../text/split.js';
import { BROKEN, type CsvMarks, FieldScanner, UNFINISHED } from './fields.js';
import { RowTable } from './row-table.js';

/** What the fields mean, once they are found. */
export interface CsvRules {
  /** Which empty fields are NULL. The others are empty text. */
  readonly emptyNulls: 'all' | 'unquoted' | 'none';
  readonly nullText?: string;
  /** The text for NULL counts inside quotes too. */
  readonly quotedNullText: boolean;
  /** Which rows with no value are left out: all, only lines with no delimiter, or none. */
  readonly skippedRows: 'empty' | 'blank' | 'none';
  readonly padsShortRows: boolean;
  readonly cutsLongRows: boolean;
  readonly badRows: BadRows;
}

export interface CsvSyntax extends CsvMarks, CsvRules {
  readonly kind: 'csv';
  readonly width: number;
}

const RAGGED_ROWS = {
  cutOff: { cause: 'the file seems cut off: its last row', hint: 'If that row is complete, put a line end after it.' },
  short: { cause: 'the row is too short: it', hint: undefined },
  long: { cause: 'the row is too long: it', hint: 'A field that holds the delimiter needs quotes around it.' },
};

const ONE_COLUMN_HINT = "For one column with decimal commas, give read_csv the option delimiter => ';'.";

export const splitCsv = (chunk: Chunk, syntax: CsvSyntax): Split => new RowSplitter(chunk, syntax).run();

class RowSplitter {
  private readonly fields: FieldScanner;
  private readonly table: RowTable;
  private readonly tally: Tally = {};
  private fault: Fault | undefined;

  constructor(
    private readonly chunk: Chunk,
    private readonly syntax: CsvSyntax,
  ) {
    this.fields = new FieldScanner(chunk, syntax);
    this.table = new RowTable(chunk, this.fields, syntax.width, syntax.emptyNulls !== 'all');
  }

  run(): Split {
    const { fields, table } = this;
    const { length } = this.chunk;
    const isPlain = this.hasPlainRows();
    let at = 0;
    while (at < length) {
      if (isPlain) at = table.addPlainRows(at);
      if (at === length || table.rows === table.capacity) break;
      const next = fields.isComment(at) ? fields.nextLine(at) : this.row(at);
      if (next === UNFINISHED) break;
      at = next;
    }
    const columns = this.columns();
    const { rows, rowStarts } = table;
    const isFull = rows === table.capacity && at < length;
    return { rows, rowStarts, consumed: at, isFull, tally: this.tally, fault: this.fault, columns };
  }

  private hasPlainRows(): boolean {
    const { fields, syntax } = this;
    const isAbsent = (mark: string): boolean => mark === '' || !bufferOf(textOf(this.chunk)).includes(mark);
    const hasPlainMarks = fields.delimiter.length === 1 && !syntax.trimsStart && !syntax.trimsEnd;
    return hasPlainMarks && isAbsent(syntax.comment) && (syntax.escape === syntax.quote || isAbsent(syntax.escape));
  }

  /** Any row at all. Gives the start of the next, or `UNFINISHED` to stop here. */
  private row(rowStart: number): number {
    const { fields, syntax } = this;
    let count = 0;
    let filled = 0;
    let at = rowStart;
    for (; ; at += fields.delimiter.length) {
      const fieldStart = at;
      at = fields.scan(at);
      if (at < 0) return this.badQuote(at, fieldStart);
      if (this.storeField(count++)) filled = count;
      if (fields.isLineEnd(at)) break;
    }
    const next = fields.nextLine(at);
    if (filled === 0 && (syntax.skippedRows === 'empty' || (syntax.skippedRows === 'blank' && count === 1))) {
      record(this.tally, 'emptyRow', rowStart);
      return next;
    }
    if (filled > syntax.width || (count < syntax.width && filled > 0)) return this.ragged(rowStart, at, count, next);
    return this.accept(rowStart, count, next);
  }

  /** Says whether the field holds a value. */
  private storeField(column: number): boolean {
    const { fields, table } = this;
    const { start, end, bytes } = fields;
    const keepsBlanks = fields.isQuoted(start) && this.syntax.emptyNulls !== 'all';
    if (column >= table.width) return skipSpaces(bytes, start, end) < end;
    table.set(column, start, end > start || keepsBlanks ? end : NO_VALUE);
    // A number would not give these quoted blanks back.
    if (keepsBlanks && (end === start || bytes[start] === SPACE || bytes[end - 1] === SPACE))
      table.families[column] = Family.none;
    return keepsBlanks || skipSpaces(bytes, start, end) < end;
  }

  private accept(rowStart: number, count: number, next: number): number {
    const { table } = this;
    for (let column = count; column < table.width; column++) table.set(column, NO_VALUE, NO_VALUE);
    table.rowStarts[table.rows++] = rowStart;
    return next;
  }

  private ragged(rowStart: number, rowEnd: number, count: number, next: number): number {
    const { width, padsShortRows, cutsLongRows, badRows } = this.syntax;
    const isShort = count < width;
    const isCutOff = isShort && rowEnd === this.chunk.length && badRows === 'fail';
    if (isShort ? padsShortRows && !isCutOff : cutsLongRows) {
      record(this.tally, isShort ? 'shortRow' : 'mendedRow', rowStart);
      return this.accept(rowStart, count, next);
    }
    const { cause, hint } = RAGGED_ROWS[isCutOff ? 'cutOff' : isShort ? 'short' : 'long'];
    const sizes = `${counted(count, 'field')}, but the table has ${counted(width, 'column')}`;
    const advice = width === 1 && this.syntax.delimiter === ',' ? `${hint} ${ONE_COLUMN_HINT}` : hint;
    return this.reject({ offset: rowStart, cause: `${cause} has ${sizes}`, hint: advice }, next);
  }

  private badQuote(outcome: number, offset: number): number {
    const { length, isLast } = this.chunk;
    const hint =
      "Inside quotes, a quote is written twice. For other habits, read_csv has the options escape and quote => ''.";
    if (outcome === UNFINISHED && !isLast) {
      if (length - offset > 2 * LIMITS.cellBytes.value)
        this.fault = limitFault('cellBytes', offset, 'A quote that opens there may never close.');
      return UNFINISHED;
    }
    const cause =
      outcome === BROKEN
        ? 'a quote is broken: text follows the quote that closes the field'
        : 'a quote opens and never closes, so the file may be cut off';
    return this.reject({ offset, cause, hint }, this.fields.nextLine(offset));
  }

  private reject(fault: Fault, next: number): number {
    if (this.syntax.badRows === 'fail') {
      this.fault = fault;
      return UNFINISHED;
    }
    record(this.tally, 'droppedRow', fault.offset);
    return next;
  }

  private applyNullText(bounds: Int32Array, nullText: Uint8Array): void {
    const { fields, syntax } = this;
    for (let cell = 0; cell < bounds.length; cell += 2) {
      const start = bounds[cell];
      const end = bounds[cell + 1];
      if (end === NO_VALUE) {
        if (syntax.emptyNulls === 'none' && start !== NO_VALUE) bounds[cell + 1] = start;
      } else if (end > start && end - start === nullText.length && hasBytesAt(fields.bytes, start, nullText)) {
        if (syntax.quotedNullText || !fields.isQuoted(start)) bounds[cell + 1] = NO_VALUE;
      }
    }
  }

  private checkCellSizes(bounds: Int32Array): void {
    for (let row = 0; row < this.table.rows; row++) {
      const size = bounds[2 * row + 1] - bounds[2 * row];
      if (size > LIMITS.cellBytes.value) this.fault ??= limitFault('cellBytes', this.table.rowStarts[row]);
    }
  }

  private columns(): Map<number, SplitColumn> {
    const { table, syntax } = this;
    const cellsAt = this.fields.loaded.finish(table.rows);
    const nullText = utf8(syntax.nullText ?? '');
    const columns = new Map<number, SplitColumn>();
    for (const [column, families] of table.families.entries()) {
      const bounds = table.boundsOf(column);
      if (syntax.nullText || syntax.emptyNulls === 'none') this.applyNullText(bounds, nullText);
      if (this.chunk.length > LIMITS.cellBytes.value) this.checkCellSizes(bounds);
      columns.set(column, { cells: cellsAt(bounds), families });
    }
    return columns;
  }
}
