// SQL counts characters, and a JavaScript string counts UTF-16 units.

const HAS_PAIRS = /[\uD800-\uDBFF]/;

const widthAt = (text: string, index: number): number => ((text.charCodeAt(index) & 0xfc00) === 0xd800 ? 2 : 1);

export function characterCount(text: string): number {
  if (!HAS_PAIRS.test(text)) return text.length;
  let count = 0;
  for (let index = 0; index < text.length; index += widthAt(text, index)) count++;
  return count;
}

/** The UTF-16 index that lies `characters` after `from`, or the text's end. */
export function advance(text: string, characters: number, from = 0): number {
  let index = from;
  for (let left = characters; left > 0 && index < text.length; left--) index += widthAt(text, index);
  return index;
}

/** Characters `start` up to `end`, counted from 0. */
export function sliceCharacters(text: string, start: number, end = Number.POSITIVE_INFINITY): string {
  const from = advance(text, start);
  return end >= text.length ? text.slice(from) : text.slice(from, advance(text, end - Math.max(start, 0), from));
}

export type Side = 'leading' | 'trailing' | 'both';

/** Drops the characters that `test` accepts, by code point, from one end or both. */
export function strip(text: string, test: (codePoint: number) => boolean, side: Side = 'both'): string {
  let start = 0;
  let end = text.length;
  while (side !== 'trailing' && start < end && test(text.codePointAt(start) as number)) start += widthAt(text, start);
  while (side !== 'leading' && end > start) {
    const last = end - widthAt(text, end - 2);
    if (!test(text.codePointAt(last) as number)) break;
    end = last;
  }
  return text.slice(start, end);
}

export const isSpace = (codePoint: number): boolean => codePoint === 32;
/** What Java's `trim` drops. */
export const isSpaceOrControl = (codePoint: number): boolean => codePoint <= 32;

/** A user's text as an error message shows it. */
export const excerpt = (text: string): string => `'${text.length > 60 ? `${sliceCharacters(text, 0, 57)}…` : text}'`;
