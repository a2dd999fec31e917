import { LIMITS } from '../../errors/limits.js';
import {
  BACKSLASH,
  byteSet,
  COLON,
  COMMA,
  hasBytesAt,
  MINUS,
  PLUS,
  POINT,
  QUOTE,
  SPACE,
  utf8,
  ZERO,
} from '../cells/ascii.js';
import { NO_VALUE } from '../cells/cells.js';
import { Family } from '../cells/shape.js';
import { type Chunk, LoadedChunk } from '../text/chunk.js';
import { type Fault, limitFault } from '../text/split.js';

export const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = utf8('{}[]');

const WHITESPACE = byteSet(' \t\r\n');
const ENDS_PLAIN_TEXT = byteSet('"\\').fill(1, 0, SPACE);
const EXPONENT = byteSet('eE');
const NON_FINITE = ['NaN', 'Infinity', '-Infinity'].map(utf8);
const NON_FINITE_STARTS = byteSet('NI-');
const isNonFinite = (bytes: Uint8Array, start: number, end: number): boolean =>
  NON_FINITE.some((word) => word.length === end - start && hasBytesAt(bytes, start, word));
/** By their first byte. Only `null` leaves every family open. */
const WORDS = new Map(
  [
    { spelling: utf8('null'), families: Family.any },
    { spelling: utf8('true'), families: Family.boolean },
    { spelling: utf8('false'), families: Family.boolean },
    ...NON_FINITE.map((spelling) => ({ spelling, families: Family.number })),
  ].map((word) => [word.spelling[0], word]),
);

/** Ends the scan of a record. It is no `Error`, as a file may have a million bad lines and needs no stack for them. */
export class Stop {
  /** With no fault, the chunk ended first. */
  constructor(readonly fault?: Fault) {}
}

/** Reads JSON values. After `value`, `start` and `end` are its text in `bytes`. */
export class JsonTokens {
  at = 0;
  start = 0;
  end = 0;
  /** The `Family` bits that the value allows its column. */
  families: number = Family.any;
  readonly loaded: LoadedChunk;
  readonly bytes: Uint8Array;
  readonly length: number;

  constructor(chunk: Chunk) {
    this.loaded = new LoadedChunk(chunk);
    this.bytes = this.loaded.bytes;
    this.length = chunk.length;
  }

  /** Skips whitespace, and says whether anything follows. */
  hasMore(): boolean {
    const { bytes, length } = this;
    let { at } = this;
    while (at < length && WHITESPACE[bytes[at]] === 1) at++;
    this.at = at;
    return at < length;
  }

  peek(): number {
    if (!this.hasMore()) throw new Stop();
    return this.bytes[this.at];
  }

