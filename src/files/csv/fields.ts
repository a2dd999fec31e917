import { byteSet, CR, hasBytesAt, LF, SPACE, utf8 } from '../cells/ascii.js';
import { dropSpaces } from '../cells/cells.js';
import { type Chunk, LoadedChunk } from '../text/chunk.js';

/** How the fields of a CSV file are marked off. An empty string switches a mark off. */
export interface CsvMarks {
  readonly delimiter: string;
  readonly quote: string;
  /** Takes the meaning from the next character. A doubled quote is understood with or without it. */
  readonly escape: string;
  readonly escapesUnquoted: boolean;
  /** Starts a line that is not data. */
  readonly comment: string;
  readonly trimsStart: boolean;
  readonly trimsEnd: boolean;
}

/** The chunk ends inside the field. */
export const UNFINISHED = -1;
/** Text follows the closing quote. */
export const BROKEN = -2;

const byteOf = (mark: string): number => (mark === '' ? -1 : mark.charCodeAt(0));
const CONTROL_ESCAPES = new Map([...'nrt0'].map((letter, i) => [byteOf(letter), byteOf('\n\r\t\0'[i])]));

/** Finds one field at a time. After `scan`, `start` and `end` are its text in `bytes`. */
export class FieldScanner {
  start = 0;
  end = 0;
  readonly loaded: LoadedChunk;
  readonly bytes: Uint8Array;
  readonly delimiter: Uint8Array;
  readonly quote: number;

  /** One past the line end that closes the chunk. */
  private readonly limit: number;
  private readonly escape: number;
  private readonly stops: Uint8Array;
  private readonly comment: Uint8Array;

  constructor(
    private readonly chunk: Chunk,
    private readonly marks: CsvMarks,
  ) {
    this.loaded = new LoadedChunk(chunk);
    this.bytes = this.loaded.bytes;
    this.limit = chunk.isLast ? chunk.length + 1 : chunk.length;
    this.delimiter = utf8(marks.delimiter);
    this.quote = byteOf(marks.quote);
    this.escape = marks.escape === marks.quote ? -1 : byteOf(marks.escape);
    this.stops = byteSet('\r\n');
    this.stops[this.delimiter[0]] = 1;
    this.comment = utf8(marks.comment);
  }

  /** Gives the position of the delimiter or line end after the field, `UNFINISHED` or `BROKEN`. */
  scan(from: number): number {
    const { bytes, marks } = this;
    let at = from;
    if (marks.trimsStart) while (bytes[at] === SPACE && !this.endsField(at)) at++;
    if (bytes[at] === this.quote) return this.quoted(at + 1);
    const start = at;
    let hasEscapes = false;
    for (; at < this.limit && !this.endsField(at); at++) {
      if (bytes[at] !== this.escape || !marks.escapesUnquoted || at + 1 === this.chunk.length) continue;
      hasEscapes = true;
      at++;
    }
    if (at >= this.limit) return UNFINISHED;
    this.take(start, marks.trimsEnd ? dropSpaces(bytes, start, at) : at, hasEscapes, false);
    return at;
  }

  text(): string {
    return this.loaded.buffer.toString('utf8', this.start, this.end);
  }

  /** Whether the text at `start` came from between quotes. */
  isQuoted(start: number): boolean {
    return start > 0 && this.bytes[start - 1] === this.quote;
  }

  isComment(at: number): boolean {
    return this.comment.length > 0 && hasBytesAt(this.bytes, at, this.comment);
  }

  isLineEnd(at: number): boolean {
    return this.bytes[at] === LF || this.bytes[at] === CR;
  }

  /** The start of the line after the one that holds `from`. */
  nextLine(from: number): number {
    const { bytes } = this;
    let at = from;
    while (!this.isLineEnd(at)) at++;
    return Math.min(this.chunk.length, bytes[at] === CR && bytes[at + 1] === LF ? at + 2 : at + 1);
  }

  private endsField(at: number): boolean {
    return this.stops[this.bytes[at]] === 1 && (this.isLineEnd(at) || hasBytesAt(this.bytes, at, this.delimiter));
  }

  private quoted(start: number): number {
    const { bytes, quote, escape: escapeMark, limit } = this;
    let hasEscapes = false;
    let at = start;
    for (; at < limit; at++) {
      const byte = bytes[at];
      if (byte !== quote && byte !== escapeMark) continue;
      if (byte === quote && bytes[at + 1] !== quote) break;
      hasEscapes = true;
      at++;
    }
    if (at >= limit) return UNFINISHED;
    const end = at++;
    for (; !this.endsField(at); at++) if (bytes[at] !== SPACE) return BROKEN;
    this.take(start, end, hasEscapes, true);
    return at;
  }

  private take(start: number, end: number, hasEscapes: boolean, isQuoted: boolean): void {
    this.start = start;
    this.end = end;
    if (hasEscapes) this.unescape(start, end, isQuoted);
  }

  private unescape(start: number, end: number, isQuoted: boolean): void {
    const { bytes, quote, escape: escapeMark, loaded } = this;
    let next = loaded.rewritten;
    bytes[next++] = isQuoted ? quote : LF;
    this.start = next;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      const after = bytes[at + 1];
      if (byte === escapeMark && this.marks.escapesUnquoted) bytes[next++] = CONTROL_ESCAPES.get(bytes[++at]) ?? after;
      else if (byte === escapeMark ? after === quote || after === escapeMark : isQuoted && byte === quote)
        bytes[next++] = bytes[++at];
      else bytes[next++] = byte;
    }
    this.end = loaded.rewritten = next;
  }
}
