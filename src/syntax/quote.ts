import type { LexerOptions } from './lexer-options.js';

/** Always in backticks, which both dialects read alike. */
export function quoteName(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

/** Without options, the standard form that Flink reads. */
export function quoteString(value: string, options?: LexerOptions): string {
  return `'${options?.backslashEscapes ? value.replace(/[\\']/g, '\\$&') : value.replaceAll("'", "''")}'`;
}

export function unquoteName(text: string): string {
  return text.slice(1, -1).replaceAll('``', '`');
}

/** The value of a string token, with or without a prefix such as `r` or `U&`. */
export function unquoteString(text: string, options: LexerOptions): string {
  const quote = text[text.length - 1];
  const prefixLength = text.indexOf(quote);
  const body = text.slice(prefixLength + 1, -1);
  if (prefixLength === 0 && options.backslashEscapes) {
    return body.replace(BACKSLASH_ESCAPE, (match) => unescapeOne(match, quote));
  }
  const value = body.includes(quote) ? body.replaceAll(quote + quote, quote) : body;
  return text[1] === '&' && prefixLength === 2 ? value.replace(UNICODE_ESCAPE, unescapeUnicode) : value;
}

const BACKSLASH_ESCAPE = /\\(?:u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[01][0-7]{2}|[\s\S])|''|""/g;
const UNICODE_ESCAPE = /\\(?:[\da-fA-F]{4}|\\)/g;

// `\%` and `\_` keep their backslash, so that LIKE still sees it.
const ESCAPED: Readonly<Record<string, string>> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

function unescapeOne(match: string, quote: string): string {
  if (match[0] !== '\\') return match[0] === quote ? quote : match;
  if (match.length === 2) return ESCAPED[match[1]] ?? match[1];
  const isOctal = match.length === 4;
  return String.fromCodePoint(isOctal ? Number.parseInt(match.slice(1), 8) : Number.parseInt(match.slice(2), 16));
}

function unescapeUnicode(match: string): string {
  return match.length === 2 ? '\\' : String.fromCharCode(Number.parseInt(match.slice(1), 16));
}