  skip(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  expect(byte: number, wanted: string): void {
    if (!this.skip(byte)) throw this.unexpected(wanted);
  }

  unexpected(wanted: string): Stop {
    const [found] = this.loaded.buffer.toString('utf8', this.at, this.at + 4);
    return new Stop({ offset: this.at, cause: `the JSON has '${found}' where ${wanted} should be` });
  }

  text(): string {
    return this.loaded.buffer.toString('utf8', this.start, this.end);
  }

  value(): void {
    const first = this.peek();
    if (first === QUOTE) this.stringValue();
    else if (first === OPEN_OBJECT || first === OPEN_ARRAY) this.nested();
    else this.scalar();
    if (this.end - this.start > LIMITS.cellBytes.value) throw new Stop(limitFault('cellBytes', this.at - 1));
  }

  key(): void {
    this.expectKey();
    this.string();
  }

  private expectKey(): void {
    if (this.peek() !== QUOTE) throw this.unexpected('a key in double quotes');
  }

  private stringValue(): void {
    this.string();
    const { start, end, bytes } = this;
    if (end === start || bytes[start] === SPACE || bytes[end - 1] === SPACE) this.families = Family.none;
    // These three are how a DOUBLE that JSON has no number for is written.
    else if (NON_FINITE_STARTS[bytes[start]] === 1 && isNonFinite(bytes, start, end)) this.families = Family.number;
    else this.families = Family.temporal;
  }

  private string(): void {
    const open = this.at;
    if (this.skipString()) this.rewrite(this.parseString(open));
    else {
      this.start = open + 1;
      this.end = this.at - 1;
    }
  }

  /** Says whether it has escapes. */
  private skipString(): boolean {
    const { bytes, length } = this;
    let hasEscapes = false;
    let at = this.at + 1;
    for (; ; at += 2) {
      while (at < length && ENDS_PLAIN_TEXT[bytes[at]] === 0) at++;
      if (at >= length) throw new Stop();
      if (bytes[at] !== BACKSLASH) break;
      hasEscapes = true;
    }
    if (bytes[at] !== QUOTE) {
      throw new Stop({
        offset: at,
        cause: 'a string has no closing quote, or holds a control character that is not escaped',
      });
    }
    this.at = at + 1;
    return hasEscapes;
  }

  private parseString(open: number): string {
    try {
      return JSON.parse(this.loaded.buffer.toString('utf8', open, this.at));
    } catch {
      throw new Stop({ offset: open, cause: 'a string has an escape that JSON does not know' });
    }
  }

  private rewrite(text: string): void {
    const { loaded } = this;
    this.start = loaded.rewritten;
    this.end = loaded.rewritten += loaded.buffer.write(text, loaded.rewritten);
  }

  private scalar(): void {
    this.start = this.at;
    this.families = Family.number;
    if (this.number()) {
      this.end = this.at;
      return;
    }
    this.at = this.start;
    const word = WORDS.get(this.bytes[this.at]);
    if (!word || !hasBytesAt(this.bytes, this.at, word.spelling)) throw this.unexpected('a value');
    this.at += word.spelling.length;
    this.end = word.families === Family.any ? NO_VALUE : this.at;
    this.families = word.families;
  }

  private number(): boolean {
    const { bytes } = this;
    if (bytes[this.at] === MINUS) this.at++;
    if (bytes[this.at] === ZERO) this.at++;
    else if (!this.digits()) return false;
    if (bytes[this.at] === POINT) {
      this.at++;
      if (!this.digits()) return false;
    }
    if (EXPONENT[bytes[this.at]] === 0) return true;
    this.at++;
    if (bytes[this.at] === MINUS || bytes[this.at] === PLUS) this.at++;
    return this.digits();
  }

  private digits(): boolean {
    const { bytes, at: start } = this;
    let at = start;
    while ((bytes[at] - ZERO) >>> 0 <= 9) at++;
    this.at = at;
    return at > start;
  }

  /** An object or array as its text, in one spelling, so that a file's layout makes no difference. */
  private nested(): void {
    const start = this.loaded.rewritten;
    this.copyValue(1);
    this.start = start;
    this.end = this.loaded.rewritten;
    this.families = Family.none;
  }

  private copyValue(depth: number): void {
    const first = this.peek();
    const from = this.at;
    if (first === OPEN_OBJECT || first === OPEN_ARRAY) {
      if (depth > LIMITS.nesting.value) throw new Stop(limitFault('nesting', from));
      this.copyMembers(first === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY, depth);
    } else if (first !== QUOTE) {
      this.scalar();
      this.copySince(from);
    } else if (this.skipString()) {
      this.rewrite(JSON.stringify(this.parseString(from)));
    } else {
      this.copySince(from);
    }
  }

  private copyMembers(close: number, depth: number): void {
    this.copySince(this.at++);
    for (let count = 0; !this.skip(close); count++) {
      if (count > 0) this.copyMark(COMMA, close === CLOSE_OBJECT ? "',' or '}'" : "',' or ']'");
      if (close === CLOSE_OBJECT) {
        this.expectKey();
        this.copyValue(depth);
        this.copyMark(COLON, "':'");
      }
      this.copyValue(depth + 1);
    }
    this.copySince(this.at - 1);
  }

  private copyMark(mark: number, wanted: string): void {
    this.expect(mark, wanted);
    this.copySince(this.at - 1);
  }

  private copySince(from: number): void {
    const { bytes, at, loaded } = this;
    let next = loaded.rewritten;
    for (let i = from; i < at; i++) bytes[next++] = bytes[i];
    loaded.rewritten = next;
  }
}
