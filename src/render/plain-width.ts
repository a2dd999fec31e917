/** How many columns of a terminal a text takes. */
export type Measure = (text: string) => number;

// Latin, Greek, Cyrillic and the ellipsis; then kana, Han and Hangul.
const NARROW = ' -~\\xa0-\\xa8\\xaa-\\xac\\xaf-\\u02ff\\u0370-\\u0482\\u2026';
const WIDE = '\\u3041-\\u3096\\u30a0-\\u30ff\\u4e00-\\u9fff\\uac00-\\ud7a3';
const NOT_NARROW = new RegExp(`[^${NARROW}]`);
const NOT_PLAIN = new RegExp(`[^${NARROW}${WIDE}]`);

/** Plain text has no emoji and no combining mark, so its width needs no table and all libraries agree on it. */
export const isPlain = (text: string): boolean => !NOT_PLAIN.test(text);

export function plainWidth(text: string): number {
  let width = text.length;
  if (NOT_NARROW.test(text)) for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 0x3000) width++;
  return width;
}

/** A measure that is right for these cells. Unicode's tables are slow to load, and most results need none. */
export async function measureFor(rows: readonly (readonly (string | null)[])[]): Promise<Measure> {
  if (rows.every((row) => row.every((cell) => cell === null || isPlain(cell)))) return plainWidth;
  return (await import('./width.js')).displayWidth;
}
