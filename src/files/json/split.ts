import { grownInts } from '../../columns/memory.js';
import { LIMITS } from '../../errors/limits.js';
import { COLON, COMMA, CR, hasBytesAt, LF } from '../cells/ascii.js';
import { NO_VALUE } from '../cells/cells.js';
import { Family } from '../cells/shape.js';
import type { Chunk } from '../text/chunk.js';
import {
  type BadRows,
  type Fault,
  limitFault,
  MAX_CELLS,
  record,
  type Split,
  type SplitColumn,
  type Tally,
} from '../text/split.js';
import { CLOSE_ARRAY, CLOSE_OBJECT, JsonTokens, OPEN_ARRAY, OPEN_OBJECT, Stop } from './tokens.js';

export interface JsonRules {
  /** A bad line that is mended becomes a row of NULLs. In an array, a bad record always fails. */
  readonly badRows: BadRows;
  readonly requiredKeys?: readonly string[];
}

export interface JsonSyntax extends JsonRules {
  readonly kind: 'json';
  /** The records are the elements of an array. Otherwise one follows another, as in JSON Lines. */
  readonly isArray: boolean;
  /** How the first record begins, up to the end of its first key. */
  readonly opening: string;
}

/** The cells under one key. */
class KeyColumn {
  bounds: Int32Array = new Int32Array(16);
  rows = 0;
  families: number = Family.any;
  /** The key that came next the last time, and so most likely does again. */
  next: KeyColumn | undefined;

  /** `spelling` is the key as the file has it, quotes included. */
  constructor(readonly spelling: Uint8Array) {}

  /** Rows that lack the key are NULL. */
  padTo(rows: number): void {
    if (this.bounds.length < 2 * rows + 2) this.bounds = grownInts(this.bounds, 2 * rows + 2);
    if (this.rows < rows) this.bounds.fill(NO_VALUE, 2 * this.rows, 2 * rows);
  }
}

export const splitJson = (chunk: Chunk, syntax: JsonSyntax): Split => new RecordSplitter(chunk, syntax).run();

class RecordSplitter {
  private readonly tokens: JsonTokens;
  private readonly columns = new Map<string, KeyColumn>();
  private readonly beforeFirstKey = new KeyColumn(new Uint8Array(0));
  private readonly tally: Tally = {};
  private rowStarts: Int32Array = new Int32Array(16);
  private recordStart = 0;
  private rows = 0;
  private consumed = 0;
  private fault: Fault | undefined;

  constructor(
    private readonly chunk: Chunk,
    private readonly syntax: JsonSyntax,
  ) {
    this.tokens = new JsonTokens(chunk);
  }

  run(): Split {
    let isFull = false;
    try {
      while (!isFull && this.findRecord()) {
        this.takeRecord();
        this.consumed = this.tokens.at;
        isFull = this.rows * Math.max(1, this.columns.size) >= MAX_CELLS;
      }
      if (!isFull) this.consumed = this.chunk.length;
    } catch (stop) {
      if (!(stop instanceof Stop)) throw stop;
      this.fault = this.faultOf(stop);
    }
    const { rows, rowStarts, consumed, tally, fault } = this;
    const { loaded } = this.tokens;
    const cellsAt = loaded.finish(rows);
    const columns = new Map<string, SplitColumn>();
    for (const [key, column] of this.columns) {
      column.padTo(rows);
      const bounds = loaded.space.intsAt(loaded.space.put(column.bounds.subarray(0, 2 * rows)), 2 * rows);
      columns.set(key, { cells: cellsAt(bounds), families: column.families });
    }
    return { rows, rowStarts, consumed, isFull, tally, fault, columns };
  }

  private faultOf({ fault }: Stop): Fault | undefined {
    if (fault || !this.chunk.isLast) return fault;
    return { offset: this.recordStart, cause: 'the file is cut off: the JSON that starts here never ends' };
  }

  /** Moves to the next record. Every chunk of an array but the first starts right after one. */
  private findRecord(): boolean {
    const { tokens, chunk } = this;
    if (!this.syntax.isArray) return tokens.hasMore();
    if (chunk.offset + tokens.at > 0) {
      if (!tokens.hasMore() && !chunk.isLast) return false;
      if (tokens.skip(COMMA)) return true;
      tokens.expect(CLOSE_ARRAY, "',' or ']'");
    }
    while (tokens.hasMore() || !chunk.isLast) {
      tokens.expect(OPEN_ARRAY, 'the end of the file');
      if (!tokens.skip(CLOSE_ARRAY)) return true;
    }
    return false;
  }

  private takeRecord(): void {
    const { tokens, syntax } = this;
    tokens.peek();
    this.recordStart = tokens.at;
    const { rewritten } = tokens.loaded;
    try {
      this.object();
    } catch (stop) {
      const fault = stop instanceof Stop ? this.faultOf(stop) : undefined;
      if (!fault || fault.code === 'limit' || syntax.badRows === 'fail' || syntax.isArray) throw stop;
      tokens.loaded.rewritten = rewritten;
      this.skipBadLine();
      record(this.tally, syntax.badRows === 'drop' ? 'droppedRow' : 'mendedRow', this.recordStart);
      if (syntax.badRows === 'drop') return;
    }
    this.rowStarts = grownInts(this.rowStarts, this.rows + 1);
    this.rowStarts[this.rows++] = this.recordStart;
  }

  private skipBadLine(): void {
    const { tokens } = this;
    const { bytes, length, isLast } = this.chunk;
    for (const column of this.columns.values()) column.rows = Math.min(column.rows, this.rows);
    tokens.at = this.recordStart;
    while (tokens.at < length && bytes[tokens.at] !== LF && bytes[tokens.at] !== CR) tokens.at++;
    if (tokens.at === length && !isLast) throw new Stop();
  }

  private object(): void {
    const { tokens, rows } = this;
    tokens.expect(OPEN_OBJECT, 'an object');
    if (!tokens.skip(CLOSE_OBJECT)) {
      let column = this.beforeFirstKey;
      do {
        column = this.key(column);
        tokens.expect(COLON, "':'");
        tokens.value();
        column.padTo(rows);
        column.bounds[2 * rows] = tokens.start;
        column.bounds[2 * rows + 1] = tokens.end;
        column.rows = rows + 1;
        column.families &= tokens.families;
      } while (tokens.skip(COMMA));
      tokens.expect(CLOSE_OBJECT, "',' or '}'");
    }
    const missing = this.syntax.requiredKeys?.find((key) => this.columns.get(key)?.rows !== rows + 1);
    if (missing !== undefined)
      throw new Stop({ offset: this.recordStart, cause: `the object has no key '${missing}'` });
  }

  private key(previous: KeyColumn): KeyColumn {
    const { tokens } = this;
    tokens.peek();
    const { at, bytes } = tokens;
    const expected = previous.next;
    if (expected && at + expected.spelling.length <= tokens.length && hasBytesAt(bytes, at, expected.spelling)) {
      tokens.at += expected.spelling.length;
      return expected;
    }
    tokens.key();
    const name = tokens.text();
    const column = this.columns.get(name) ?? new KeyColumn(bytes.subarray(at, tokens.at));
    if (this.columns.set(name, column).size > LIMITS.columns.value) throw new Stop(limitFault('columns', at));
    previous.next = column;
    return column;
  }
}
