// Spellings that both engines' casts accept beyond the plain ones.

export function parseBooleanWord(text: string): boolean | undefined {
  if (/^(t|true|y|yes|1)$/i.test(text)) return true;
  return /^(f|false|n|no|0)$/i.test(text) ? false : undefined;
}

/** Java reads `1.5f` and `1.5d` as numbers. */
export const withoutFloatSuffix = (text: string): string => text.replace(/([\d.])[dDfF]$/, '$1');
