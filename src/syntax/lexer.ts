import moo from 'moo';
import type { LexerOptions } from './lexer-options.js';

export type TokenKind =
  | 'word'
  | 'quotedName'
  | 'string'
  /** `X'ab'`. */
  | 'bytes'
  | 'number'
  | 'symbol'
  | 'comment'
  /** A quote or comment that runs to the end of the text. */
  | 'unclosed'
  | 'invalid';

export interface Token {
  readonly kind: TokenKind;
  /** What the grammar matches: a word in capitals, a symbol itself, or else the kind. */
  readonly type: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

// Everything past ASCII but spaces and typographic punctuation. Plain ranges compile far faster than \p{L}.
const LETTER = 'A-Za-z_\\u00aa\\u00b5\\u00ba\\u00c0-\\u1fff\\u2070-\\u2fff\\u3001-\\ufefe\\uff00-\\uffff';
const WORD_PART = `[${LETTER}0-9$]`;
const REST_OF_WORD = new RegExp(`${WORD_PART}+`, 'y');
const NUMBER_SUFFIX = `(?:[bB][dD]|[lLsSyYdDfF])(?!${WORD_PART})`;

// Only the opening of a quote or comment is matched here: a pattern for all of it overflows the stack at some megabytes.
const scanner = moo.compile({
  // moo looks up single characters in a table, without its pattern, if their rules come first.
  punctuation: { match: ['(', ')', ',', ';'], type: () => 'symbol' },
  blank: ' ',
  space: { match: /\s+/, lineBreaks: true },
  opening: /--|\/\*|[xXrR]?['"]|[uU]&'|`/,
  number: new RegExp(`(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?(?:${NUMBER_SUFFIX})?`),
  word: new RegExp(`[${LETTER}$]${WORD_PART}*`),
  symbol: '<=> <> <= >= != == => -> || |> :: << >> [ ] . + - * / % = < > ! ~ & | ^ ? :'.split(' '),
  invalid: { match: /[\s\S]/, lineBreaks: true },
});

/** Reads tokens one at a time, comments included. It never throws: what is not SQL becomes an `invalid` token. */
export class Lexer {
  private readonly scanner = (scanner as moo.Lexer & { clone(): moo.Lexer }).clone();
  private base = 0;

  constructor(
    private readonly text: string,
    private readonly options: LexerOptions,
  ) {
    this.seek(0);
  }

  seek(offset: number): void {
    this.base = offset;
    this.scanner.reset(this.text.slice(offset));
  }

  next(): Token | undefined {
    let match = this.scanner.next();
    while (match?.type === 'blank' || match?.type === 'space') match = this.scanner.next();
    if (!match) return undefined;
    const { text } = match;
    const start = this.base + match.offset;
    if (match.type === 'opening') return this.enclosed(text, start);
    if (match.type === 'number' && this.options.namesStartWithDigits) {
      const word = this.wordFromDigits(text, start);
      if (word) return word;
    }
    const kind = match.type as TokenKind;
    const type = kind === 'word' ? text.toUpperCase() : kind === 'symbol' ? text : kind;
    return { kind, type, text, start, end: start + text.length };
  }

  private wordFromDigits(digits: string, start: number): Token | undefined {
    REST_OF_WORD.lastIndex = start + digits.length;
    if (!REST_OF_WORD.test(this.text) || /[.+-]/.test(digits)) return undefined;
    const end = REST_OF_WORD.lastIndex;
    const text = this.text.slice(start, end);
    this.seek(end);
    return { kind: 'word', type: text.toUpperCase(), text, start, end };
  }

  private enclosed(opening: string, start: number): Token {
    const close = this.endOf(opening, start + opening.length);
    const kind = close === undefined ? 'unclosed' : this.kindOf(opening);
    const end = close ?? this.text.length;
    this.seek(end);
    return { kind, type: kind, text: this.text.slice(start, end), start, end };
  }

  private kindOf(opening: string): TokenKind {
    if (opening === '--' || opening === '/*') return 'comment';
    if (opening === '`') return 'quotedName';
    if (opening.endsWith('"') && !this.options.doubleQuotedStrings) return 'invalid';
    return opening[0] === 'x' || opening[0] === 'X' ? 'bytes' : 'string';
  }

  private endOf(opening: string, from: number): number | undefined {
    const { backslashEscapes, nestedComments } = this.options;
    if (opening === '--') return endOfLine(this.text, from, backslashEscapes);
    if (opening === '/*') return endOfComment(this.text, from, nestedComments);
    const escapes = backslashEscapes && (opening === "'" || opening === '"');
    return endOfQuote(this.text, from, opening.charCodeAt(opening.length - 1), escapes);
  }
}

export function tokenize(text: string, options: LexerOptions): Token[] {
  const lexer = new Lexer(text, options);
  const tokens: Token[] = [];
  for (let token = lexer.next(); token; token = lexer.next()) tokens.push(token);
  return tokens;
}

const BACKSLASH = 0x5c;

function endOfQuote(text: string, from: number, quote: number, escapes: boolean): number | undefined {
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote && text.charCodeAt(++at) !== quote) return at;
    if (code === BACKSLASH && escapes) at++;
  }
  return undefined;
}

function endOfLine(text: string, from: number, backslashContinues: boolean): number {
  const lineBreak = backslashContinues ? /\r|(?<!\\)\n/g : /[\r\n]/g;
  lineBreak.lastIndex = from;
  return lineBreak.exec(text)?.index ?? text.length;
}

function endOfComment(text: string, from: number, nested: boolean): number | undefined {
  // In Spark a hint's opening does not start an inner comment.
  const mark = nested ? /\*\/|\/\*(?!\+)/g : /\*\//g;
  mark.lastIndex = from;
  for (let depth = 1; depth > 0; ) {
    const match = mark.exec(text);
    if (!match) return undefined;
    depth += match[0] === '*/' ? -1 : 1;
  }
  return mark.lastIndex;
}
