import stringWidth from 'string-width';
import { isPlain, plainWidth } from './plain-width.js';

// A flag, or a character with its marks and whatever is joined to it. Intl.Segmenter is quadratic on long text.
const GLYPH = /\p{Regional_Indicator}{2}|.(?:\p{Emoji_Modifier}|\p{M}|\u200d.){0,30}/gsu;
const MOST_REMEMBERED = 50_000;
const glyphWidths = new Map<string, number>();

/** What a reader takes for single characters. */
export const glyphsOf = (text: string): string[] => text.match(GLYPH) ?? [];

function glyphWidth(glyph: string): number {
  let width = glyphWidths.get(glyph);
  if (width === undefined) {
    width = stringWidth(glyph);
    if (glyphWidths.size < MOST_REMEMBERED) glyphWidths.set(glyph, width);
  }
  return width;
}

export function displayWidth(text: string): number {
  return isPlain(text) ? plainWidth(text) : glyphsOf(text).reduce((sum, glyph) => sum + glyphWidth(glyph), 0);
}

export const padToWidth = (text: string, width: number): string =>
  text + ' '.repeat(Math.max(width - displayWidth(text), 0));

/** The start of a text, ending in an ellipsis if the whole is wider than `width`. */
export function clipToWidth(text: string, width: number): string {
  const start = text.slice(0, 64 * width);
  if (start === text && displayWidth(text) <= width) return text;
  let kept = '';
  let room = width - 1;
  for (const glyph of glyphsOf(start)) {
    room -= glyphWidth(glyph);
    if (room < 0) break;
    kept += glyph;
  }
  return `${kept}…`;
}
