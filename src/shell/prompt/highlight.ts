import type { Paint, Palette } from '../../render/palette.js';
import { type Token, tokenize } from '../../syntax/lexer.js';
import type { LexerOptions } from '../../syntax/lexer-options.js';
import { RESERVED_WORDS, wordSet } from '../../syntax/terminals.js';

export interface Painted {
  readonly start: number;
  readonly end: number;
  readonly paint: Paint;
}

/** Not reserved, but far more often a keyword than a name. */
const COMMON_KEYWORDS = wordSet(`
  ANALYZE ASC ASSERT BY COPY CREATE DELETE DESC DESCRIBE DROP EMPTY EQUALS EXIT EXPLAIN HELP IF INSERT INTO LIMIT MINUS
  OFFSET OVERWRITE QUIT RESET SET SHOW TABLE TABLES TEMPORARY TO TRUNCATE UPDATE VALUES VIEW VIEWS`);

/** Colours are not worth a pause at every key. */
const LONGEST_COLOURED = 50_000;

function paintOf({ kind, type, text }: Token, palette: Palette): Paint | undefined {
  if (kind === 'comment' || text.startsWith('/*')) return palette.faint;
  if (kind === 'string' || kind === 'bytes' || (kind === 'unclosed' && text[0] !== '`')) return palette.string;
  if (kind === 'number') return palette.number;
  return kind === 'word' && (RESERVED_WORDS.has(type) || COMMON_KEYWORDS.has(type)) ? palette.keyword : undefined;
}

/** The coloured stretches of a text, in order. */
export function highlight(text: string, lexer: LexerOptions, palette: Palette): Painted[] {
  if (text.length > LONGEST_COLOURED) return [];
  const commandEnd = /^\s*\\\S*/.exec(text)?.[0].length ?? 0;
  const painted = tokenize(text, lexer).flatMap((token) => {
    const paint = token.start >= commandEnd && paintOf(token, palette);
    return paint ? [{ start: token.start, end: token.end, paint }] : [];
  });
  return [{ start: 0, end: commandEnd, paint: palette.command }, ...painted];
}
